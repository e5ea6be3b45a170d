package org.hopsbench.count.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hopsbench.Shapes;
import org.hopsbench.bench.data.workload.ConnectedGraphs;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompositionsTest {
    /** Classes are independent, and a vertex's later neighbours lie in one class. */
    private static boolean isValid(Graph shape, int[] classOf) {
        return IntStream.range(0, classOf.length)
                .allMatch(u -> Arrays.stream(shape.neighbours(u)).noneMatch(w -> classOf[w] == classOf[u])
                        && Arrays.stream(shape.neighbours(u))
                                        .map(w -> classOf[w])
                                        .filter(other -> other > classOf[u])
                                        .distinct()
                                        .count()
                                <= 1);
    }

    private static boolean exists(Graph shape, int[] classOf, int u) {
        if (u == classOf.length) {
            return isValid(shape, classOf);
        }
        return IntStream.range(0, classOf.length).anyMatch(chosen -> {
            classOf[u] = chosen;
            return Arrays.stream(shape.neighbours(u)).noneMatch(w -> w < u && classOf[w] == chosen)
                    && exists(shape, classOf, u + 1);
        });
    }

    @Test
    void findsAValidDecompositionExactlyWhenBruteForceDoes() {
        Random random = new Random(1);
        int found = 0;
        for (int round = 0; round < 120; round++) {
            Graph shape = Shapes.where(4 + random.nextInt(3), (a, b) -> random.nextInt(5) < 2);
            int[] classOf = new int[shape.vertexCount()];
            Optional<List<IntList>> classes = Decompositions.find(shape, 0, Deadline.NONE);
            assertThat(classes.isPresent()).as(Shapes.text(shape)).isEqualTo(exists(shape, classOf, 0));
            if (classes.isPresent()) {
                found++;
                assertValid(shape, classes.get());
            }
        }
        assertThat(found).isBetween(30, 110);
    }

    /** The numbers of connected graphs are sequence A001349 of the OEIS. */
    @ParameterizedTest
    @CsvSource({"5, 21", "6, 112", "7, 853", "8, 11117"})
    void bothSearchesAgreeOnAllConnectedGraphs(int vertices, int graphs) {
        List<Graph> shapes = ConnectedGraphs.all(vertices);
        assertThat(shapes).hasSize(graphs).allMatch(Graph::isConnected);
        for (Graph shape : shapes) {
            Optional<List<IntList>> greedy = Decompositions.find(shape, 0, Deadline.NONE);
            Optional<List<IntList>> exact = LargestDecomposition.find(shape, Deadline.NONE);
            assertThat(greedy.isPresent()).isEqualTo(exact.isPresent());
            if (greedy.isPresent()) {
                assertValid(shape, greedy.get());
                assertValid(shape, exact.orElseThrow());
                assertThat(exact.get().size())
                        .isGreaterThanOrEqualTo(greedy.get().size());
            }
        }
    }

    @Test
    void theExactSearchFindsAsManyClassesAsAnyNumberingHas() {
        for (Graph shape : ConnectedGraphs.all(5)) {
            long most = IntStream.range(0, 3125)
                    .mapToObj(code -> IntStream.of(1, 5, 25, 125, 625)
                            .map(place -> code / place % 5)
                            .toArray())
                    .filter(classOf -> isValid(shape, classOf))
                    .mapToLong(classOf -> Arrays.stream(classOf).distinct().count())
                    .max()
                    .orElse(0);
            assertThat(LargestDecomposition.find(shape, Deadline.NONE).orElse(List.of()))
                    .hasSize((int) most);
        }
    }

    private static void assertValid(Graph shape, List<IntList> classes) {
        int[] classOf = new int[shape.vertexCount()];
        assertThat(classes.stream().flatMapToInt(IntList::intStream).sorted().toArray())
                .isEqualTo(IntStream.range(0, classOf.length).toArray());
        IntStream.range(0, classes.size()).forEach(i -> classes.get(i).forEach((int u) -> classOf[u] = i));
        assertThat(isValid(shape, classOf)).as(Shapes.text(shape)).isTrue();
    }

    @Test
    void aTreeSplitsIntoItsRootAndTheChildrenOfEachVertex() {
        assertThat(Decompositions.find(Shapes.of("_ _ _ _ _", "0-1 1-2 1-3 3-4"), 1, Deadline.NONE)
                        .orElseThrow())
                .containsExactly(IntList.of(1), IntList.of(0, 2, 3), IntList.of(4));
    }
}
