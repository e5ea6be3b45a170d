package org.hopsbench.bench.data;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;

/** A source whose kind is known before it is loaded, which a file's is not. It overrides the loader of its kind. */
interface KnownSource extends Source {
    String name();

    Dataset.Kind kind();

    @Override
    default void require(Dataset.Kind wanted) {
        if (kind() != wanted && !(kind() == Dataset.Kind.GRAPH && wanted == Dataset.Kind.DATABASE)) {
            throw wrongKind(wanted);
        }
    }

    @Override
    default int expectedPatterns() {
        return 0;
    }

    @Override
    default Graph graph(Consumer<String> notes) {
        require(Dataset.Kind.GRAPH);
        return database(notes).get(0).graph();
    }

    @Override
    default List<Transaction> database(Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.DATABASE);
    }

    @Override
    default List<Transaction> database(boolean hydrogens, Consumer<String> notes) {
        if (hydrogens) {
            throw new InputException("hydrogens cannot be added to '" + name()
                    + "'; name a SMILES or SDF file, or see: hops list datasets");
        }
        return database(notes);
    }

    @Override
    default List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.PATTERNS);
    }

    @Override
    default Map<String, BigInteger> counts(Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.COUNTS);
    }

    @Override
    default Graph directedGraph(Consumer<String> notes) {
        throw new InputException("'" + name() + "' is undirected; name a file of your own for a directed graph");
    }

    @Override
    default List<Clause> clauses(Graph graph, Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.CLAUSES);
    }

    @Override
    default boolean isGenerated() {
        return entries().stream().allMatch(dataset -> dataset.origin() instanceof Origin.Generated);
    }

    private InputException wrongKind(Dataset.Kind wanted) {
        String other = kind() == Dataset.Kind.DATABASE && wanted == Dataset.Kind.GRAPH ? "one graph" : wanted.phrase();
        return new InputException(
                "'" + name() + "' is " + kind().phrase() + ", not " + other + "; see: hops list datasets");
    }
}
