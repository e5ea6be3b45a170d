package org.hopsbench.mine.reafum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsbench.mine.reafum.ReafumTest.OPTIONS;
import static org.hopsbench.mine.reafum.ReafumTest.PLANTED;
import static org.hopsbench.mine.reafum.ReafumTest.UNRESTRICTED;
import static org.hopsbench.mine.reafum.ReafumTest.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.hopsbench.core.Deadline;
import org.hopsbench.generate.PlantedDatabase;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.Tiny;
import org.hopsbench.mine.shape.Labels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The steps of the miner, one by one. */
class StepsTest {
    @ParameterizedTest
    @MethodSource("org.hopsbench.mine.reafum.ReafumTest#seeds")
    void growthMeetsEveryFrequentSetAndConsensusPicksTheMostCentralInstance(int seed) {
        List<Tiny> database = Tiny.database(seed, false);
        List<Graph> graphs = graphs(database);
        int edits = 1 + seed % 4;
        IndexedDatabase indexed = new IndexedDatabase(graphs);
        WorkerPool pool = new WorkerPool(indexed, 1, Deadline.NONE);
        Map<Set<Integer>, Tally> grown = new HashMap<>();
        new Growth(
                        indexed.stars[0],
                        new SimilarVertices(indexed.stars, 0, Integer.MAX_VALUE),
                        new SupportCache(pool, graphs.size(), 3, UNRESTRICTED.withEdits(edits)),
                        pool,
                        OPTIONS,
                        false)
                .run(level -> level.forEach((place, tally) -> grown.put(
                        Arrays.stream(place.vertices)
                                .mapToObj(graphs.get(0)::inputIndex)
                                .collect(Collectors.toSet()),
                        tally)));
        Map<Set<Integer>, Tiny> expected = Oracle.induced(database.get(0), 4);
        Map<String, Boolean> frequent = new HashMap<>();
        expected.values()
                .removeIf(part ->
                        !frequent.computeIfAbsent(part.identity(), key -> Oracle.support(part, database, edits) >= 3));
        assertThat(grown.keySet()).isEqualTo(expected.keySet());
        for (Tally tally : Set.copyOf(grown.values())) {
            List<Tiny> forms = new ApproximatePattern(tally, 0, indexed)
                    .instances().stream()
                            .map(instance -> Tiny.of(instance.form()))
                            .toList();
            ToIntFunction<Tiny> total = form -> forms.stream()
                    .mapToInt(other -> Oracle.mappingDistance(form, other))
                    .sum();
            Labels labels = indexed.database.labels();
            Tiny dominant = Tiny.of(Consensus.of(tally, indexed.database, WorkerPool.Tools.of(indexed, Deadline.NONE))
                    .shape()
                    .graph(labels::vertexName, labels::edgeName));
            assertThat(forms).extracting(Tiny::identity).contains(dominant.identity());
            assertThat(total.applyAsInt(dominant))
                    .isEqualTo(forms.stream().mapToInt(total).min().orElseThrow());
        }
    }

    /** Larger trees than above, with so many labels that the surroundings rule places out. */
    @Test
    void theSearchListsNoInstanceTwiceAndFindsEveryPlantedCopy() {
        IndexedDatabase indexed = new IndexedDatabase(PLANTED.graphs());
        WorkerPool.Tools tools = WorkerPool.Tools.of(indexed, Deadline.NONE);
        for (PlantedDatabase.Copy copy : PLANTED.copies()) {
            Graph pattern = PLANTED.patterns().get(copy.pattern());
            tools.builder().copy(pattern, indexed.database.labels());
            Seed seed = Seed.of(
                    tools.builder(),
                    new int[pattern.vertexCount()],
                    new SimilarVertices(indexed.stars, 0, Integer.MAX_VALUE));
            List<List<Integer>> images = new ArrayList<>();
            tools.search()
                    .target(seed)
                    .forEach(
                            copy.graph(),
                            4,
                            (image, edits) -> images.add(Arrays.stream(image)
                                    .map(w -> w < 0
                                            ? w
                                            : PLANTED.graphs().get(copy.graph()).inputIndex(w))
                                    .boxed()
                                    .toList()));
            Integer[] planted = new Integer[pattern.vertexCount()];
            for (int v = 0; v < planted.length; v++) {
                planted[tools.builder().position(v)] = copy.vertices().get(pattern.inputIndex(v));
            }
            assertThat(images).doesNotHaveDuplicates().contains(List.of(planted));
        }
    }

    @ParameterizedTest
    @MethodSource("org.hopsbench.mine.reafum.ReafumTest#seeds")
    void eachRepresentativeHasTheBestScoreOfTheRemainingGraphs(int seed) {
        List<Tiny> database = Tiny.database(seed, false);
        List<Integer> order = Reafum.DEFAULT
                .withEdits(0)
                .withRepresentatives(99)
                .mine(graphs(database), OPTIONS.withMaxVertices(1))
                .representatives();
        assertThat(order).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
        for (int round = 0; round < order.size(); round++) {
            List<Integer> picked = order.subList(0, round);
            List<Integer> rest = order.subList(round, order.size());
            double[] scores = rest.stream()
                    .mapToDouble(g -> meanDistance(database, g, picked) - meanDistance(database, g, rest))
                    .toArray();
            assertThat(scores[0]).isCloseTo(Arrays.stream(scores).max().orElseThrow(), within(1e-9));
        }
    }

    @Test
    void similarVerticesAreThoseWithinTheRadiusAndThePartner() {
        Graph own = PLANTED.graphs().get(0);
        Graph other = PLANTED.graphs().get(1);
        Stars[] stars = new IndexedDatabase(PLANTED.graphs()).stars;
        MappingDistance distance = new MappingDistance(Deadline.NONE.poller());
        SimilarVertices similar = new SimilarVertices(stars, 0, 3);
        int[] partners = distance.partners(stars[0], stars[1]);
        for (int v = 0; v < own.vertexCount(); v++) {
            for (int w = 0; w < other.vertexCount(); w++) {
                int apart = Oracle.starDistance(Tiny.of(own), own.inputIndex(v), Tiny.of(other), other.inputIndex(w));
                assertThat(similar.admits(v, 1, w, distance)).isEqualTo(apart <= 3 || partners[v] == w);
            }
        }
    }

    private static double meanDistance(List<Tiny> database, int graph, List<Integer> others) {
        return others.stream()
                .filter(other -> other != graph)
                .mapToInt(other -> Oracle.mappingDistance(database.get(graph), database.get(other)))
                .average()
                .orElse(0);
    }
}
