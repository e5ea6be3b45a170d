package org.hopsbench.bench.data.workload;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * The distinct ways to join one new vertex to some patterns, in random order. Those whose new vertex has a value take
 * turns with those where it has none, since values outnumber labels by far.
 */
final class Attachments {
    /** For one pattern and label. With more possible neighbours, the sets of edges are a random sample. */
    private static final int MOST_NEIGHBOURS_IN_FULL = 9;

    private final Schema schema;
    private final Rng rng;
    private final List<Joint> bare = new ArrayList<>();
    private final List<Joint> valued = new ArrayList<>();
    private final Set<Shape> seen = new HashSet<>();
    private final ShapeBuilder sketch = new ShapeBuilder();

    /** The edges to a new vertex, as pairs of pattern vertex and edge label, and the types that it has yet to take. */
    private static final class Joint {
        final Shape parent;
        final int[] edges;
        final IntList types;
        final int offset;
        int taken;

        Joint(Shape parent, int[] edges, IntList types, int offset) {
            this.parent = parent;
            this.edges = edges;
            this.types = types;
            this.offset = offset;
        }
    }

    Attachments(Schema schema, List<Shape> parents, Rng rng) {
        this.schema = schema;
        this.rng = rng;
        for (Shape parent : parents) {
            IntStream.range(0, schema.labels()).forEach(label -> addJoints(parent, label));
        }
    }

    /** Empty when there are no more. */
    Optional<Shape> next() {
        while (!bare.isEmpty() || !valued.isEmpty()) {
            List<Joint> joints = valued.isEmpty() || (!bare.isEmpty() && rng.nextInt(2) == 0) ? bare : valued;
            Collections.swap(joints, rng.nextInt(joints.size()), joints.size() - 1);
            Joint joint = joints.get(joints.size() - 1);
            sketch.copy(joint.parent);
            int added = sketch.addVertex(joint.types.getInt((joint.offset + joint.taken++) % joint.types.size()));
            for (int i = 0; i < joint.edges.length; i += 2) {
                sketch.addEdge(joint.edges[i], added, joint.edges[i + 1]);
            }
            if (joint.taken == joint.types.size()) {
                joints.remove(joints.size() - 1);
            }
            Shape shape = sketch.shape();
            if (seen.add(shape)) {
                return Optional.of(shape);
            }
        }
        return Optional.empty();
    }

    private void addJoints(Shape parent, int label) {
        int[][] options = IntStream.range(0, parent.vertices())
                .mapToObj(u -> schema.edgeLabels(parent, u, label))
                .toArray(int[][]::new);
        int[] open = IntStream.range(0, options.length)
                .filter(u -> options[u].length > 0)
                .toArray();
        boolean inFull = open.length <= MOST_NEIGHBOURS_IN_FULL;
        for (int set = 1; set < 1 << Math.min(open.length, MOST_NEIGHBOURS_IN_FULL); set++) {
            int number = set;
            // Each number of edges is equally likely in a sample, or it would hold dense sets only.
            int[] neighbours = inFull
                    ? IntStream.range(0, open.length)
                            .filter(i -> (number >> i & 1) != 0)
                            .map(i -> open[i])
                            .toArray()
                    : Arrays.copyOf(shuffled(open), 1 + rng.nextInt(open.length));
            int[] edges = Arrays.stream(neighbours)
                    .flatMap(u -> IntStream.of(u, options[u][rng.nextInt(options[u].length)]))
                    .toArray();
            if (hasRoom(parent, label, edges)) {
                bare.add(new Joint(parent, edges, IntList.of(label), 0));
                IntList types = schema.valued(label);
                if (!types.isEmpty()) {
                    valued.add(new Joint(parent, edges, types, rng.nextInt(types.size())));
                }
            }
        }
    }

    /** Whether some vertex of this label has as many neighbours of each kind. */
    private boolean hasRoom(Shape parent, int label, int[] edges) {
        Long2IntOpenHashMap needed = new Long2IntOpenHashMap();
        for (int i = 0; i < edges.length; i += 2) {
            int other = schema.label(parent.label(edges[i]));
            if (needed.addTo(Slice.of(edges[i + 1], other), 1) >= schema.room(label, edges[i + 1], other)) {
                return false;
            }
        }
        return true;
    }

    private int[] shuffled(int[] items) {
        IntList copy = new IntArrayList(items);
        rng.shuffle(copy);
        return copy.toIntArray();
    }
}
