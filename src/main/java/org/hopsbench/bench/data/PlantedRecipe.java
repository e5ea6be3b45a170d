package org.hopsbench.bench.data;

import java.util.List;
import java.util.Optional;
import org.hopsbench.generate.PlantedDatabase;
import org.hopsbench.mine.Support;

/** The generator {@code planted}, whose databases come with the truth about them. */
public final class PlantedRecipe {
    /** As many as REAFUM allows. Naming its constant would put that miner into the key of every cell. */
    private static final int MOST_EDITS = 16;

    static final String NAME = "planted";
    static final List<String> KEYS = List.of(
            "graphs",
            "vertices",
            "patterns",
            "pattern-vertices",
            "support",
            "edits",
            "vertex-labels",
            "edge-labels",
            "edge-factor",
            "seed");

    private PlantedRecipe() {}

    /** The database with its truth, if the name is a recipe of this generator. */
    public static Optional<PlantedDatabase> generate(String name) {
        if (!name.startsWith(NAME + ":")) {
            return Optional.empty();
        }
        Recipe recipe = Recipe.parse(name);
        return Optional.of(recipe.guarded(() -> PlantedDatabase.generate(plan(recipe), recipe.seed())));
    }

    static Source source(Recipe recipe, long seed) {
        PlantedDatabase.Plan plan = plan(recipe);
        return new RecipeSource(
                recipe,
                Dataset.Kind.DATABASE,
                () -> PlantedDatabase.generate(plan, seed).graphs());
    }

    /** The alphabets are those of the paper's chemical data, which is about as sparse. */
    private static PlantedDatabase.Plan plan(Recipe recipe) {
        int graphs = recipe.size("graphs", 300);
        return new PlantedDatabase.Plan(
                graphs,
                recipe.size("vertices", 100),
                recipe.size("patterns", 30),
                recipe.size("pattern-vertices", 10),
                recipe.arguments().parsed("support", "10%", Support::parse).in(graphs),
                (int) recipe.arguments().whole("edits", 3, 0, MOST_EDITS),
                recipe.size("vertex-labels", 66),
                recipe.size("edge-labels", 4),
                recipe.real("edge-factor", "1.1"));
    }
}
