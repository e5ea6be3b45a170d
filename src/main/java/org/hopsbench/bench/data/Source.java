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

/** A graph, a database or a pattern set that has been named but not yet loaded. */
public interface Source {
    /** The catalogue's entry that this is, or that it is made from. */
    default Optional<Dataset> entry() {
        return Optional.empty();
    }

    /** If the data is not on this machine, a line that says how to get it. */
    default Optional<String> absence() {
        return Optional.empty();
    }

    /** Throws {@link InputException} if the source is known to hold another kind of data. A graph is a database too. */
    default void require(Dataset.Kind kind) {}

    /** Changes whenever the data does. */
    String digest();

    /** About how many patterns there are, without loading them. */
    int expectedPatterns();

    /** About how many edges there are, without loading them; 0 if there is no telling. */
    default long expectedEdges() {
        return entry().map(dataset -> dataset.shape().edges()).orElse(0);
    }

    /** All graphs with their ids and classes; there is at least one. A single graph is a database of one. */
    List<Transaction> database(Consumer<String> notes);

    /** The same with the molecules' hydrogens as vertices, if asked. Throws {@link InputException} if none can be added. */
    List<Transaction> database(boolean hydrogens, Consumer<String> notes);

    /** All graphs; there is at least one. */
    default List<Graph> graphs(Consumer<String> notes) {
        return database(notes).stream().map(Transaction::graph).toList();
    }

    /** The one graph. Throws {@link InputException} for a database. */
    Graph graph(Consumer<String> notes);

    List<Pattern> patterns(Graph graph, Consumer<String> notes);

    /** Known counts by the names of patterns or of their files. */
    Map<String, BigInteger> counts(Consumer<String> notes);

    default Map<String, BigInteger> counts() {
        return counts(note -> {});
    }

    /** The one graph, with the directions of its edges. */
    Graph directedGraph(Consumer<String> notes);

    List<Clause> clauses(Graph graph, Consumer<String> notes);

    /** The catalogue entries that it reads. */
    default List<Dataset> entries() {
        return entry().stream().toList();
    }

    /** Whether it is a file of the user's own or is made from one, and so follows the options for reading. */
    default boolean isOwn() {
        return false;
    }

    default boolean isGenerated() {
        return false;
    }
}
