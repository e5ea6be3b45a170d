package org.hopsbench.bench.report.chart;

import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.canvas.TextStyle;
import org.hopsbench.bench.definition.ChartKind;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.table.Column;
import org.hopsbench.setting.Key;

/** A whole kind of chart, which only the tests' class path registers. */
public final class TallyChart implements ChartKind {
    private static final Key<Column<?>> OF = ChartSpec.columnKey("of", "The column whose values are counted");
    private static final Key<Integer> WIDTH = Key.count("width", "In pixels").withDefault(200);

    @Override
    public String name() {
        return "tally";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(OF, WIDTH);
    }

    @Override
    public Optional<Drawing> draw(ChartSpec chart, Data data) {
        long values = data.rows().stream()
                .map(row -> row.text(chart.column(OF)))
                .distinct()
                .count();
        String text = values + " values of " + chart.column(OF);
        return Optional.of(new Drawing(chart.get(WIDTH), 30, canvas -> canvas.text(text, 5, 20, TextStyle.PLAIN)));
    }
}
