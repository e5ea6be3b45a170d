package org.hopsbench.dataset;

import java.util.List;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.support.Digests;

/** Generated data. */
final class RecipeSource implements Source {
    private final String text;
    private final Recipe recipe;

    RecipeSource(String text) {
        this.text = text;
        recipe = new Recipe(text);
    }

    @Override
    public void require(Dataset.Kind kind) {
        if (recipe.kind() != kind) {
            throw wrongKind(text, kind);
        }
    }

    static InputException wrongKind(String name, Dataset.Kind wanted) {
        return new InputException("'" + name + "' is "
                + (wanted == Dataset.Kind.GRAPH ? "a pattern set, not a graph" : "a graph, not a pattern set")
                + "; see: hops list datasets");
    }

    @Override
    public String digest() {
        return Digests.of(text);
    }

    @Override
    public int expectedPatterns() {
        return recipe.count();
    }

    @Override
    public List<Graph> graphs(Consumer<String> notes) {
        require(Dataset.Kind.GRAPH);
        return List.of(recipe.graph());
    }

    @Override
    public List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        require(Dataset.Kind.PATTERNS);
        return recipe.patterns(graph);
    }
}
