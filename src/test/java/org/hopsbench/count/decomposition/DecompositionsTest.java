package org.hopsbench.count.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hopsbench.Shapes;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.junit.jupiter.api.Test;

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
                assertThat(classes.get().stream()
                                .flatMapToInt(IntList::intStream)
                                .sorted()
                                .toArray())
                        .isEqualTo(IntStream.range(0, classOf.length).toArray());
                IntStream.range(0, classes.get().size())
                        .forEach(i -> classes.get().get(i).forEach((int u) -> classOf[u] = i));
                assertThat(isValid(shape, classOf)).as(Shapes.text(shape)).isTrue();
            }
        }
        assertThat(found).isBetween(30, 110);
    }

    @Test
    void aTreeSplitsIntoItsRootAndTheChildrenOfEachVertex() {
        assertThat(Decompositions.find(Shapes.of("_ _ _ _ _", "0-1 1-2 1-3 3-4"), 1, Deadline.NONE)
                        .orElseThrow())
                .containsExactly(IntList.of(1), IntList.of(0, 2, 3), IntList.of(4));
    }
}
