package org.hopsbench.study;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/**
 * A cell's data in memory.
 *
 * @param pulse to be told, before each step, the longest that the step should take
 */
public record Workload(Graph graph, List<Pattern> patterns, Consumer<Duration> pulse) {}
