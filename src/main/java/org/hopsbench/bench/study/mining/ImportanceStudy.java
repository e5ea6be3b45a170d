package org.hopsbench.bench.study.mining;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.OldStudy;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Status;
import org.hopsbench.feature.Bits;
import org.hopsbench.feature.Embedder;
import org.hopsbench.feature.FeatureSet;
import org.hopsbench.feature.Operator;
import org.hopsbench.feature.Strategy;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.exact.ExactMiner;
import org.hopsbench.mine.spanning.Importance;
import org.hopsbench.setting.Settings;

/**
 * The thesis's bounds for patterns of importance μ. {@code one-graph} holds the chance of finding a pattern against what
 * {@code ps} finds in a database; {@code database} evaluates the chance of missing a frequent one, and reads no graph.
 */
public final class ImportanceStudy implements OldStudy {
    /** Single spanning trees that estimate an importance. */
    private static final int DRAWS = 200;

    private static final int BINS = 20;

    @Override
    public String name() {
        return "importance";
    }

    @Override
    public List<String> keys() {
        return List.of("samples", "support", "max-vertices", "importance", "thresholds", "surpluses");
    }

    @Override
    public List<String> columns() {
        return List.of("importance", "samples", "threshold", "surplus", "pairs", "bound", "found");
    }

    @Override
    public StudySpec.Input input() {
        return StudySpec.Input.DATABASE;
    }

    @Override
    public List<String> subjects() {
        return List.of("one-graph", "database");
    }

    @Override
    public void check(Cell cell) {
        misses(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return cell.algorithm().equals("database") ? 0.1 : 5;
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        return () -> {
            workload.pulse(Duration.ofHours(1));
            return cell.algorithm().equals("database") ? misses(cell) : finds(cell, workload.graphs());
        };
    }

    private static List<Row> misses(Cell cell) {
        Settings settings = cell.settings();
        double importance = settings.parsed(
                "importance",
                "0.15",
                text -> Numbers.parse(text).stream()
                        .filter(share -> share > 0 && share <= 1)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + text + "' is no importance; give one above 0 and up to 1")));
        List<Row> rows = new ArrayList<>();
        for (int samples : new MiningProtocol(cell).samples()) {
            for (long threshold :
                    settings.list("thresholds", "500", one -> one.whole("thresholds", 1, 1, 1_000_000_000))) {
                for (long surplus :
                        settings.list("surpluses", "0", one -> one.whole("surpluses", 0, 0, 1_000_000_000))) {
                    rows.add(labels(importance, samples)
                            .with("threshold", threshold)
                            .with("surplus", surplus)
                            .with("bound", Importance.missed(importance, samples, (int) threshold, (int) surplus)));
                }
            }
        }
        return rows;
    }

    /** A row per number of samples and twentieth of importance, for the pairs of a frequent tree and a graph that fall in it. */
    private static List<Row> finds(Cell cell, List<Graph> graphs) {
        MiningProtocol protocol = new MiningProtocol(cell);
        Support support = protocol.supports().get(0);
        List<String> trees = new ExactMiner()
                .mine(graphs, protocol.options(support, 1, "")).patterns().stream()
                        .map(FrequentPattern::text)
                        .toList();
        Function<MiningOptions, LongStream> pairs = options -> {
            List<Bits> vectors = Embedder.of(new FeatureSet(trees, Operator.PS, options), graphs, 1, Deadline.NONE)
                    .vectors(Strategy.GREEDY)
                    .results();
            return IntStream.range(0, graphs.size())
                    .boxed()
                    .flatMapToLong(
                            graph -> vectors.get(graph).toBitSet().stream().mapToLong(tree -> Slice.of(graph, tree)));
        };
        Long2IntOpenHashMap hits = new Long2IntOpenHashMap();
        for (int draw = 0; draw < DRAWS; draw++) {
            pairs.apply(protocol.options(support, 1, "draw " + draw)).forEach(pair -> hits.addTo(pair, 1));
        }
        long[] members = new long[BINS + 1];
        hits.values().forEach((int count) -> members[count * BINS / DRAWS]++);
        List<Row> rows = new ArrayList<>();
        for (int samples : protocol.samples()) {
            long[] found = new long[BINS + 1];
            pairs.apply(protocol.options(support, samples, "trial"))
                    .forEach(pair -> found[hits.get(pair) * BINS / DRAWS]++);
            for (int bin = 1; bin <= BINS; bin++) {
                double importance = (double) bin / BINS;
                rows.add(labels(importance, samples)
                        .with("pairs", members[bin])
                        .with("bound", Importance.found(importance, samples))
                        .with("found", (double) found[bin] / (double) members[bin]));
            }
        }
        return rows;
    }

    private static Row labels(double importance, int samples) {
        return Row.of(Status.OK, "").with("importance", importance).with("samples", samples);
    }
}
