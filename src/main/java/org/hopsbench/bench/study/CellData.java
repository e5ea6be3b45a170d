package org.hopsbench.bench.study;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.external.Sandbox;
import org.hopsbench.core.Internal;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/** What a cell works with in its fork. The harness implements it. */
public interface CellData {
    /** A database, or the one graph. */
    List<Graph> graphs();

    /** The class of each of the database's graphs, or the empty string. */
    List<String> classes();

    List<Pattern> patterns();

    /** The cell's algorithm, as the interface that the study {@linkplain StudySpec#measuring(Class) measures}. */
    <T> T algorithm(Class<T> kind);

    /** A folder of the fork's own, which need not exist yet. */
    Path scratch();

    /** Tells the watchdog the longest that the next step should take. Until then, it allows the cell's whole {@link Cost}. */
    void pulse(Duration step);

    default Graph graph() {
        return graphs().get(0);
    }

    @Internal
    default List<Graph> graphsAt(List<Integer> positions) {
        return positions.stream().map(graphs()::get).toList();
    }

    @Internal
    List<Clause> clauses();

    /** The patterns whose counts the cell was given, in the order of that list. */
    @Internal
    Map<Pattern, BigInteger> counted();

    /** The cell's algorithm, unless that is one of the study's own subjects. */
    @Internal
    Optional<Provider> provider();

    /** For an external program. */
    @Internal
    Sandbox sandbox();

    /** Of the dependencies that shape the work. */
    @Internal
    Dependency.Results results();
}
