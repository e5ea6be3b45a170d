package org.hopsbench.mine.reafum;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.search.SupportedShape;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeText;

/**
 * A pattern that some graph of the database holds exactly, and that each supporting graph holds within the allowed edits.
 * Immutable.
 */
public final class ApproximatePattern implements FrequentPattern {
    private final Tally tally;
    private final IndexedDatabase indexed;
    private final int representative;

    /** A shape in the names of its database. */
    private static final class Named extends SupportedShape {
        Named(Shape shape, FlatDatabase database) {
            super(shape, LongArrays.EMPTY_ARRAY, database);
        }
    }

    ApproximatePattern(Tally tally, int representative, IndexedDatabase indexed) {
        this.tally = tally;
        this.representative = representative;
        this.indexed = indexed;
    }

    /** The position in the database of the graph that it was grown in. Refinement may have taken it out of that graph. */
    public int representative() {
        return representative;
    }

    @Override
    public int vertexCount() {
        return tally.seed().shape().vertices();
    }

    @Override
    public int edgeCount() {
        return tally.seed().shape().edges();
    }

    @Override
    public String text() {
        return ShapeText.of(tally.seed().shape(), indexed.database.labels());
    }

    @Override
    public Graph graph() {
        return new Named(tally.seed().shape(), indexed.database).graph();
    }

    @Override
    public int support() {
        return tally.support();
    }

    /** The number of supporting graphs whose instance needs no edit. */
    public int exactSupport() {
        return (int) IntStream.range(0, support())
                .filter(entry -> tally.edits(entry) == 0)
                .count();
    }

    @Override
    public int[] supportingGraphs() {
        return IntStream.range(0, support()).map(tally::graph).toArray();
    }

    /** The {@link Instance#vertices} of the graph's instance, so some may be {@link Instance#DELETED}. */
    @Override
    public int[] embeddingIn(int graph) {
        int entry = tally.entryOf(graph);
        if (entry < 0) {
            throw new IllegalArgumentException(text() + " has no instance in graph " + graph);
        }
        return tally.image(
                entry, WorkerPool.Tools.of(indexed, Deadline.NONE).search().target(tally.seed()));
    }

    /** For each supporting graph an instance with the fewest edits. Searched for on each call. */
    public List<Instance> instances() {
        WorkerPool.Tools tools = WorkerPool.Tools.of(indexed, Deadline.NONE);
        InstanceSearch.Target target = tools.search().target(tally.seed());
        FlatDatabase database = indexed.database;
        List<Instance> instances = new ArrayList<>();
        for (int entry = 0; entry < support(); entry++) {
            int[] image = tally.image(entry, target);
            InstanceShapes.draw(
                    tally.seed().shape(),
                    image,
                    database.graph(tally.graph(entry)),
                    database.labels(),
                    tools.builder());
            instances.add(new Instance(
                    tally.graph(entry),
                    tally.edits(entry),
                    image,
                    new Named(tools.builder().shape(), database)));
        }
        return instances;
    }

    /** The instances that differ from the pattern, by their form, with the most common form first. */
    public List<List<Instance>> variations() {
        return instances().stream()
                .filter(instance -> instance.edits() > 0)
                .collect(Collectors.groupingBy(Instance::text, TreeMap::new, Collectors.toUnmodifiableList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(alike -> -alike.size()))
                .toList();
    }

    @Override
    public String toString() {
        return text() + " (" + support() + ")";
    }
}
