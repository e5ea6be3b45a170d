package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.core.Rng;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.count.RootRule;
import org.hopsbench.count.Semantics;
import org.hopsbench.graph.Pattern;

/** A pattern, a graph and settings, which give the same draws here as they do in {@code hops count}. */
record CountCase(
        SmallGraph graph, SmallGraph pattern, boolean homomorphisms, boolean ignoreValues, RootRule root, long seed)
        implements ShrinkableCase<CountCase> {
    /** The command derives a pattern's seed from the name of its file. */
    private static final String PATTERN = "pattern";

    private static final long MOST_STEPS = 40_000;
    private static final int SEEDS_TRIED = 3;

    Query query() {
        Semantics semantics = homomorphisms ? Semantics.HOMOMORPHISMS : Semantics.EMBEDDINGS;
        return Query.of(
                graph.graph(),
                new Pattern(PATTERN, pattern.graph()),
                ignoreValues ? semantics.ignoringValues() : semantics);
    }

    CountOptions options() {
        return CountOptions.DEFAULT.withSeed(Rng.derive(seed, PATTERN)).withRootRule(root);
    }

    /** The true count; empty if the case is too large for brute force. */
    OptionalLong truth() {
        return BruteForce.count(demanded(), searched(), !homomorphisms, MOST_STEPS);
    }

    /** The number of maps that keep vertex labels and values, which is the weight of a blind guess that succeeds. */
    double guesses() {
        List<SmallGraph.Vertex> images = searched().vertices();
        double product = 1;
        for (SmallGraph.Vertex wanted : demanded().vertices()) {
            product *= (double) images.stream()
                    .filter(image -> BruteForce.admits(wanted, image))
                    .count();
        }
        return product;
    }

    /** Whether an algorithm gets to see the case: {@link Counting} answers the others itself. */
    boolean reachesAlgorithm(boolean treesOnly) {
        return (!treesOnly || pattern.isTree()) && query().obstacle().isEmpty();
    }

    CountCase with(SmallGraph otherGraph, SmallGraph otherPattern) {
        return new CountCase(otherGraph, otherPattern, homomorphisms, ignoreValues, root, seed);
    }

    /** A fault may need a certain root, which the seed picks anew in a changed pattern. So other seeds are tried too. */
    @Override
    public Stream<CountCase> simpler() {
        Set<CountCase> steps = new LinkedHashSet<>();
        pattern.lessAVertex().forEach(less -> steps.add(with(graph, less)));
        SmallGraph.erasures().forEach(erase -> steps.add(with(erase.apply(graph), erase.apply(pattern))));
        graph.lessAVertex().forEach(less -> steps.add(with(less, pattern)));
        pattern.lessAnEdge().forEach(less -> steps.add(with(graph, less)));
        graph.lessAnEdge().forEach(less -> steps.add(with(less, pattern)));
        if (graph.size() <= 8) {
            graph.lessAVertex().forEach(less -> pattern.lessAVertex().forEach(part -> steps.add(with(less, part))));
        }
        steps.add(new CountCase(graph, pattern, false, ignoreValues, root, seed));
        steps.add(new CountCase(graph, pattern, homomorphisms, false, root, seed));
        steps.add(new CountCase(graph, pattern, homomorphisms, ignoreValues, RootRule.RAREST, seed));
        steps.remove(this);
        return IntStream.range(0, SEEDS_TRIED)
                .boxed()
                .flatMap(shift -> steps.stream().map(step -> step.withSeed(seed + shift)));
    }

    @Override
    public String command() {
        return "count";
    }

    @Override
    public List<Counterexample.Input> inputs() {
        return List.of(
                new Counterexample.Input("--graph", "graph.gml", graph.gml(false)),
                new Counterexample.Input("--patterns", PATTERN + ".gml", pattern.gml(true)));
    }

    @Override
    public List<String> flags() {
        List<String> flags = new ArrayList<>(List.of("--seed", Long.toString(seed), "--root", root.toString()));
        if (homomorphisms) {
            flags.add("--homomorphisms");
        }
        if (ignoreValues) {
            flags.add("--ignore-values");
        }
        return flags;
    }

    private CountCase withSeed(long other) {
        return new CountCase(graph, pattern, homomorphisms, ignoreValues, root, other);
    }

    private SmallGraph demanded() {
        return ignoreValues ? pattern.withoutValues() : pattern;
    }

    /** A pattern without vertex labels matches any, and likewise for edges. */
    private SmallGraph searched() {
        SmallGraph plain = pattern.equals(pattern.withoutVertexLabels()) ? graph.withoutVertexLabels() : graph;
        return pattern.equals(pattern.withoutEdgeLabels()) ? plain.withoutEdgeLabels() : plain;
    }
}
