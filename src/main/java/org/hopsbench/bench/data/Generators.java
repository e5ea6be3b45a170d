package org.hopsbench.bench.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopsbench.bench.data.workload.ConnectedGraphs;
import org.hopsbench.format.GraphCache;
import org.hopsbench.generate.PeopleGraphs;
import org.hopsbench.generate.RandomDatabases;
import org.hopsbench.generate.RandomGraphs;
import org.hopsbench.graph.Graph;
import org.hopsbench.setting.Key;

/** The generators that a {@link Recipe} can name, with their keys. */
public final class Generators {
    private static final Key<Integer> VERTICES =
            Recipe.size("vertices", "Of the graph.").withDefault(1000);
    private static final Key<Integer> EDGES = Recipe.size("edges", "By default 3 for each vertex.");
    private static final Key<Integer> PEOPLE =
            Recipe.size("people", "The persons, who each get further vertices.").withDefault(1000);
    private static final Key<Integer> FRIENDSHIPS = Recipe.size("friendships", "By default 5 for each person.");
    private static final Key<String> MODEL =
            Key.choice("model", List.of("power-law", "uniform"), "How friends are chosen.");
    private static final Key<Integer> HUBS = Recipe.size("hubs", "In the ring.").withDefault(10);
    private static final Key<Integer> DEGREE =
            Recipe.size("degree", "The spokes of each hub.").withDefault(100);
    private static final Key<Integer> SPOKES = Recipe.size("spokes", "All spokes; by default twice the degree.");
    private static final Key<Integer> MAX_VERTICES =
            Recipe.size("max-vertices", "A graph has from 2 to so many.").withDefault(50);
    private static final Key<Boolean> CONNECTED =
            Key.flag("connected", "Draw a disconnected graph again, size included.");
    private static final Key<Integer> SNAPSHOTS = Recipe.GRAPHS.withDefault(200);
    private static final Key<Integer> POINTS = VERTICES.withHelp("The points.").withDefault(30);
    private static final Key<Integer> LABELS =
            Recipe.size("labels", "Of the points.").withDefault(2);
    private static final Key<Double> DISTANCE =
            Recipe.real("distance", "Points within it are joined.").withDefault(0.2);
    private static final Key<Double> STEP =
            Recipe.real("step", "How far a point wanders between snapshots.").withDefault(0.02);
    private static final Key<Integer> ORDER = Key.integer(
                    "vertices", 1, ConnectedGraphs.MOST_VERTICES, "Of each graph.")
            .withDefault(5);

    /** By the generator's name. */
    public static final SortedMap<String, List<Key<?>>> KEYS =
            Collections.unmodifiableSortedMap(new TreeMap<>(Map.ofEntries(
                    Map.entry("power-law", List.of(VERTICES, EDGES, Recipe.SEED)),
                    Map.entry("people", List.of(PEOPLE, FRIENDSHIPS, MODEL, Recipe.SEED)),
                    Map.entry("hubs", List.of(HUBS, DEGREE, SPOKES, Recipe.SEED)),
                    Map.entry(
                            "erdos-renyi",
                            List.of(
                                    Recipe.GRAPHS,
                                    Recipe.EDGE_FACTOR,
                                    MAX_VERTICES,
                                    Recipe.VERTEX_LABELS,
                                    Recipe.EDGE_LABELS,
                                    CONNECTED,
                                    Recipe.SEED)),
                    Map.entry("brownian", List.of(SNAPSHOTS, POINTS, LABELS, DISTANCE, STEP, Recipe.SEED)),
                    Map.entry(PlantedRecipe.NAME, PlantedRecipe.KEYS),
                    Map.entry("connected-graphs", List.of(ORDER)),
                    Map.entry("ego-nets", EgoNetSource.KEYS),
                    Map.entry("random-trees", TreeSource.KEYS),
                    Map.entry("grown-trees", TreeSource.KEYS),
                    Map.entry("grown-graphs", TreeSource.KEYS))));

    private Generators() {}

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
            recipe.arguments().check(Objects.requireNonNull(KEYS.get(recipe.generator())));
            int seed = recipe.get(Recipe.SEED);
            return switch (recipe.generator()) {
                case "power-law" -> {
                    int edges = recipe.get(EDGES, 3L * recipe.get(VERTICES));
                    yield graph(
                            recipe,
                            () -> cache.generated(
                                    text, edges, () -> RandomGraphs.powerLaw(recipe.get(VERTICES), edges, seed)));
                }
                case "people" -> {
                    int friendships = recipe.get(FRIENDSHIPS, 5L * recipe.get(PEOPLE));
                    yield graph(
                            recipe,
                            () -> recipe.get(MODEL).equals("uniform")
                                    ? PeopleGraphs.uniform(recipe.get(PEOPLE), friendships, seed)
                                    : PeopleGraphs.powerLaw(recipe.get(PEOPLE), friendships, seed));
                }
                case "hubs" -> {
                    int spokes = recipe.get(SPOKES, 2L * recipe.get(DEGREE));
                    yield graph(recipe, () -> RandomGraphs.hubs(recipe.get(HUBS), recipe.get(DEGREE), spokes, seed));
                }
                case "erdos-renyi" -> database(recipe, () -> erdosRenyi(recipe, seed));
                case "brownian" -> database(recipe, () -> brownian(recipe, seed));
                case PlantedRecipe.NAME -> PlantedRecipe.source(recipe, seed);
                case "connected-graphs" -> database(recipe, () -> ConnectedGraphs.all(recipe.get(ORDER)));
                case "ego-nets" -> EgoNetSource.of(recipe, resolver);
                default -> TreeSource.of(recipe);
            };
        });
    }

    private static List<Graph> erdosRenyi(Recipe recipe, long seed) {
        return RandomDatabases.erdosRenyi(
                recipe.get(Recipe.GRAPHS),
                recipe.get(Recipe.EDGE_FACTOR),
                recipe.get(MAX_VERTICES),
                recipe.get(Recipe.VERTEX_LABELS),
                recipe.get(Recipe.EDGE_LABELS),
                recipe.get(CONNECTED),
                seed);
    }

    private static List<Graph> brownian(Recipe recipe, long seed) {
        return RandomDatabases.brownian(
                recipe.get(SNAPSHOTS),
                recipe.get(POINTS),
                recipe.get(LABELS),
                recipe.get(DISTANCE),
                recipe.get(STEP),
                seed);
    }

    private static Source graph(Recipe recipe, Supplier<Graph> maker) {
        return new RecipeSource(recipe, Dataset.Kind.GRAPH, () -> List.of(maker.get()));
    }

    private static Source database(Recipe recipe, Supplier<List<Graph>> maker) {
        return new RecipeSource(recipe, Dataset.Kind.DATABASE, maker);
    }
}
