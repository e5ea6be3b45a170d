package org.hopsbench.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.mine.Miners;
import org.knowm.xchart.style.markers.Marker;

/** A series' colour and marker. An algorithm has the same in every chart. */
record SeriesStyle(int index) {
    /** Okabe and Ito's palette for colour-blind readers, with grey for its faint yellow. */
    private static final int[] COLOURS = {0x0072B2, 0x56B4E9, 0xD55E00, 0x009E73, 0xCC79A7, 0x000000, 0xE69F00, 0x777777
    };
    /** Corners of a regular polygon, and its turn in degrees. No corners is a circle. */
    private static final int[][] SHAPES = {{0, 0}, {5, -90}, {4, 45}, {3, -90}, {4, 0}, {3, 90}, {3, 0}};

    private static final int FIRST_EXACT = 5;

    static SeriesStyle of(Figure figure, String series) {
        Map<String, Integer> fixed =
                List.of("algorithm", "method").contains(figure.spec().series())
                        ? algorithms(figure.spec().quantity().measure().mines())
                        : Map.of();
        if (fixed.containsKey(series)) {
            return new SeriesStyle(fixed.get(series));
        }
        // Among algorithms, a newcomer keeps clear of the built-in ones' looks, also of those that this chart lacks.
        Set<Integer> taken = fixed.keySet().stream()
                .filter(name -> figure.series().contains(name)
                        || (figure.spec().series().equals("algorithm") && !isExact(name)))
                .map(fixed::get)
                .collect(Collectors.toSet());
        int position = figure.series().stream()
                .filter(name -> !fixed.containsKey(name))
                .toList()
                .indexOf(series);
        return new SeriesStyle(IntStream.iterate(0, i -> i + 1)
                .map(SeriesStyle::spreadOut)
                .filter(index -> !taken.contains(index))
                .skip(position)
                .findFirst()
                .orElseThrow());
    }

    private static Map<String, Integer> algorithms(boolean miners) {
        Map<String, Integer> looks = new HashMap<>();
        if (miners) {
            Miners.all().stream()
                    .filter(miner -> !miner.approximate())
                    .forEach(miner -> looks.put(miner.name(), spreadOut(looks.size())));
            return looks;
        }
        // Estimators and exact counters share no chart, so they may share looks.
        Algorithms.all().stream()
                .filter(Estimator.class::isInstance)
                .forEach(estimator -> looks.put(estimator.name(), looks.size()));
        int next = FIRST_EXACT;
        for (CountingAlgorithm algorithm : Algorithms.all()) {
            if (!looks.containsKey(algorithm.name())) {
                looks.put(algorithm.name(), next++);
            }
        }
        return looks;
    }

    private static boolean isExact(String name) {
        return Algorithms.all().stream()
                .anyMatch(algorithm -> algorithm.name().equals(name) && !(algorithm instanceof Estimator));
    }

    /** Leaves the second blue for last, since it is close to the first. */
    static int spreadOut(int position) {
        return position == 0 || position >= COLOURS.length ? position : position % (COLOURS.length - 1) + 1;
    }

    Color colour() {
        Color colour = new Color(COLOURS[index % COLOURS.length]);
        // Markers alone do not tell two lines of one colour apart.
        return index / COLOURS.length % 2 == 0 ? colour : colour.darker().darker();
    }

    /** Light enough to write on. */
    Color pale() {
        Color full = colour();
        return new Color(170 + full.getRed() / 3, 170 + full.getGreen() / 3, 170 + full.getBlue() / 3);
    }

    Color faint(int alpha) {
        return new Color((colour().getRGB() & 0xFFFFFF) | alpha << 24, true);
    }

    Marker marker(boolean hollow) {
        return new Marker() {
            @Override
            public void paint(Graphics2D graphics, double x, double y, int size) {
                graphics.setStroke(new BasicStroke(1.4f));
                if (hollow) {
                    graphics.draw(shape(x, y, size * 0.85));
                } else {
                    graphics.fill(shape(x, y, size * 0.6));
                }
            }
        };
    }

    private Shape shape(double x, double y, double radius) {
        int[] shape = SHAPES[index % SHAPES.length];
        if (shape[0] == 0) {
            return new Ellipse2D.Double(x - 0.85 * radius, y - 0.85 * radius, 1.7 * radius, 1.7 * radius);
        }
        Path2D path = new Path2D.Double();
        for (int corner = 0; corner < shape[0]; corner++) {
            double angle = Math.toRadians(shape[1] + 360.0 * corner / shape[0]);
            if (corner == 0) {
                path.moveTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
            } else {
                path.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
            }
        }
        path.closePath();
        return path;
    }
}
