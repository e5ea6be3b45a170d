package org.hopsbench.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.hopsbench.mine.shape.ShapeText;

/** Patterns that span a feature space, with all that decides a graph's vector and its sketch. Immutable. */
public final class FeatureSet {
    private final List<String> patterns;
    private final Operator operator;
    private final MiningOptions options;
    private final Map<String, Integer> vertexLabels = new LinkedHashMap<>();
    private final Map<String, Integer> edgeLabels = new LinkedHashMap<>();
    private final Poset poset;

    /**
     * Takes canonical forms in the order of their numbers of edges, and of the options the samples, the spanning rule and
     * the seed. Throws {@link IllegalArgumentException} for a pattern that does not belong.
     */
    public FeatureSet(List<String> patterns, Operator operator, MiningOptions options) {
        this.patterns = List.copyOf(patterns);
        this.operator = operator;
        this.options = options;
        List<Shape> shapes = shapes(name -> number(vertexLabels, name), name -> number(edgeLabels, name));
        for (int p = 0; p < shapes.size(); p++) {
            if (!operator.equals(Operator.EXACT) && !shapes.get(p).isTree()) {
                throw new IllegalArgumentException("pattern " + p + " has a cycle, which " + operator + " cannot find");
            }
        }
        poset = new Poset(shapes);
    }

    public static FeatureSet of(MiningResult result, Miner miner, MiningOptions options) {
        return new FeatureSet(
                result.patterns().stream().map(FrequentPattern::text).toList(), Operator.of(miner), options);
    }

    public int size() {
        return patterns.size();
    }

    public Set<String> vertexLabels() {
        return Collections.unmodifiableSet(vertexLabels.keySet());
    }

    public Set<String> edgeLabels() {
        return Collections.unmodifiableSet(edgeLabels.keySet());
    }

    Operator operator() {
        return operator;
    }

    MiningOptions options() {
        return options;
    }

    Poset poset() {
        return poset;
    }

    List<Shape> shapes(ToIntFunction<String> vertexIds, ToIntFunction<String> edgeIds) {
        ShapeBuilder sketch = new ShapeBuilder();
        List<Shape> shapes = new ArrayList<>();
        for (String text : patterns) {
            try {
                ShapeText.draw(text, sketch, vertexIds, edgeIds);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "pattern " + shapes.size() + " is no connected graph in canonical form", e);
            }
            shapes.add(sketch.shape());
        }
        return shapes;
    }

    /** A graph that has every label of the patterns. With it, a database numbers those that it lacks too. */
    Graph labelCarrier() {
        GraphBuilder builder = new GraphBuilder();
        vertexLabels.keySet().forEach(builder::addVertex);
        for (String name : edgeLabels.keySet()) {
            builder.addEdge(
                    0, builder.addVertex(vertexLabels.keySet().iterator().next()), name);
        }
        return builder.build();
    }

    private static int number(Map<String, Integer> numbers, String name) {
        return numbers.computeIfAbsent(name, key -> numbers.size());
    }
}
