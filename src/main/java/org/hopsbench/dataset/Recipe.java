package org.hopsbench.dataset;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.generate.PeopleGraphs;
import org.hopsbench.generate.RandomGraphs;
import org.hopsbench.generate.RandomTrees;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.support.Settings;

/** A generator with its arguments, written {@code power-law:vertices=1000,edges=3000,seed=2}. */
final class Recipe {
    private static final int MOST_VERTICES = 1 << 28;
    private static final Map<String, List<String>> GRAPHS = Map.of(
            "power-law",
            List.of("vertices", "edges", "seed"),
            "people",
            List.of("people", "friendships", "model", "seed"),
            "hubs",
            List.of("hubs", "degree", "spokes", "seed"));
    private static final Map<String, List<String>> PATTERNS = Map.of(
            "random-trees", List.of("vertices", "count", "seed"), "grown-trees", List.of("vertices", "count", "seed"));

    private final String text;
    private final String generator;
    private final Dataset.Kind kind;
    private final Function<Graph, List<Pattern>> patterns;
    private final Supplier<Graph> graph;
    private final int count;

    /** Checks the arguments' names and forms without generating anything. */
    Recipe(String text) {
        this.text = text;
        generator = text.substring(0, text.indexOf(':'));
        kind = GRAPHS.containsKey(generator) ? Dataset.Kind.GRAPH : Dataset.Kind.PATTERNS;
        Settings arguments = arguments(text.substring(generator.length() + 1));
        guarded(() -> {
            arguments.allowOnly(GRAPHS.getOrDefault(generator, PATTERNS.getOrDefault(generator, List.of())));
            return arguments;
        });
        long seed = guarded(() -> arguments.whole("seed", 1, 0, Integer.MAX_VALUE));
        count = guarded(() -> (int) arguments.whole("count", 10, 1, 1_000_000));
        graph = guarded(() -> graphMaker(arguments, seed));
        int size = kind == Dataset.Kind.GRAPH
                ? 0
                : guarded(() -> (int) arguments.whole("vertices", 10, 1, Pattern.MAX_VERTICES));
        patterns = host -> IntStream.rangeClosed(1, count)
                .mapToObj(i -> {
                    String name = "tree-" + size + "-" + i;
                    long own = Rng.derive(seed, name);
                    return new Pattern(
                            name,
                            generator.equals("grown-trees")
                                    ? RandomTrees.grown(host, size, own)
                                    : RandomTrees.uniform(size, own));
                })
                .toList();
    }

    static List<String> generators() {
        return Stream.concat(GRAPHS.keySet().stream(), PATTERNS.keySet().stream())
                .sorted()
                .toList();
    }

    static boolean isRecipe(String text) {
        return generators().stream().anyMatch(name -> text.startsWith(name + ":"));
    }

    Dataset.Kind kind() {
        return kind;
    }

    int count() {
        return count;
    }

    Graph graph() {
        return guarded(graph);
    }

    List<Pattern> patterns(Graph host) {
        return guarded(() -> patterns.apply(host));
    }

    private Supplier<Graph> graphMaker(Settings arguments, long seed) {
        if (generator.equals("people")) {
            int people = size(arguments, "people", 1000);
            int friendships = size(arguments, "friendships", 5L * people);
            boolean uniform = arguments.choice("model", "power-law", "uniform").equals("uniform");
            return () -> uniform
                    ? PeopleGraphs.uniform(people, friendships, seed)
                    : PeopleGraphs.powerLaw(people, friendships, seed);
        }
        if (generator.equals("hubs")) {
            int hubs = size(arguments, "hubs", 10);
            int degree = size(arguments, "degree", 100);
            int spokes = size(arguments, "spokes", 2L * degree);
            return () -> RandomGraphs.hubs(hubs, degree, spokes, seed);
        }
        int vertices = size(arguments, "vertices", 1000);
        int edges = size(arguments, "edges", 3L * vertices);
        return () -> RandomGraphs.powerLaw(vertices, edges, seed);
    }

    private static int size(Settings arguments, String key, long otherwise) {
        return (int) arguments.whole(key, otherwise, 1, MOST_VERTICES);
    }

    private Settings arguments(String list) {
        Settings arguments = Settings.NONE;
        for (String pair : list.isBlank() ? new String[0] : list.split(",", -1)) {
            String[] sides = pair.split("=", -1);
            if (sides.length != 2 || arguments.has(sides[0].strip())) {
                throw new InputException(
                        text + ": cannot read '" + pair + "'; write each key once, as key=value, with commas between");
            }
            arguments = arguments.with(sides[0].strip(), sides[1].strip());
        }
        return arguments;
    }

    private <T> T guarded(Supplier<T> action) {
        try {
            return action.get();
        } catch (Settings.Fault | IllegalArgumentException e) {
            throw new InputException(text + ": " + e.getMessage(), e);
        }
    }
}
