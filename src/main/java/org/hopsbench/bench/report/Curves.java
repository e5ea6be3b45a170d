package org.hopsbench.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hopsbench.bench.definition.Quantity;
import org.hopsbench.bench.table.Row;

/** A quantity along a measured column, such as patterns along seconds: a curve for each repetition. */
final class Curves {
    private final List<NavigableMap<Double, Double>> curves = new ArrayList<>();

    Curves(Quantity quantity, String along, List<Row> rows) {
        StoredExperiment.grouped(rows, List.of("repetition")).values().forEach(repetition -> {
            NavigableMap<Double, Double> curve = new TreeMap<>();
            StoredExperiment.grouped(repetition, List.of(along)).forEach((x, group) -> {
                double y = quantity.of(group);
                if (Double.isFinite(y)) {
                    x.number(along).ifPresent(position -> curve.put(position, y));
                }
            });
            if (!curve.isEmpty()) {
                curves.add(curve);
            }
        });
    }

    /** The last position that all curves reach. */
    double end() {
        return curves.stream().mapToDouble(NavigableMap::lastKey).min().orElse(Double.NaN);
    }

    /** The mean of the curves, which are straight between their points and 0 before the first. */
    double at(double x) {
        return curves.stream().mapToDouble(curve -> at(curve, x)).average().orElse(Double.NaN);
    }

    private static double at(NavigableMap<Double, Double> curve, double x) {
        Map.Entry<Double, Double> before = curve.floorEntry(x);
        Map.Entry<Double, Double> after = curve.higherEntry(x);
        if (before == null || after == null) {
            return before == null ? 0 : before.getValue();
        }
        return before.getValue()
                + (after.getValue() - before.getValue()) * (x - before.getKey()) / (after.getKey() - before.getKey());
    }
}
