package org.hopsbench.bench.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;

/** A generated graph or database. */
record RecipeSource(String name, Optional<Dataset.Kind> kind, Supplier<List<Graph>> maker) implements Source {
    static Source graph(Recipe recipe, Supplier<Graph> maker) {
        return new RecipeSource(recipe.text(), Optional.of(Dataset.Kind.GRAPH), () -> List.of(recipe.guarded(maker)));
    }

    static Source database(Recipe recipe, Supplier<List<Graph>> maker) {
        return new RecipeSource(recipe.text(), Optional.of(Dataset.Kind.DATABASE), () -> recipe.guarded(maker));
    }

    @Override
    public boolean isGenerated() {
        return true;
    }

    @Override
    public List<Transaction> database(Consumer<String> notes) {
        return Transaction.numbered(maker.get());
    }
}
