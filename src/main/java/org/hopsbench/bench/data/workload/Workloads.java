package org.hopsbench.bench.data.workload;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.count.decomposition.ObdEstimator;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Grows patterns for a graph level by level, and selects those that are neither rare nor frequent.
 *
 * <p>The candidates of a size are the patterns of the size before with one more vertex. They are tried in random order
 * with {@code obd}, and one is selected if its estimate lies between √M and M, give or take three standard errors, for
 * a graph of M vertices. Below the smallest size wanted, any that occurs is kept. A seed gives the same patterns on any
 * machine.
 *
 * @see "Ravkic, Žnidaršič, Ramon and Davis, DMKD 32(4), 2018, Section 9.2.1"
 */
public final class Workloads {
    public static final int MOST_VERTICES = Shape.MOST_VERTICES;
    /** A size ends after this many candidates for each pattern wanted. */
    private static final int PATIENCE = 100;
    /** So that a small workload still has a choice of parents. */
    private static final int FEWEST_SEEDS = 100;

    private static final double STANDARD_ERRORS = 3;

    private final Graph graph;
    private final Schema schema;
    private final int count;
    private final CountOptions options;
    private final Rng rng;

    /** A pattern, and the estimate that selected it. */
    public record Selected(Pattern pattern, Count estimate) {}

    /**
     * Sets the generator up for an undirected graph.
     *
     * @param count the patterns wanted of each size
     * @param options of each estimate
     */
    public Workloads(Graph graph, int count, CountOptions options, long seed) {
        if (graph.hasSeveralLabels()) {
            throw new InputException("a workload needs one label on each vertex and edge; keep one of them");
        }
        this.graph = graph;
        this.count = count;
        this.options = options.withSeed(seed);
        schema = new Schema(graph);
        rng = new Rng(seed);
    }

    /** Hands over the patterns of each size in turn. Ends early after a size that has none. */
    public void generate(int smallest, int largest, ObjIntConsumer<List<Selected>> levels) {
        ShapeBuilder sketch = new ShapeBuilder();
        List<Shape> parents = new ArrayList<>();
        for (int label = 0; label < schema.labels(); label++) {
            sketch.clear();
            sketch.addVertex(label);
            parents.add(sketch.shape());
        }
        for (int size = 2; size <= largest; size++) {
            Attachments candidates = new Attachments(schema, parents, rng);
            List<Selected> selected = new ArrayList<>();
            parents = new ArrayList<>();
            int wanted = size < smallest ? Math.max(count, FEWEST_SEEDS) : count;
            for (long tried = 0; selected.size() < wanted && tried < (long) PATIENCE * wanted; tried++) {
                Optional<Shape> shape = candidates.next();
                if (shape.isEmpty()) {
                    break;
                }
                Pattern pattern = schema.pattern("pattern-" + size + "-" + (selected.size() + 1), shape.get());
                Count estimate = Counting.count(new ObdEstimator(), Query.of(graph, pattern), options);
                if (estimate.successes() > 0 && (size < smallest || isModerate(estimate))) {
                    selected.add(new Selected(pattern, estimate));
                    parents.add(shape.get());
                }
            }
            if (size >= smallest || selected.isEmpty()) {
                levels.accept(selected, size);
            }
            if (selected.isEmpty()) {
                return;
            }
        }
    }

    private boolean isModerate(Count estimate) {
        double mean = estimate.value().orElseThrow().doubleValue();
        double slack = STANDARD_ERRORS
                * estimate.standardError().orElse(BigDecimal.ZERO).doubleValue();
        return mean >= Math.sqrt(graph.vertexCount()) - slack && mean <= graph.vertexCount() + slack;
    }
}
