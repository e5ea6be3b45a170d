package org.hopsbench.count.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.count.Count;
import org.hopsbench.count.Observation;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/** Every pair of an entity and a value of the predicted attribute, numbered entity by entity. */
public final class Groundings {
    private static final long NONE = -1;
    private static final int MOST = 1 << 26;

    private final Graph graph;
    private final long entities;
    private final int attribute;
    /** For each of the graph's values, its number among those of the attribute. */
    private final int[] valueNumber;

    private final int values;

    /** Throws {@link UnsuitableDataException} unless all clauses predict one attribute that the graph has. */
    public Groundings(Graph graph, List<Clause> clauses) {
        this.graph = graph;
        List<List<String>> heads = clauses.stream()
                .map(clause -> IntStream.of(clause.entity(), clause.attribute())
                        .mapToObj(clause.pattern().graph()::labelName)
                        .toList())
                .distinct()
                .toList();
        if (heads.size() != 1
                || heads.get(0).stream().anyMatch(label -> graph.vertexLabels().id(label) < 0)) {
            throw new UnsuitableDataException(
                    "the clauses predict " + heads + "; give them all the same two labels of the graph");
        }
        entities = graph.verticesWith(graph.vertexLabels().id(heads.get(0).get(0)));
        attribute = graph.vertexLabels().id(heads.get(0).get(1));
        long leaves = graph.verticesWith(attribute);
        int[] distinct = IntStream.range(Slice.from(leaves), Slice.to(leaves))
                .map(graph::value)
                .distinct()
                .toArray();
        values = distinct.length;
        valueNumber = new int[graph.values().size()];
        IntStream.range(0, values).forEach(i -> valueNumber[distinct[i]] = i);
        if ((long) values * Slice.length(entities) > MOST) {
            throw new UnsuitableDataException(
                    "there are over " + MOST + " groundings; predict an attribute with fewer values");
        }
    }

    public int size() {
        return Slice.length(entities) * values;
    }

    /** The groundings that are facts of the graph. */
    public BitSet facts() {
        BitSet facts = new BitSet();
        for (int v = Slice.from(entities); v < Slice.to(entities); v++) {
            for (int w : graph.neighbours(v)) {
                if (graph.label(w) == attribute) {
                    facts.set(grounding(v, w));
                }
            }
        }
        return facts;
    }

    /** For each grounding a fold, such that an entity's groundings share one and the folds are equally large. */
    public int[] folds(int count, long seed) {
        List<Integer> foldOf = IntStream.range(0, Slice.length(entities))
                .mapToObj(entity -> entity % count)
                .collect(Collectors.toCollection(ArrayList::new));
        new Rng(seed).shuffle(foldOf);
        return IntStream.range(0, size()).map(i -> foldOf.get(i / values)).toArray();
    }

    /** Sorts a clause's embeddings by grounding. Those that break a condition go to a cell of their own. */
    public Observation observation(Clause clause) {
        Clause.Condition[] conditions = clause.conditions().toArray(Clause.Condition[]::new);
        return new Observation() {
            @Override
            public boolean reads(int vertex) {
                return vertex == clause.entity()
                        || vertex == clause.attribute()
                        || Arrays.stream(conditions)
                                .anyMatch(pair -> pair.first() == vertex || pair.second() == vertex);
            }

            // A pattern with labels is searched in a graph that is numbered like the given one.
            @Override
            public long cell(int[] image) {
                for (Clause.Condition pair : conditions) {
                    if ((graph.value(image[pair.first()]) == graph.value(image[pair.second()])) != pair.equal()) {
                        return NONE;
                    }
                }
                return grounding(image[clause.entity()], image[clause.attribute()]);
            }
        };
    }

    /** The count of each grounding, from a count with its {@link #observation}. */
    public double[] feature(Count count) {
        double[] feature = new double[size()];
        count.breakdown().stream()
                .flatMap(breakdown -> breakdown.cells().stream())
                .filter(cell -> cell.id() != NONE)
                .forEach(cell -> feature[(int) cell.id()] = cell.count().doubleValue());
        return feature;
    }

    private int grounding(int entity, int leaf) {
        return (entity - Slice.from(entities)) * values + valueNumber[graph.value(leaf)];
    }
}
