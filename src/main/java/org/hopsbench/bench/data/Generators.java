package org.hopsbench.bench.data;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopsbench.bench.data.workload.ConnectedGraphs;
import org.hopsbench.format.GraphCache;
import org.hopsbench.generate.PeopleGraphs;
import org.hopsbench.generate.RandomDatabases;
import org.hopsbench.generate.RandomGraphs;
import org.hopsbench.graph.Graph;

/** The generators that a {@link Recipe} can name, with their keys and defaults. */
final class Generators {
    private static final Map<String, List<String>> KEYS = Map.ofEntries(
            Map.entry("power-law", List.of("vertices", "edges", "seed")),
            Map.entry("people", List.of("people", "friendships", "model", "seed")),
            Map.entry("hubs", List.of("hubs", "degree", "spokes", "seed")),
            Map.entry(
                    "erdos-renyi",
                    List.of(
                            "graphs",
                            "edge-factor",
                            "max-vertices",
                            "vertex-labels",
                            "edge-labels",
                            "connected",
                            "seed")),
            Map.entry("brownian", List.of("graphs", "vertices", "labels", "distance", "step", "seed")),
            Map.entry(PlantedRecipe.NAME, PlantedRecipe.KEYS),
            Map.entry("connected-graphs", List.of("vertices")),
            Map.entry("ego-nets", List.of("graph", "count", "shape")),
            Map.entry("random-trees", List.of("vertices", "count", "seed")),
            Map.entry("grown-trees", List.of("vertices", "count", "seed")),
            Map.entry("grown-graphs", List.of("vertices", "count", "seed")));

    private Generators() {}

    static List<String> names() {
        return KEYS.keySet().stream().sorted().toList();
    }

    static boolean isRecipe(String text) {
        return text.indexOf(':') > 0 && KEYS.containsKey(text.substring(0, text.indexOf(':')));
    }

    /**
     * Checks the arguments' names and forms without generating anything.
     *
     * @param resolver finds the data that an argument names
     */
    static Source source(String text, Function<String, Source> resolver, GraphCache cache) {
        Recipe recipe = Recipe.parse(text);
        return recipe.guarded(() -> {
            recipe.arguments().allowOnly(Objects.requireNonNull(KEYS.get(recipe.generator())));
            return switch (recipe.generator()) {
                case "power-law" -> powerLaw(recipe, recipe.seed(), cache);
                case "people" -> people(recipe, recipe.seed());
                case "hubs" -> hubs(recipe, recipe.seed());
                case "erdos-renyi" -> erdosRenyi(recipe, recipe.seed());
                case "brownian" -> brownian(recipe, recipe.seed());
                case PlantedRecipe.NAME -> PlantedRecipe.source(recipe, recipe.seed());
                case "connected-graphs" -> connectedGraphs(recipe);
                case "ego-nets" -> EgoNetSource.of(recipe, resolver);
                default -> TreeSource.of(recipe);
            };
        });
    }

    private static Source powerLaw(Recipe recipe, long seed, GraphCache cache) {
        int vertices = recipe.size("vertices", 1000);
        int edges = recipe.size("edges", 3L * vertices);
        return graph(
                recipe,
                () -> cache.generated(recipe.text(), edges, () -> RandomGraphs.powerLaw(vertices, edges, seed)));
    }

    private static Source people(Recipe recipe, long seed) {
        int people = recipe.size("people", 1000);
        int friendships = recipe.size("friendships", 5L * people);
        boolean uniform =
                recipe.arguments().choice("model", "power-law", "uniform").equals("uniform");
        return graph(
                recipe,
                () -> uniform
                        ? PeopleGraphs.uniform(people, friendships, seed)
                        : PeopleGraphs.powerLaw(people, friendships, seed));
    }

    private static Source hubs(Recipe recipe, long seed) {
        int hubs = recipe.size("hubs", 10);
        int degree = recipe.size("degree", 100);
        int spokes = recipe.size("spokes", 2L * degree);
        return graph(recipe, () -> RandomGraphs.hubs(hubs, degree, spokes, seed));
    }

    private static Source erdosRenyi(Recipe recipe, long seed) {
        int graphs = recipe.size("graphs", 50);
        double edgeFactor = recipe.real("edge-factor", "1.0");
        int maxVertices = recipe.size("max-vertices", 50);
        int vertexLabels = recipe.size("vertex-labels", 1);
        int edgeLabels = recipe.size("edge-labels", 1);
        boolean connected = recipe.arguments().flag("connected", false);
        return new RecipeSource(
                recipe,
                Dataset.Kind.DATABASE,
                () -> RandomDatabases.erdosRenyi(
                        graphs, edgeFactor, maxVertices, vertexLabels, edgeLabels, connected, seed));
    }

    private static Source brownian(Recipe recipe, long seed) {
        int graphs = recipe.size("graphs", 200);
        int vertices = recipe.size("vertices", 30);
        int labels = recipe.size("labels", 2);
        double distance = recipe.real("distance", "0.2");
        double step = recipe.real("step", "0.02");
        return new RecipeSource(
                recipe,
                Dataset.Kind.DATABASE,
                () -> RandomDatabases.brownian(graphs, vertices, labels, distance, step, seed));
    }

    private static Source connectedGraphs(Recipe recipe) {
        int vertices = (int) recipe.arguments().whole("vertices", 5, 1, ConnectedGraphs.MOST_VERTICES);
        return new RecipeSource(recipe, Dataset.Kind.DATABASE, () -> ConnectedGraphs.all(vertices));
    }

    private static Source graph(Recipe recipe, Supplier<Graph> maker) {
        return new RecipeSource(recipe, Dataset.Kind.GRAPH, () -> List.of(maker.get()));
    }
}
