package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.core.Rng;
import org.hopsbench.count.RootRule;

/** Draws the cases for a counting algorithm. Each list has its smallest first, so a first failure is a small one. */
final class CountCases {
    private static final Comparator<CountCase> BY_SIZE = Comparator.comparingInt(
            small -> 4 * small.pattern().size() + small.graph().size());

    private final Rng rng;
    private final boolean treesOnly;
    private final boolean homomorphisms;

    CountCases(long seed, boolean treesOnly, boolean homomorphisms) {
        rng = new Rng(Rng.derive(seed, "counting cases"));
        this.treesOnly = treesOnly;
        this.homomorphisms = homomorphisms;
    }

    /** Cases with at least one embedding. A quarter have hubs. */
    List<CountCase> positive(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> positive(i % 4 == 3))
                .sorted(BY_SIZE)
                .toList();
    }

    /** Near misses: edges are taken from a graph until the pattern's last embedding has gone. */
    List<CountCase> zero(int count) {
        List<CountCase> cases = new ArrayList<>();
        while (cases.size() < count) {
            CountCase small = positive(false);
            List<SmallGraph.Edge> edges = new ArrayList<>(small.graph().edges());
            rng.shuffle(edges);
            for (SmallGraph.Edge edge : edges) {
                small = small.with(small.graph().without(edge), small.pattern());
                if (small.truth().orElse(1) == 0) {
                    if (small.reachesAlgorithm(treesOnly)) {
                        cases.add(small);
                    }
                    break;
                }
            }
        }
        cases.sort(BY_SIZE);
        return cases;
    }

    /** Cases that no search finishes. */
    List<CountCase> endless() {
        RandomSmallGraphs plain = new RandomSmallGraphs(rng, 0, 0, 0);
        SmallGraph graph = plain.random(70, 0.5);
        return (treesOnly ? Stream.of(0.0) : Stream.of(0.0, 0.1))
                .map(density ->
                        new CountCase(graph, plain.connected(20, 20, density), false, false, RootRule.RAREST, 1))
                .toList();
    }

    private CountCase positive(boolean hubs) {
        // Drawn once, since large patterns are rejected more often and would otherwise be scarce.
        int size = rng.nextInt(20) == 0 ? 1 : 2 + Math.max(rng.nextInt(5), rng.nextInt(3));
        while (true) {
            RandomSmallGraphs palette = RandomSmallGraphs.draw(rng, true);
            SmallGraph graph = hubs
                    ? palette.hubs(rng.nextInt(5) == 0 ? 70 + rng.nextInt(10) : 10 + rng.nextInt(12))
                    : palette.random(size + rng.nextInt(5), 0.35 + 0.6 * rng.nextDouble());
            CountCase small = new CountCase(
                    palette.shuffled(graph),
                    pattern(palette, size),
                    homomorphisms && rng.nextInt(5) == 0,
                    palette.values() > 0 && rng.nextInt(5) == 0,
                    rng.nextBoolean() ? RootRule.RAREST : RootRule.RANDOM,
                    rng.nextInt(1_000_000));
            if (small.reachesAlgorithm(treesOnly) && small.truth().orElse(0) > 0) {
                return small;
            }
        }
    }

    private SmallGraph pattern(RandomSmallGraphs palette, int size) {
        boolean tree = treesOnly || rng.nextInt(3) == 0;
        int parents = rng.nextInt(3) == 0 ? 1 + rng.nextInt(2) : size;
        SmallGraph pattern = palette.connected(size, parents, tree ? 0 : 0.7 * rng.nextDouble());
        if (!tree && rng.nextInt(5) == 0) {
            int cut = size / 2;
            pattern = new SmallGraph(
                    pattern.vertices(),
                    pattern.edges().stream()
                            .filter(edge -> (edge.a() < cut) == (edge.b() < cut))
                            .toList());
        }
        pattern = rng.nextInt(10) == 0 ? pattern.withoutVertexLabels() : pattern;
        return palette.shuffled(rng.nextInt(10) == 0 ? pattern.withoutEdgeLabels() : pattern);
    }
}
