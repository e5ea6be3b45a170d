package org.hopsbench.mine.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.Labels;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Makes the candidates that have one more leaf than a frequent tree.
 *
 * <p>A leaf can be added at a vertex only if it could be added there to each of the tree's parents, and doing so gives
 * the candidate's other parents. So a few look-ups in {@link Extensions} prune by all parents, however many labels
 * there are, and only survivors need a canonical form. A candidate is made by the first of its parents.
 */
final class LeafGrowth {
    private final Labels labels;
    private final int threshold;
    private final FrequentEdges frequentEdges;
    private final Level level;
    private final ShapeBuilder builder = new ShapeBuilder();
    private final List<Candidate> patterns = new ArrayList<>();
    private final long[] scratch;

    LeafGrowth(MiningRun run, FrequentEdges frequentEdges, Level level) {
        labels = run.database().labels();
        threshold = run.threshold();
        this.frequentEdges = frequentEdges;
        this.level = level;
        scratch = new long[level.patterns().get(0).graphs().length];
    }

    /** May give a candidate twice. */
    void grow(Candidate tree, List<Candidate> made) {
        Shape shape = tree.shape();
        if (shape.edges() == 0) {
            growEdges(tree, made);
            return;
        }
        List<Parent> others = new ArrayList<>();
        int[] orbits = new int[tree.parents().size()];
        for (int u = 0; u < shape.vertices(); u++) {
            if (shape.orbit(u) != u) {
                continue;
            }
            others.clear();
            for (Parent parent : tree.parents()) {
                if (parent.head() != u) {
                    orbits[others.size()] = parent.pattern().shape().orbit(parent.positions(shape, builder)[u]);
                    others.add(parent);
                }
            }
            Extensions first = others.get(0).pattern().extensions;
            long entries = first.at(orbits[0]);
            for (int entry = Slice.from(entries); entry < Slice.to(entries); entry++) {
                long[] graphs = findParents(tree, others, orbits, first.kind(entry))
                        ? Candidate.common(patterns, threshold, scratch)
                        : null;
                if (graphs != null) {
                    made.add(candidate(tree, u, first.kind(entry), others, graphs));
                }
            }
        }
    }

    private boolean findParents(Candidate tree, List<Parent> others, int[] orbits, int kind) {
        patterns.clear();
        patterns.add(tree);
        for (int i = 0; i < others.size(); i++) {
            Candidate parent = others.get(i).pattern().extensions.child(orbits[i], kind);
            if (parent == null || parent.index < tree.index) {
                return false;
            }
            patterns.add(parent);
        }
        return true;
    }

    private Candidate candidate(Candidate tree, int u, int kind, List<Parent> others, long[] graphs) {
        builder.copy(tree.shape());
        int leaf = builder.addVertex(labels.vertexLabel(kind));
        builder.addEdge(u, leaf, labels.edgeLabel(kind));
        Shape shape = builder.shape();
        List<Parent> parents = new ArrayList<>(others.size() + 1);
        parents.add(new Parent(tree, builder.position(u), builder.position(leaf), kind, true));
        for (int i = 0; i < others.size(); i++) {
            Parent old = others.get(i);
            parents.add(new Parent(
                    patterns.get(i + 1), builder.position(old.tail()), builder.position(old.head()), old.kind(), true));
        }
        return new Candidate(shape, graphs, parents);
    }

    private void growEdges(Candidate vertex, List<Candidate> made) {
        int label = vertex.shape().label(0);
        for (int kind : frequentEdges.kinds(label)) {
            builder.clear();
            builder.addVertex(labels.vertexLabel(kind));
            Candidate other = Objects.requireNonNull(level.find(builder.shape()));
            if (other.index >= vertex.index) {
                patterns.clear();
                patterns.addAll(List.of(vertex, other));
                Parent back = new Parent(other, 1, 0, labels.kind(labels.edgeLabel(kind), label), true);
                made.add(candidate(vertex, 0, kind, List.of(back), frequentEdges.graphs(label, kind)));
            }
        }
    }
}
