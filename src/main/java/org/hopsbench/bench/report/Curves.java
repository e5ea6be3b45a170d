package org.hopsbench.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hopsbench.bench.definition.Quantity;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;

/** A quantity along a measured column, such as patterns along seconds: a curve for each repetition. */
final class Curves {
    private final List<NavigableMap<Double, Double>> curves = new ArrayList<>();
    private final double beforeFirst;

    Curves(Quantity quantity, Column<?> along, List<Row> rows) {
        beforeFirst = Double.isNaN(quantity.worst()) ? 0 : quantity.worst();
        StoredExperiment.grouped(rows, Columns.REPETITION).values().forEach(repetition -> {
            NavigableMap<Double, Double> curve = new TreeMap<>();
            StoredExperiment.grouped(repetition, along).forEach((x, group) -> {
                double y = quantity.of(group);
                if (Double.isFinite(y)) {
                    x.number(along).ifPresent(position -> curve.put(position, y));
                }
            });
            curves.add(curve);
        });
    }

    /** The last position that all curves with a point reach. */
    double end() {
        return curves.stream()
                .filter(curve -> !curve.isEmpty())
                .mapToDouble(NavigableMap::lastKey)
                .min()
                .orElse(Double.NaN);
    }

    /** The mean of the curves, which are straight between their points and at their worst before the first. */
    double at(double x) {
        return curves.stream().mapToDouble(curve -> at(curve, x)).average().orElse(Double.NaN);
    }

    private double at(NavigableMap<Double, Double> curve, double x) {
        Map.Entry<Double, Double> before = curve.floorEntry(x);
        Map.Entry<Double, Double> after = curve.higherEntry(x);
        if (before == null || after == null) {
            return before == null ? beforeFirst : before.getValue();
        }
        return before.getValue()
                + (after.getValue() - before.getValue()) * (x - before.getKey()) / (after.getKey() - before.getKey());
    }
}
