package org.hopsbench.bench.data;

import static org.hopsbench.bench.data.Recipe.EDGE_FACTOR;
import static org.hopsbench.bench.data.Recipe.EDGE_LABELS;
import static org.hopsbench.bench.data.Recipe.GRAPHS;
import static org.hopsbench.bench.data.Recipe.SEED;
import static org.hopsbench.bench.data.Recipe.VERTEX_LABELS;
import static org.hopsbench.bench.data.Recipe.real;
import static org.hopsbench.bench.data.Recipe.size;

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
            size("vertices", "Of the graph.").withDefault(1000);
    private static final Key<Integer> EDGES = size("edges", "By default 3 for each vertex.");
    private static final Key<Integer> PEOPLE =
            size("people", "The persons, who each get further vertices.").withDefault(1000);
    private static final Key<Integer> FRIENDSHIPS = size("friendships", "By default 5 for each person.");
    private static final Key<String> MODEL =
            Key.choice("model", List.of("power-law", "uniform"), "How friends are chosen.");
    private static final Key<Integer> HUBS = size("hubs", "In the ring.").withDefault(10);
    private static final Key<Integer> DEGREE =
            size("degree", "The spokes of each hub.").withDefault(100);
    private static final Key<Integer> SPOKES = size("spokes", "All spokes; by default twice the degree.");
    private static final Key<Integer> MAX_VERTICES =
            size("max-vertices", "A graph has from 2 to so many.").withDefault(50);
    private static final Key<Boolean> CONNECTED =
            Key.flag("connected", "Draw a disconnected graph again, size included.");
    private static final Key<Integer> SNAPSHOTS = GRAPHS.withDefault(200);
    private static final Key<Integer> POINTS = VERTICES.withHelp("The points.").withDefault(30);
    private static final Key<Integer> LABELS = size("labels", "Of the points.").withDefault(2);
    private static final Key<Double> DISTANCE =
            real("distance", "Points within it are joined.").withDefault(0.2);
    private static final Key<Double> STEP =
            real("step", "How far a point wanders between snapshots.").withDefault(0.02);
    private static final Key<Integer> ORDER = Key.integer(
                    "vertices", 1, ConnectedGraphs.MOST_VERTICES, "Of each graph.")
            .withDefault(5);

    /** By the generator's name. */
    public static final SortedMap<String, List<Key<?>>> KEYS =
            Collections.unmodifiableSortedMap(new TreeMap<>(Map.ofEntries(
                    Map.entry("power-law", List.of(VERTICES, EDGES, SEED)),
                    Map.entry("people", List.of(PEOPLE, FRIENDSHIPS, MODEL, SEED)),
                    Map.entry("hubs", List.of(HUBS, DEGREE, SPOKES, SEED)),
                    Map.entry(
                            "erdos-renyi",
                            List.of(GRAPHS, EDGE_FACTOR, MAX_VERTICES, VERTEX_LABELS, EDGE_LABELS, CONNECTED, SEED)),
                    Map.entry("brownian", List.of(SNAPSHOTS, POINTS, LABELS, DISTANCE, STEP, SEED)),
                    Map.entry(PlantedRecipe.NAME, PlantedRecipe.KEYS),
                    Map.entry("connected-graphs", List.of(ORDER)),
                    Map.entry("ego-nets", EgoNetSource.KEYS),
                    Map.entry("random-trees", PatternSource.KEYS),
                    Map.entry("grown-trees", PatternSource.KEYS),
                    Map.entry("grown-graphs", PatternSource.KEYS))));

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
            int seed = recipe.get(SEED);
            return switch (recipe.generator()) {
                case "power-law" -> RecipeSource.graph(recipe, powerLaw(recipe, seed, cache));
                case "people" -> RecipeSource.graph(recipe, people(recipe, seed));
                case "hubs" -> RecipeSource.graph(recipe, hubs(recipe, seed));
                case "erdos-renyi" -> RecipeSource.database(recipe, () -> erdosRenyi(recipe, seed));
                case "brownian" -> RecipeSource.database(recipe, () -> brownian(recipe, seed));
                case PlantedRecipe.NAME -> PlantedRecipe.source(recipe, seed);
                case "connected-graphs" -> RecipeSource.database(recipe, () -> ConnectedGraphs.all(recipe.get(ORDER)));
                case "ego-nets" -> EgoNetSource.of(recipe, resolver);
                default -> PatternSource.generated(recipe);
            };
        });
    }

    private static Supplier<Graph> powerLaw(Recipe recipe, long seed, GraphCache cache) {
        int vertices = recipe.get(VERTICES);
        int edges = recipe.get(EDGES, 3L * vertices);
        return () -> cache.generated(recipe.text(), edges, () -> RandomGraphs.powerLaw(vertices, edges, seed));
    }

    private static Supplier<Graph> people(Recipe recipe, long seed) {
        int people = recipe.get(PEOPLE);
        int friendships = recipe.get(FRIENDSHIPS, 5L * people);
        return recipe.get(MODEL).equals("uniform")
                ? () -> PeopleGraphs.uniform(people, friendships, seed)
                : () -> PeopleGraphs.powerLaw(people, friendships, seed);
    }

    private static Supplier<Graph> hubs(Recipe recipe, long seed) {
        int spokes = recipe.get(SPOKES, 2L * recipe.get(DEGREE));
        return () -> RandomGraphs.hubs(recipe.get(HUBS), recipe.get(DEGREE), spokes, seed);
    }

    private static List<Graph> erdosRenyi(Recipe recipe, long seed) {
        return RandomDatabases.erdosRenyi(
                recipe.get(GRAPHS),
                recipe.get(EDGE_FACTOR),
                recipe.get(MAX_VERTICES),
                recipe.get(VERTEX_LABELS),
                recipe.get(EDGE_LABELS),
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
}
