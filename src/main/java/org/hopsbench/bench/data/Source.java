package org.hopsbench.bench.data;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.Digests;

/**
 * A graph, a database or a pattern set that has been named but not yet loaded. A source overrides the loaders of what it
 * may hold, and the others throw {@link InputException}.
 */
public interface Source {
    String name();

    /** Empty for a file, whose kind is not known before it is loaded. */
    Optional<Dataset.Kind> kind();

    /** Throws {@link InputException} if the source is known to hold another kind of data. A graph is a database too. */
    default void require(Dataset.Kind wanted) {
        Dataset.Kind own = kind().orElse(wanted);
        if (own != wanted && !(own == Dataset.Kind.GRAPH && wanted == Dataset.Kind.DATABASE)) {
            throw wrongKind(wanted);
        }
    }

    /** The catalogue's entry that this is, or that it is made from. */
    default Optional<Dataset> entry() {
        return Optional.empty();
    }

    /** The catalogue entries that it reads. */
    default List<Dataset> entries() {
        return entry().stream().toList();
    }

    /** If the data is not on this machine, a line that says how to get it. */
    default Optional<String> absence() {
        return Optional.empty();
    }

    /** Changes whenever the data does. Only a source that its name describes in full may keep this default. */
    default String digest() {
        return Digests.of(name());
    }

    /** Whether it is a file of the user's own or is made from one, and so follows the options for reading. */
    default boolean isOwn() {
        return false;
    }

    default boolean isGenerated() {
        return false;
    }

    /** About how many patterns there are, without loading them. */
    default int expectedPatterns() {
        return 0;
    }

    /** About how many edges there are, without loading them; 0 if there is no telling. */
    default long expectedEdges() {
        return entry().map(Dataset::edges).orElse(0);
    }

    /** All graphs with their ids and classes; there is at least one. A single graph is a database of one. */
    default List<Transaction> database(Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.DATABASE);
    }

    /** The same with the molecules' hydrogens as vertices, if asked. */
    default List<Transaction> database(boolean hydrogens, Consumer<String> notes) {
        if (hydrogens) {
            throw new InputException("hydrogens cannot be added to '" + name()
                    + "'; name a SMILES or SDF file, or see: hops list datasets");
        }
        return database(notes);
    }

    /** All graphs; there is at least one. */
    default List<Graph> graphs(Consumer<String> notes) {
        return database(notes).stream().map(Transaction::graph).toList();
    }

    /** The one graph. Throws {@link InputException} for a database. */
    default Graph graph(Consumer<String> notes) {
        require(Dataset.Kind.GRAPH);
        return database(notes).get(0).graph();
    }

    /** The one graph, with the directions of its edges. */
    default Graph directedGraph(Consumer<String> notes) {
        throw new InputException("'" + name() + "' is undirected; name a file of your own for a directed graph");
    }

    default List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.PATTERNS);
    }

    /** Known counts by the names of patterns or of their files. */
    default Map<String, BigInteger> counts(Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.COUNTS);
    }

    default List<Clause> clauses(Graph graph, Consumer<String> notes) {
        throw wrongKind(Dataset.Kind.CLAUSES);
    }

    private InputException wrongKind(Dataset.Kind wanted) {
        Dataset.Kind own = kind().orElseThrow();
        String other = own == Dataset.Kind.DATABASE && wanted == Dataset.Kind.GRAPH ? "one graph" : wanted.phrase();
        return new InputException(
                "'" + name() + "' is " + own.phrase() + ", not " + other + "; see: hops list datasets");
    }
}
