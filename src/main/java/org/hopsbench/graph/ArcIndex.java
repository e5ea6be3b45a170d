package org.hopsbench.graph;

import static org.hopsbench.graph.LabelIndex.ANY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Internal;

/**
 * A graph's arcs by <em>relation</em>: a direction, an edge's name and a name of the head, each name possibly "any".
 *
 * <p>A vertex's neighbours in one relation are an ascending block of one array, in which an arc occurs once for each of
 * its relations. So a direction, a wildcard or one of several labels is looked up as a plain label is. The vertices keep
 * the graph's numbering. Immutable.
 */
@Internal
public final class ArcIndex {
    final Adjacency arcs;
    final BlockIndex blocks;

    private final LabelIndex labels;
    private final Layout layout;
    private final Alphabet relationNames;
    private final Long2IntOpenHashMap relations = new Long2IntOpenHashMap();
    /** Each relation's arcs again, as {@link Pairs}, so that merging reads memory in order. */
    private final List<LongArrayList> pairs = new ArrayList<>();
    /** The longest block by relation and name of the tail. */
    private final Long2IntOpenHashMap largest = new Long2IntOpenHashMap();

    /** Which relations are listed for the names of edges, or for those of heads. */
    public enum Keys {
        NAMES,
        WILDCARD,
        BOTH
    }

    /**
     * What an index lists. Patterns of one sort need one layout, which spares the memory of the others.
     *
     * @param directed whether arcs that leave a vertex are kept apart from those that enter it
     */
    public record Layout(boolean directed, Keys edges, Keys heads) {}

    /** A graph in which the edge label {@code firstLabel + i} finds the arcs of selection i. All its vertices have label 0. */
    public record View(Graph graph, int firstLabel) {}

    ArcIndex(LabelIndex labels, Layout layout) {
        this.labels = labels;
        this.layout = layout;
        relations.defaultReturnValue(-1);
        int n = labels.graph.vertexCount();
        int[] offsets = new int[n + 1];
        IntArrayList heads = new IntArrayList(2 * labels.graph.edgeCount());
        IntArrayList relationAt = new IntArrayList(2 * labels.graph.edgeCount());
        LongArrayList entries = new LongArrayList();
        for (int v = 0; v < n; v++) {
            list(v, entries);
            for (int i = 0; i < entries.size(); i++) {
                if (i == 0 || entries.getLong(i) != entries.getLong(i - 1)) {
                    relationAt.add(Slice.from(entries.getLong(i)));
                    heads.add(Slice.to(entries.getLong(i)));
                    pairs.get(relationAt.topInt()).add(Slice.of(v, heads.topInt()));
                }
            }
            offsets[v + 1] = heads.size();
            noteBlocks(v, relationAt.elements(), offsets[v], offsets[v + 1]);
        }
        pairs.forEach(LongArrayList::trim);
        relationNames = Alphabet.numbered(size());
        arcs = new Adjacency(
                offsets,
                Adjacency.trimmed(heads.elements(), heads.size()),
                Adjacency.trimmed(relationAt.elements(), heads.size()));
        // Every relation occurs, so its number is that of its kind.
        blocks = new BlockIndex(labels.unlabelled, arcs);
    }

    /** The relation's number, or -1 if no arc is in it. The layout must list it. */
    public int relation(boolean outwards, int edgeName, int headName) {
        return relations.get(key(outwards, edgeName, headName));
    }

    /**
     * The graph in which to search for a pattern with these arcs. If each is a stretch of this index, it is a view that
     * copies nothing. Otherwise their arcs are merged into a new array, in time for the relations that they name.
     */
    public View select(List<Selection> selections, Deadline deadline) {
        if (selections.stream().allMatch(Selection::isStretch)) {
            Blocks selected = new SelectedBlocks(this, selections, deadline.poller());
            return new View(labels.graph.view(labels.unlabelled, relationNames, arcs, selected), size());
        }
        MergedBlocks merged = new MergedBlocks(this, selections, deadline.poller());
        return new View(
                labels.graph.view(labels.unlabelled, Alphabet.numbered(selections.size()), merged.arcs, merged), 0);
    }

    /** The number of relations. */
    int size() {
        return pairs.size();
    }

    /** The relation's arcs from a range of tails. */
    Pairs pairs(int relation, long tails) {
        long[] all = pairs.get(relation).elements();
        return new Pairs(all, firstOf(all, Slice.from(tails)), firstOf(all, Slice.to(tails)));
    }

    private static int firstOf(long[] pairs, int tail) {
        int found = Arrays.binarySearch(pairs, Slice.of(tail, 0));
        return found < 0 ? -found - 1 : found;
    }

    int largest(int relation, int tailName) {
        return tailName == ANY ? blocks.largest(0, relation) : largest.get(Slice.of(relation, tailName));
    }

    /** Lists the vertex's arcs as pairs of relation and head, ascending and with repeats. */
    private void list(int v, LongArrayList entries) {
        entries.clear();
        Graph graph = labels.graph;
        for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
            listEdge(true, labels.namesAt(v, i, true), graph.neighbourAt(i), entries);
            if (graph.isDirected()) {
                listEdge(false, labels.namesAt(v, i, false), graph.neighbourAt(i), entries);
            }
        }
        Arrays.sort(entries.elements(), 0, entries.size());
    }

    private void listEdge(boolean outwards, int[] names, int head, LongArrayList entries) {
        if (layout.edges() != Keys.NAMES && names.length > 0) {
            listHead(outwards, ANY, head, entries);
        }
        for (int i = 0; layout.edges() != Keys.WILDCARD && i < names.length; i++) {
            listHead(outwards, names[i], head, entries);
        }
    }

    private void listHead(boolean outwards, int edgeName, int head, LongArrayList entries) {
        if (layout.heads() != Keys.NAMES) {
            entries.add(Slice.of(number(key(outwards, edgeName, ANY)), head));
        }
        if (layout.heads() != Keys.WILDCARD) {
            for (int name : labels.namesOf(head)) {
                entries.add(Slice.of(number(key(outwards, edgeName, name)), head));
            }
        }
    }

    private int number(long key) {
        int relation = relations.get(key);
        if (relation < 0) {
            relation = size();
            relations.put(key, relation);
            pairs.add(new LongArrayList());
        }
        return relation;
    }

    private long key(boolean outwards, int edgeName, int headName) {
        long names = Slice.of(edgeName + 1, headName + 1);
        return outwards || !layout.directed() ? names : ~names;
    }

    private void noteBlocks(int v, int[] relationAt, int first, int end) {
        for (int from = first, to = first; from < end; from = to) {
            while (to < end && relationAt[to] == relationAt[from]) {
                to++;
            }
            for (int name : labels.namesOf(v)) {
                long key = Slice.of(relationAt[from], name);
                if (largest.get(key) < to - from) {
                    largest.put(key, to - from);
                }
            }
        }
    }
}
