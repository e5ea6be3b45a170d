package org.hopsbench.study;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/**
 * A cell's data in memory.
 *
 * @param graphs a database, or the one graph
 * @param pulse to be told, before each step, the longest that the step should take
 */
public record Workload(List<Graph> graphs, List<Pattern> patterns, Consumer<Duration> pulse) {
    Graph graph() {
        return graphs.get(0);
    }
}
