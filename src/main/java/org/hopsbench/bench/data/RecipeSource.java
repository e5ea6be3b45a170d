package org.hopsbench.bench.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.Digests;

/** A generated graph or database. */
record RecipeSource(Recipe recipe, Dataset.Kind kind, Supplier<List<Graph>> maker) implements KnownSource {
    @Override
    public String name() {
        return recipe.text();
    }

    @Override
    public String digest() {
        return Digests.of(recipe.text());
    }

    @Override
    public List<Transaction> database(Consumer<String> notes) {
        return Transaction.numbered(recipe.guarded(maker));
    }
}
