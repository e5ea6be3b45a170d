package org.hopsbench.bench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.hopsbench.core.Rng;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.generate.RandomTrees;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.setting.Key;

/** Patterns that are made from their name: by a generator, or written out as {@code pattern:a-b-c}. */
record PatternSource(String name, int expectedPatterns, BiFunction<Graph, Consumer<String>, List<Pattern>> maker)
        implements Source {
    private static final Key<Integer> VERTICES =
            Key.integer("vertices", 1, Pattern.MAX_VERTICES, "Of each pattern.").withDefault(10);
    private static final Key<Integer> COUNT =
            Key.integer("count", 1, 1_000_000, "How many patterns.").withDefault(10);
    static final List<Key<?>> KEYS = List.of(VERTICES, COUNT, Recipe.SEED);

    static Source generated(Recipe recipe) {
        return new PatternSource(
                recipe.text(), recipe.get(COUNT), (host, notes) -> recipe.guarded(() -> generate(recipe, host)));
    }

    static Source typed(String name) {
        String text = name.substring(Data.TYPED.length());
        return new PatternSource(name, 1, (host, notes) -> List.of(GraphFiles.parsePattern(text, host, notes)));
    }

    @Override
    public Optional<Dataset.Kind> kind() {
        return Optional.of(Dataset.Kind.PATTERNS);
    }

    @Override
    public boolean isGenerated() {
        return Generators.isRecipe(name);
    }

    @Override
    public List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        return maker.apply(graph, notes);
    }

    private static List<Pattern> generate(Recipe recipe, Graph host) {
        int size = recipe.get(VERTICES);
        int count = recipe.get(COUNT);
        int seed = recipe.get(Recipe.SEED);
        List<Pattern> patterns = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            String name = (recipe.generator().endsWith("trees") ? "tree-" : "graph-") + size + "-" + i;
            Graph shape = switch (recipe.generator()) {
                case "grown-trees" -> RandomTrees.grown(host, size, Rng.derive(seed, name));
                case "grown-graphs" -> RandomTrees.induced(host, size, Rng.derive(seed, name));
                default -> RandomTrees.uniform(size, Rng.derive(seed, name));
            };
            patterns.add(new Pattern(name, shape));
        }
        return patterns;
    }
}
