package org.hopsbench.dataset;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/** A graph or a pattern set that has been named but not yet loaded. */
public interface Source {
    /** The catalogue's entry, if it is one. */
    default Optional<Dataset> entry() {
        return Optional.empty();
    }

    /** If the data is not on this machine, a line that says how to get it. */
    default Optional<String> absence() {
        return Optional.empty();
    }

    /** Throws {@link InputException} if the source is known to hold the other kind of data. */
    default void require(Dataset.Kind kind) {}

    /** Changes whenever the data does. */
    String digest();

    /** About how many patterns there are, without loading them. */
    int expectedPatterns();

    /** All graphs; there is at least one. */
    List<Graph> graphs(Consumer<String> notes);

    /** The one graph. */
    default Graph graph(Consumer<String> notes) {
        return graphs(notes).get(0);
    }

    List<Pattern> patterns(Graph graph, Consumer<String> notes);
}
