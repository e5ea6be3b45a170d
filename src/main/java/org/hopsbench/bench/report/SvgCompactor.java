package org.hopsbench.bench.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shrinks the drawing library's SVG, which spells out every letter's outline and every style wherever it occurs. Each
 * outline and style is written once, and coordinates get a hundredth of a pixel.
 */
final class SvgCompactor {
    private static final Pattern FILLED =
            Pattern.compile("<path d=\"(M[-0-9., MLQCZE]*)\" style=\"([^\"]*stroke:none;)\"/>");
    private static final Pattern POINT = Pattern.compile("(-?[\\d.]+(?:E-?\\d+)?),(-?[\\d.]+(?:E-?\\d+)?)");
    private static final Pattern STYLE = Pattern.compile(" style=\"([^\"&<]*)\"");
    private static final Pattern COORDINATES =
            Pattern.compile(" (?:d|c?[xy][12]?|points|transform(?==\"translate))=\"[^\"]*\"");
    private static final Pattern LONG_NUMBER = Pattern.compile("(\\d\\.\\d\\d)\\d+(?![\\dE])");

    private final Map<String, Integer> outlines = new LinkedHashMap<>();
    private final Map<String, Integer> styles = new LinkedHashMap<>();

    /** Contours whose widths overlap, such as a letter and its holes. */
    private record Figure(String contours, double left, double right) {}

    private SvgCompactor() {}

    static String compact(String svg) {
        SvgCompactor compactor = new SvgCompactor();
        String text = FILLED.matcher(svg.replaceAll("\n +<", "\n<"))
                .replaceAll(path -> Matcher.quoteReplacement(compactor.filled(path.group(1), path.group(2))));
        text = STYLE.matcher(text).replaceAll(style -> " class=\"s" + number(compactor.styles, style.group(1)) + "\"");
        text = COORDINATES
                .matcher(text)
                .replaceAll(attribute -> Matcher.quoteReplacement(
                        LONG_NUMBER.matcher(attribute.group()).replaceAll("$1")));
        int start = text.indexOf('>', text.indexOf("<svg")) + 1;
        return text.substring(0, start) + compactor.definitions() + text.substring(start);
    }

    private String filled(String path, String style) {
        StringBuilder text = new StringBuilder("<g style=\"" + style + "\">");
        for (Figure figure : figures(path)) {
            Matcher first = POINT.matcher(figure.contours);
            if (first.find()) {
                double x = Double.parseDouble(first.group(1));
                double y = Double.parseDouble(first.group(2));
                String outline = POINT.matcher(figure.contours)
                        .replaceAll(point -> brief(Double.parseDouble(point.group(1)) - x) + ","
                                + brief(Double.parseDouble(point.group(2)) - y));
                text.append("<use xlink:href=\"#o").append(number(outlines, outline.replaceAll(" (?=[A-Z]|$)", "")));
                text.append("\" x=\"")
                        .append(brief(x))
                        .append("\" y=\"")
                        .append(brief(y))
                        .append("\"/>");
            }
        }
        return text.append("</g>").toString();
    }

    private static List<Figure> figures(String path) {
        List<Figure> contours = new ArrayList<>();
        for (String contour : path.split("(?=M)", -1)) {
            DoubleSummaryStatistics xs = POINT.matcher(contour)
                    .results()
                    .mapToDouble(point -> Double.parseDouble(point.group(1)))
                    .summaryStatistics();
            contours.add(new Figure(contour, xs.getMin(), xs.getMax()));
        }
        contours.sort(Comparator.comparingDouble(Figure::left));
        List<Figure> figures = new ArrayList<>();
        for (Figure contour : contours) {
            int last = figures.size() - 1;
            if (last >= 0 && contour.left < figures.get(last).right) {
                Figure open = figures.get(last);
                figures.set(
                        last,
                        new Figure(open.contours + contour.contours, open.left, Math.max(open.right, contour.right)));
            } else {
                figures.add(contour);
            }
        }
        return figures;
    }

    private String definitions() {
        StringBuilder text = new StringBuilder("\n<defs>\n<style type=\"text/css\">\n");
        // The library leaves out its default size, where a browser would take 16.
        text.append("text{font-size:12px;}\n");
        styles.forEach((style, id) ->
                text.append(".s").append(id).append('{').append(style).append("}\n"));
        text.append("</style>\n");
        outlines.forEach((outline, id) -> text.append("<path id=\"o")
                .append(id)
                .append("\" d=\"")
                .append(outline)
                .append("\"/>\n"));
        return text.append("</defs>").toString();
    }

    private static int number(Map<String, Integer> numbers, String key) {
        return numbers.computeIfAbsent(key, fresh -> numbers.size());
    }

    /** Rounds a little off the middle, so that the noise of a subtraction cannot tip a font's sixty-fourths. */
    private static String brief(double value) {
        return BigDecimal.valueOf(Math.round(100 * value + 0.03), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
