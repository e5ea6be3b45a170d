package org.hopsbench.bench.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.generate.RandomTrees;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.setting.Key;

/** Generated patterns. */
record TreeSource(Recipe recipe, int size, int expectedPatterns, long seed) implements KnownSource {
    private static final Key<Integer> VERTICES =
            Key.integer("vertices", 1, Pattern.MAX_VERTICES, "Of each pattern.").withDefault(10);
    private static final Key<Integer> COUNT =
            Key.integer("count", 1, 1_000_000, "How many patterns.").withDefault(10);

    static final List<Key<?>> KEYS = List.of(VERTICES, COUNT, Recipe.SEED);

    static TreeSource of(Recipe recipe) {
        return new TreeSource(recipe, recipe.get(VERTICES), recipe.get(COUNT), recipe.get(Recipe.SEED));
    }

    @Override
    public String name() {
        return recipe.text();
    }

    @Override
    public Dataset.Kind kind() {
        return Dataset.Kind.PATTERNS;
    }

    @Override
    public String digest() {
        return Digests.of(recipe.text());
    }

    @Override
    public List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        return recipe.guarded(() -> IntStream.rangeClosed(1, expectedPatterns)
                .mapToObj(
                        i -> tree((recipe.generator().endsWith("trees") ? "tree-" : "graph-") + size + "-" + i, graph))
                .toList());
    }

    private Pattern tree(String name, Graph host) {
        long own = Rng.derive(seed, name);
        return new Pattern(
                name,
                switch (recipe.generator()) {
                    case "grown-trees" -> RandomTrees.grown(host, size, own);
                    case "grown-graphs" -> RandomTrees.induced(host, size, own);
                    default -> RandomTrees.uniform(size, own);
                });
    }
}
