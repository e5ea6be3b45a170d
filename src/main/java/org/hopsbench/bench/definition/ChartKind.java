package org.hopsbench.bench.definition;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.table.Row;
import org.hopsbench.setting.Key;

/** A way to draw a quantity. A kind is a class with a line in {@code META-INF/services}. */
public interface ChartKind {
    /**
     * What a chart is drawn from.
     *
     * @param rows those that the chart's quantity rests on, with or without an answer
     * @param guests the algorithms that joined without being listed in the definition
     * @param claims those whose published values may be shown beside these rows
     */
    record Data(String experiment, List<Row> rows, Set<String> guests, List<Claim> claims) {}

    /** What a definition writes after {@code kind =}. */
    String name();

    /** Those beyond {@link ChartSpec#KEYS}. One that names a column comes from {@link ChartSpec#columnKey}. */
    List<Key<?>> keys();

    /** Throws a {@link Key#fault} if the chart cannot be drawn. It is called when the definition is read. */
    default void check(ChartSpec chart) {}

    /** Empty if there is nothing to show. */
    Optional<Drawing> draw(ChartSpec chart, Data data);
}
