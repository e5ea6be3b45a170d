package org.hopsbench.bench.report.chart;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.canvas.Canvas;
import org.hopsbench.bench.canvas.TextStyle;

/**
 * The text under a plot of this width. A label that is too wide gets a second line and then a smaller font. Where that would be
 * too small to read, all are slanted.
 */
record TickLabels(Axis axis, double width) {
    private static final int LINE = 20;
    private static final int SIZE = 11;
    static final TextStyle LEVEL = TextStyle.CENTRED.sized(SIZE, false);
    private static final TextStyle SLANTED = LEVEL.anchored(TextStyle.Anchor.END, -35);
    private static final double SMALLEST_SCALE = 0.7;
    private static final int LONGEST_SLANTED = 24;

    double height() {
        double slope = Math.sin(Math.toRadians(-SLANTED.degrees()));
        double longest = widest(axis.labelled().stream().map(TickLabels::shortened));
        return LINE + (isSlanted() ? slope * longest : SIZE) + (axis.title().isEmpty() ? 0 : LINE);
    }

    void paint(Canvas canvas, double top) {
        boolean slanted = isSlanted();
        for (Axis.Tick tick : axis.labelled()) {
            double x = width * axis.share(tick.value());
            List<String> lines = slanted ? List.of(shortened(tick)) : lines(tick);
            TextStyle style =
                    slanted ? SLANTED : LEVEL.sized(SIZE * Math.min(1, room() / widest(lines.stream())), false);
            for (int line = 0; line < lines.size(); line++) {
                canvas.text(lines.get(line), x, top + 4 + SIZE * (line + 1), style);
            }
        }
        canvas.text(axis.title(), width / 2, top + height() - SIZE, TextStyle.CENTRED);
    }

    private boolean isSlanted() {
        return axis.labelled().stream().anyMatch(tick -> SMALLEST_SCALE * widest(lines(tick).stream()) > room());
    }

    private double room() {
        List<Axis.Tick> ticks = axis.labelled();
        return 0.9
                * width
                * (ticks.size() < 2
                        ? 1
                        : axis.share(ticks.get(1).value())
                                - axis.share(ticks.get(0).value()));
    }

    private List<String> lines(Axis.Tick tick) {
        return List.of(tick.label().split(" ", LEVEL.width(tick.label()) > room() ? 2 : 1));
    }

    private static String shortened(Axis.Tick tick) {
        return StringUtils.abbreviateMiddle(tick.label(), "…", LONGEST_SLANTED);
    }

    static double widest(Stream<String> texts) {
        return texts.mapToDouble(LEVEL::width).max().orElse(0);
    }
}
