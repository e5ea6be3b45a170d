package org.hopsbench.feature.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hopsbench.Shapes;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.count.statistics.Groundings;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearningTest {
    @Test
    void theAreaIsTheShareOfPairsInOrderWithTiesAsHalves() {
        Random random = new Random(1);
        double[] scores = random.ints(200, 0, 9).asDoubleStream().toArray();
        IntPredicate positive = i -> (i + (int) scores[i] / 6) % 3 == 0 || scores[i] == 7;
        double wins = IntStream.range(0, 200)
                .filter(positive)
                .boxed()
                .flatMapToDouble(a -> IntStream.range(0, 200)
                        .filter(positive.negate())
                        .mapToDouble(b -> (Math.signum(scores[a] - scores[b]) + 1) / 2))
                .average()
                .orElseThrow();
        assertThat(Roc.area(scores, positive)).isCloseTo(wins, within(1e-12));
    }

    /** Whichever class comes first, which liblinear takes as its positive one. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void regressionFindsTheSignOfAFeature(int parity) {
        BitSet positive = new BitSet();
        IntStream.range(0, 400).filter(i -> i % 2 == parity).forEach(positive::set);
        double[] against = IntStream.range(0, 400)
                .mapToDouble(i -> positive.get(i) ? i % 7 : 1e6 + i)
                .toArray();
        assertThat(Logistic.auc(List.of(against), positive, i -> i >= 300)).isEqualTo(1);
        assertThat(Logistic.auc(List.of(new double[400]), positive, i -> i >= 300))
                .isEqualTo(0.5);
    }

    /** Entity 0 has the places u and v and the kinds 1, 2 and 3; its neighbour has the place u and the kind 1. */
    @ParameterizedTest
    @CsvSource({"true, 1", "false, 2"})
    void aFeatureCountsTheEmbeddingsOfAGroundingThatMeetTheCondition(boolean equal, double each) {
        Graph graph = Shapes.of("e e at=u at=v at=u k=1 k=2 k=1 k=3", "0-8 0-1 0-2 0-3 1-4 0-5 0-6 1-7");
        Pattern pattern = new Pattern("p", Shapes.of("e e at k k", "0-1 0-2 0-3 1-4"));
        Clause clause = new Clause(
                pattern,
                pattern.vertex("0"),
                pattern.vertex("2"),
                List.of(new Clause.Condition(pattern.vertex("3"), pattern.vertex("4"), equal)));
        Groundings groundings = new Groundings(graph, List.of(clause));
        Count count = Counting.count(
                Algorithms.named("exhaustive"),
                Query.of(graph, pattern),
                CountOptions.DEFAULT.withObservation(groundings.observation(clause)));
        assertThat(count.value()).contains(BigDecimal.valueOf(9));
        assertThat(groundings.feature(count)).containsExactly(each, each, each, 0);
        assertThat(groundings.facts().stream()).containsExactly(0, 1, 2);
        assertThat(groundings.folds(2, 1)).isIn(new int[] {0, 0, 1, 1}, new int[] {1, 1, 0, 0});
    }
}
