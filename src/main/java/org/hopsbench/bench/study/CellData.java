package org.hopsbench.bench.study;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.FilenameUtils;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.external.Sandbox;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/**
 * What a cell works with in its fork.
 *
 * @param graphs a database, or the one graph
 * @param classes of the database's graphs
 * @param counts the known counts of patterns, if the cell names any
 * @param provider the cell's algorithm, if the study takes one from the registry
 * @param scratch a folder of the fork's own, which need not exist yet
 * @param pulse to be told, before each step, the longest that the step should take
 * @param sandbox for an external program
 */
public record CellData(
        List<Graph> graphs,
        List<String> classes,
        List<Pattern> patterns,
        List<Clause> clauses,
        Map<String, BigInteger> counts,
        Optional<Provider> provider,
        Path scratch,
        Consumer<Duration> pulse,
        Sandbox sandbox) {
    /** The patterns whose counts are known, in the order of that list. */
    public Map<Pattern, BigInteger> counted() {
        Map<String, Pattern> byName = new HashMap<>();
        patterns.forEach(pattern -> byName.put(pattern.name(), pattern));
        Map<Pattern, BigInteger> counted = new LinkedHashMap<>();
        counts.forEach((name, count) -> {
            Pattern pattern = byName.getOrDefault(name, byName.get(FilenameUtils.removeExtension(name)));
            if (pattern != null) {
                counted.put(pattern, count);
            }
        });
        return counted;
    }

    public Graph graph() {
        return graphs.get(0);
    }

    public List<Graph> graphsAt(List<Integer> positions) {
        return positions.stream().map(graphs::get).toList();
    }

    public Provider algorithm() {
        return provider.orElseThrow();
    }

    public void pulse(Duration step) {
        pulse.accept(step);
    }
}
