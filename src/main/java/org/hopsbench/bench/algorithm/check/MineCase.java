package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.core.Rng;
import org.hopsbench.format.GspanWriter;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.Support;

/** A database and the settings to mine it with. */
record MineCase(
        List<SmallGraph> graphs, int support, int maxVertices, int maxEdges, int samples, SpanningRule rule, long seed)
        implements ShrinkableCase<MineCase> {
    static final int NO_LIMIT = Integer.MAX_VALUE;

    /** Brute force tries every subset of a graph's edges. */
    private static final int MOST_EDGES = 10;

    /** Small databases, the smallest first. A third are forests, which every miner should take. */
    static List<MineCase> small(long seed, int count) {
        Rng rng = new Rng(Rng.derive(seed, "mining cases"));
        return IntStream.range(0, count)
                .mapToObj(i -> draw(rng, i % 3 == 0))
                .sorted(Comparator.comparingInt(small ->
                        small.graphs.stream().mapToInt(SmallGraph::size).sum()))
                .toList();
    }

    /** A tree and a dense graph with more frequent patterns than any miner can list. */
    static List<MineCase> endless(long seed) {
        RandomSmallGraphs palette = new RandomSmallGraphs(new Rng(Rng.derive(seed, "endless mining")), 3, 0, 0);
        return Stream.of(palette.connected(120, 30, 0), palette.random(40, 0.5))
                .map(graph -> new MineCase(List.of(graph, graph), 2, 40, NO_LIMIT, 10, SpanningRule.WILSON, 1))
                .toList();
    }

    List<Graph> database() {
        return graphs.stream().map(SmallGraph::graph).toList();
    }

    MiningOptions options() {
        return MiningOptions.of(Support.of(support))
                .withMaxVertices(maxVertices)
                .withMaxEdges(maxEdges)
                .withSamples(samples)
                .withSpanningRule(rule)
                .withSeed(seed);
    }

    @Override
    public Stream<MineCase> simpler() {
        List<MineCase> steps = new ArrayList<>();
        for (int i = 0; i < graphs.size() && graphs.size() > 1; i++) {
            List<SmallGraph> fewer = new ArrayList<>(graphs);
            fewer.remove(i);
            steps.add(with(fewer, Math.max(1, support - 1)));
            steps.add(with(fewer, support));
        }
        steps.add(with(graphs, Math.max(1, support - 1)));
        SmallGraph.erasures()
                .forEach(erase -> steps.add(with(graphs.stream().map(erase).toList(), support)));
        for (int i = 0; i < graphs.size(); i++) {
            SmallGraph graph = graphs.get(i);
            for (SmallGraph less :
                    Stream.concat(graph.lessAVertex(), graph.lessAnEdge()).toList()) {
                List<SmallGraph> changed = new ArrayList<>(graphs);
                changed.set(i, less);
                steps.add(with(changed, support));
            }
        }
        steps.add(new MineCase(graphs, support, Math.max(1, maxVertices - 1), maxEdges, samples, rule, seed));
        steps.add(new MineCase(graphs, support, maxVertices, NO_LIMIT, samples, rule, seed));
        return steps.stream().filter(step -> !step.equals(this)).distinct();
    }

    @Override
    public String command() {
        return "mine";
    }

    @Override
    public List<Counterexample.Input> inputs() {
        String text = IntStream.range(0, graphs.size())
                .mapToObj(
                        i -> GspanWriter.text(Integer.toString(i), graphs.get(i).graph()))
                .collect(Collectors.joining());
        return List.of(new Counterexample.Input("--graphs", "graphs.txt", text));
    }

    @Override
    public List<String> flags() {
        return List.of(("--support " + support + " --max-vertices " + maxVertices
                        + (maxEdges == NO_LIMIT ? "" : " --max-edges " + maxEdges)
                        + (samples == MiningOptions.of(Support.of(1)).samples() ? "" : " --samples " + samples)
                        + (rule == SpanningRule.WILSON ? "" : " --spanning " + rule)
                        + " --seed " + seed + " --graph-ids")
                .split(" "));
    }

    private MineCase with(List<SmallGraph> otherGraphs, int otherSupport) {
        return new MineCase(otherGraphs, otherSupport, maxVertices, maxEdges, samples, rule, seed);
    }

    private static MineCase draw(Rng rng, boolean forests) {
        RandomSmallGraphs palette = RandomSmallGraphs.draw(rng, false);
        int size = 1 + rng.nextInt(5);
        List<SmallGraph> graphs = new ArrayList<>();
        while (graphs.size() < size) {
            int vertices = 1 + Math.max(rng.nextInt(8), rng.nextInt(8));
            SmallGraph graph = palette.connected(vertices, 1 + rng.nextInt(8), forests ? 0 : 0.7 * rng.nextDouble());
            if (vertices > 1 && rng.nextInt(4) == 0) {
                graph = graph.without(
                        graph.edges().get(rng.nextInt(graph.edges().size())));
            }
            if (graph.edges().size() <= MOST_EDGES) {
                graphs.add(palette.shuffled(graph));
            }
        }
        return new MineCase(
                graphs,
                1 + rng.nextInt(Math.min(3, size)),
                1 + Math.max(rng.nextInt(7), rng.nextInt(7)),
                rng.nextInt(4) == 0 ? 1 + rng.nextInt(6) : NO_LIMIT,
                List.of(1, 3, 10).get(rng.nextInt(3)),
                rng.nextBoolean() ? SpanningRule.WILSON : SpanningRule.KRUSKAL,
                rng.nextInt(1_000_000));
    }
}
