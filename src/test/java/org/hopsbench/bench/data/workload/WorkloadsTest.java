package org.hopsbench.bench.data.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hopsbench.Shapes;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.Budget;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.format.GmlWriter;
import org.hopsbench.generate.PeopleGraphs;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadsTest {
    private static List<Pattern> generate(Graph graph, int smallest, int largest, int count) {
        List<Pattern> patterns = new ArrayList<>();
        new Workloads(graph, count, CountOptions.DEFAULT.withBudget(Budget.iterations(3000)), 1)
                .generate(
                        smallest,
                        largest,
                        (level, size) -> level.forEach(selected -> patterns.add(selected.pattern())));
        return patterns;
    }

    private static double count(Graph graph, Pattern pattern) {
        return Counting.count(Algorithms.named("exact"), Query.of(graph, pattern), CountOptions.DEFAULT)
                .value()
                .orElseThrow()
                .doubleValue();
    }

    @Test
    void patternsAreDistinctConnectedAndOfModerateCount() {
        Graph graph = PeopleGraphs.powerLaw(100, 300, 1);
        List<Pattern> patterns = generate(graph, 4, 6, 15);
        assertThat(patterns)
                .map(pattern -> pattern.graph().vertexCount())
                .hasSize(45)
                .containsOnly(4, 5, 6);
        assertThat(patterns)
                .anyMatch(pattern -> pattern.targets().length > 0)
                .anyMatch(pattern -> pattern.graph().values().named() > 0);
        assertThat(patterns).allMatch(Pattern::isConnected).allSatisfy(pattern -> {
            assertThat(count(graph, pattern))
                    .isBetween(0.5 * Math.sqrt(graph.vertexCount()), 1.5 * graph.vertexCount());
            assertThat(patterns.stream()
                            .filter(other -> count(other.graph(), pattern) > 0 && count(pattern.graph(), other) > 0))
                    .containsExactly(pattern);
        });
        assertThat(generate(graph, 4, 6, 15))
                .map(GmlWriter::text)
                .isEqualTo(patterns.stream().map(GmlWriter::text).toList());
    }

    /** Among 100 vertices, one complete graph on four holds each of the six connected graphs of that size 24 times. */
    @Test
    void everyCandidateIsFoundWhenAllMeetTheRule() {
        assertThat(generate(Shapes.where(100, (a, b) -> b < 4), 4, 5, 100))
                .map(pattern -> pattern.graph().edgeCount())
                .containsExactlyInAnyOrder(3, 3, 4, 4, 5, 6);
    }

    /** With six it is 360 times, which is over the number of vertices; with three 6, which is under its root. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void noneIsSelectedWhenAllAreTooRareOrTooFrequent(int clique) {
        assertThat(generate(Shapes.where(100, (a, b) -> b < clique), Math.min(4, clique), 4, 100))
                .isEmpty();
    }
}
