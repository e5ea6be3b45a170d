package org.hopsbench.bench.data;

import java.util.List;
import java.util.Optional;
import org.hopsbench.generate.PlantedDatabase;
import org.hopsbench.mine.Support;
import org.hopsbench.setting.Key;

/** The generator {@code planted}, whose databases come with the truth about them. */
public final class PlantedRecipe {
    /** As many as REAFUM allows. Naming its constant would put that miner into the key of every cell. */
    private static final int MOST_EDITS = 16;

    static final String NAME = "planted";

    // The alphabets are those of the paper's chemical data, which is about as sparse.
    private static final Key<Integer> GRAPHS = Recipe.GRAPHS.withDefault(300);
    private static final Key<Integer> VERTICES =
            Recipe.size("vertices", "Of a graph, on average.").withDefault(100);
    private static final Key<Integer> PATTERNS =
            Recipe.size("patterns", "How many are planted.").withDefault(30);
    private static final Key<Integer> PATTERN_VERTICES =
            Recipe.size("pattern-vertices", "Of a pattern, on average.").withDefault(10);
    private static final Key<Support> SUPPORT = Key.of(
                    "support", "10%|19", Support::parse, "The graphs that get a copy of each pattern.")
            .withDefault(Support.parse("10%"));
    private static final Key<Integer> EDITS =
            Key.integer("edits", 0, MOST_EDITS, "The most in one copy.").withDefault(3);
    private static final Key<Integer> VERTEX_LABELS = Recipe.VERTEX_LABELS.withDefault(66);
    private static final Key<Integer> EDGE_LABELS = Recipe.EDGE_LABELS.withDefault(4);
    private static final Key<Double> EDGE_FACTOR = Recipe.EDGE_FACTOR.withDefault(1.1);

    static final List<Key<?>> KEYS = List.of(
            GRAPHS,
            VERTICES,
            PATTERNS,
            PATTERN_VERTICES,
            SUPPORT,
            EDITS,
            VERTEX_LABELS,
            EDGE_LABELS,
            EDGE_FACTOR,
            Recipe.SEED);

    private PlantedRecipe() {}

    /** The database with its truth, if the name is a recipe of this generator. */
    public static Optional<PlantedDatabase> generate(String name) {
        if (!name.startsWith(NAME + ":")) {
            return Optional.empty();
        }
        Recipe recipe = Recipe.parse(name);
        return Optional.of(recipe.guarded(() -> PlantedDatabase.generate(plan(recipe), recipe.get(Recipe.SEED))));
    }

    static Source source(Recipe recipe, long seed) {
        PlantedDatabase.Plan plan = plan(recipe);
        return RecipeSource.database(
                recipe, () -> PlantedDatabase.generate(plan, seed).graphs());
    }

    private static PlantedDatabase.Plan plan(Recipe recipe) {
        return new PlantedDatabase.Plan(
                recipe.get(GRAPHS),
                recipe.get(VERTICES),
                recipe.get(PATTERNS),
                recipe.get(PATTERN_VERTICES),
                recipe.get(SUPPORT).in(recipe.get(GRAPHS)),
                recipe.get(EDITS),
                recipe.get(VERTEX_LABELS),
                recipe.get(EDGE_LABELS),
                recipe.get(EDGE_FACTOR));
    }
}
