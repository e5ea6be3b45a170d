package org.hopsbench.bench.study.mining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Cost;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.exact.FsgMiner;
import org.hopsbench.mine.reafum.ApproximatePattern;
import org.hopsbench.mine.reafum.GraphDistances;
import org.hopsbench.mine.reafum.Reafum;
import org.hopsbench.mine.reafum.ReafumResult;
import org.hopsbench.setting.Key;

/**
 * Examples of what REAFUM adds to exact mining, with a row for each pattern to draw. A <em>summary</em> is within the
 * allowed edits of several exactly frequent patterns. A <em>rescue</em> is frequent only through its variations.
 */
public final class VariationStudy implements Study {
    /** Beside the pattern itself, in one row of a sheet. */
    private static final int MOST_MEMBERS = 4;

    private static final Key<Integer> FAMILIES = Key.count(
                    "families", "How many summaries, and how many rescues, get rows.")
            .withDefault(2);

    private static final Column<String> EXAMPLE = Column.text("example");
    private static final Column<Long> FOUND = Column.count("found");
    private static final Column<Long> FAMILY = Column.count("family");
    private static final Column<String> CAPTION = Column.text("caption");
    private static final Column<Long> MEMBERS = Column.count("members");

    private static final StudySpec SPEC = ReafumProtocol.spec("variations")
            .withKeys(FAMILIES)
            .clockFree()
            .withColumns(EXAMPLE, FOUND, FAMILY, Columns.PATTERN, CAPTION, Columns.VERTICES, MEMBERS);

    /** A pattern with the rows of those to draw beside it. */
    private record Family(ApproximatePattern head, List<Row> members) {}

    @Override
    public StudySpec spec() {
        return SPEC;
    }

    @Override
    public Cost cost(Cell cell, int patterns) {
        return ReafumProtocol.of(cell).cost();
    }

    @Override
    public Work work(Cell cell, CellData data) {
        ReafumProtocol protocol = ReafumProtocol.of(cell);
        return protocol.work(data, result -> rows(protocol, data, result));
    }

    private static List<Row> rows(ReafumProtocol protocol, CellData data, ReafumResult result) {
        Reafum reafum = protocol.reafum();
        Duration time = protocol.cell().get(ReafumProtocol.TIME);
        int most = protocol.cell().get(FAMILIES);
        if (result.ending() != ReafumResult.Ending.FINISHED) {
            return List.of(ReafumProtocol.outcome(result));
        }
        data.pulse(time);
        MiningResult exact = new FsgMiner().mine(data.graphs(), protocol.options());
        if (exact.ending() != MiningResult.Ending.FINISHED) {
            return List.of(Row.of(Status.TIMEOUT, "exact mining was cut short by its time budget"));
        }
        List<FrequentPattern> frequent = exact.patterns().stream()
                .filter(pattern -> pattern.vertexCount() >= reafum.minVertices())
                .sorted(Comparator.comparingInt(pattern -> -pattern.edgeCount()))
                .toList();
        int threshold = protocol.options().support().in(data.graphs().size());
        List<Family> summaries = new ArrayList<>();
        List<Family> rescues = new ArrayList<>();
        for (ApproximatePattern pattern : result.patterns()) {
            data.pulse(time);
            Family summary = summary(pattern, frequent, reafum.edits());
            if (summary.members().size() > 1) {
                summaries.add(summary);
            }
            if (pattern.exactSupport() < threshold) {
                rescues.add(rescue(pattern));
            }
        }
        summaries.sort(Comparator.comparingInt(family -> -family.members().size()));
        rescues.sort(Comparator.<Family>comparingInt(family -> -family.head().edgeCount())
                .thenComparingInt(family -> -family.head().support()));
        return Stream.concat(rows("summary", summaries, most).stream(), rows("rescue", rescues, most).stream())
                .toList();
    }

    private static Family summary(ApproximatePattern head, List<FrequentPattern> frequent, int edits) {
        Graph graph = head.graph();
        return new Family(
                head,
                frequent.stream()
                        .filter(pattern -> Math.abs(pattern.edgeCount() - head.edgeCount()) <= edits
                                && GraphDistances.within(graph, pattern.graph(), edits))
                        .map(pattern ->
                                tile(pattern.text(), pattern.vertexCount(), "exact, support " + pattern.support()))
                        .toList());
    }

    private static Family rescue(ApproximatePattern head) {
        return new Family(
                head,
                head.variations().stream()
                        .map(alike -> tile(
                                alike.get(0).text(),
                                alike.get(0).form().vertexCount(),
                                Numbers.counted(alike.get(0).edits(), "edit") + ", in "
                                        + Numbers.counted(alike.size(), "graph")))
                        .toList());
    }

    private static List<Row> rows(String example, List<Family> families, int most) {
        Row common = Row.OK.with(EXAMPLE, example).with(FOUND, families.size());
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(most, families.size()); i++) {
            Family family = families.get(i);
            ApproximatePattern head = family.head();
            Row own = common.with(FAMILY, i + 1L).with(MEMBERS, family.members().size());
            rows.add(own.with(tile(
                    head.text(),
                    head.vertexCount(),
                    "support " + head.support() + ", unedited in " + head.exactSupport())));
            family.members().stream().limit(MOST_MEMBERS).map(own::with).forEach(rows::add);
        }
        return rows.isEmpty() ? List.of(common) : rows;
    }

    private static Row tile(String text, int vertices, String caption) {
        return Row.EMPTY
                .with(Columns.PATTERN, text)
                .with(Columns.VERTICES, vertices)
                .with(CAPTION, caption);
    }
}
