package org.hopsbench.bench.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;

/** The same observation in the old run and in the new: one pattern, or one mining run, of one repetition. */
record RowPair(Row old, Row current) {
    private static final List<String> IDENTITY = List.of("repetition", "pattern", "support", "samples", "run");

    /** The observations at the last checkpoint that both sides have, a list per repetition and so per pair of forks. */
    static List<List<RowPair>> byFork(List<Row> old, List<Row> current) {
        Map<Row, Row> partners = new HashMap<>();
        old.stream().filter(RowPair::counts).forEach(row -> partners.put(row.onlyNamed(IDENTITY), row));
        Map<String, List<RowPair>> forks = new LinkedHashMap<>();
        for (Row row : current) {
            Row partner = partners.get(row.onlyNamed(IDENTITY));
            if (partner != null && counts(row)) {
                forks.computeIfAbsent(row.get("repetition"), repetition -> new ArrayList<>())
                        .add(new RowPair(partner, row));
            }
        }
        return List.copyOf(forks.values());
    }

    private static boolean counts(Row row) {
        return !row.isPlaceholder()
                && !row.is(Status.UNSUPPORTED)
                && !row.get("final").equals("false");
    }
}
