package org.hopsbench.generate;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;

/**
 * The synthetic social graphs of the graph sampling paper.
 *
 * <p>Each {@code person} has a leaf {@code man} (40%) or {@code woman}, and leaves {@code salary} and {@code
 * satisfaction} valued low, mid or high. A vertex {@code married} joins a man and a woman for 70% of the people, and a
 * vertex {@code friends} joins each pair of friends. The values are uniform and independent.
 *
 * @see "Ravkic, Žnidaršič, Ramon and Davis, DMKD 32(4), 2018, Section 9"
 */
public final class PeopleGraphs {
    private static final List<String> LEVELS = List.of("low", "mid", "high");

    private PeopleGraphs() {}

    /** Friendships by preferential attachment. */
    public static Graph powerLaw(int people, int friendships, long seed) {
        Rng rng = new Rng(seed);
        return build(people, RandomGraphs.attachedPairs(people, friendships, rng), rng);
    }

    /** Friendships drawn uniformly. */
    public static Graph uniform(int people, int friendships, long seed) {
        Rng rng = new Rng(seed);
        return build(people, RandomGraphs.uniformPairs(people, friendships, rng), rng);
    }

    private static Graph build(int people, IntList friends, Rng rng) {
        GraphBuilder builder = new GraphBuilder();
        List<Integer> persons = IntStream.range(0, people)
                .mapToObj(i -> builder.addVertex("person"))
                .collect(Collectors.toCollection(ArrayList::new));
        rng.shuffle(persons);
        int men = (int) (people * 4L / 10);
        for (int i = 0; i < people; i++) {
            builder.addEdge(persons.get(i), builder.addVertex(i < men ? "man" : "woman"));
            builder.addEdge(persons.get(i), builder.addVertex("salary", LEVELS.get(rng.nextInt(LEVELS.size()))));
            builder.addEdge(persons.get(i), builder.addVertex("satisfaction", LEVELS.get(rng.nextInt(LEVELS.size()))));
        }
        for (int i = 0; i < people * 35L / 100; i++) {
            link(builder, "married", persons.get(i), persons.get(men + i));
        }
        for (int i = 0; i < friends.size(); i += 2) {
            link(builder, "friends", friends.getInt(i), friends.getInt(i + 1));
        }
        return builder.build();
    }

    private static void link(GraphBuilder builder, String label, int a, int b) {
        int link = builder.addVertex(label);
        builder.addEdge(a, link);
        builder.addEdge(link, b);
    }
}
