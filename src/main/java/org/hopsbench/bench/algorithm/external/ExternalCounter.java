package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/** Has an external program estimate the counts of queries, in batches or with a process for each. */
public record ExternalCounter(Program program, Path binary, Sandbox sandbox) {

    public ExternalCounter {
        if (program.mines()) {
            throw new IllegalArgumentException(program.name() + " mines and does not count");
        }
    }

    /**
     * A row per query, in order, with {@code estimate}, {@code seconds}, {@code status} and {@code note}. A query on which
     * the program fails costs only its own row.
     */
    public List<Row> count(List<Query> queries, long seed, Duration limitPerQuery) {
        // Patterns that use different sorts of label see different graphs.
        Map<Graph, List<Integer>> byGraph = new LinkedHashMap<>();
        for (int q = 0; q < queries.size(); q++) {
            byGraph.computeIfAbsent(queries.get(q).graph(), graph -> new ArrayList<>())
                    .add(q);
        }
        Map<Integer, Row> rows = new TreeMap<>();
        byGraph.forEach((graph, positions) -> {
            try (Workspace workspace = sandbox.open(program, binary)) {
                LabelCensus census = new LabelCensus(List.of(graph));
                List<Integer> asked = new ArrayList<>();
                for (int q : positions) {
                    atOnce(queries.get(q), census).ifPresentOrElse(row -> rows.put(q, row), () -> asked.add(q));
                }
                if (!asked.isEmpty()) {
                    workspace.write(program.layout().graph(), List.of(graph), census.labels());
                    List<Pattern> patterns =
                            asked.stream().map(q -> queries.get(q).pattern()).toList();
                    ExternalSession session =
                            new ExternalSession(sandbox, workspace, census.labels(), seed, limitPerQuery);
                    List<Row> answers = session.ask(patterns);
                    IntStream.range(0, asked.size()).forEach(i -> rows.put(asked.get(i), answers.get(i)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return rows.values().stream()
                .map(row -> row.only(Columns.ESTIMATE, Columns.SECONDS, Columns.STATUS, Columns.NOTE))
                .toList();
    }

    /** A query that plainly has no match is answered here, as it is for the built-in algorithms. */
    private Optional<Row> atOnce(Query query, LabelCensus graph) {
        return Limits.when(!query.injective(), "does not count homomorphisms")
                .or(() -> Limits.when(query.data().hasSeveralLabels(), "takes one label on each vertex and edge"))
                .or(() -> Limits.when(!query.isPlain(), "takes no directions, label sets or wildcards"))
                .or(() -> Limits.when(
                        IntStream.range(0, query.size()).anyMatch(query::constrained), "takes no value constraints"))
                .map(this::unsupported)
                .or(() -> query.obstacle()
                        .map(reason -> Row.of(Status.OK, reason)
                                .with(Columns.ESTIMATE, BigDecimal.ZERO)
                                .with(Columns.SECONDS, 0.0)))
                .or(() -> program.limits().refusal(graph, query.pattern()).map(this::unsupported));
    }

    private Row unsupported(String reason) {
        return Row.of(Status.UNSUPPORTED, program.name() + " " + reason);
    }
}
