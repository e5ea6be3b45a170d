package org.hopsbench.mine.reafum;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Labels;
import org.hopsbench.mine.shape.Shape;

/**
 * Finds a pattern's dominant form: the instance with the least total mapping distance to all instances, one from each
 * supporting graph. Ties go to the form with fewer edits.
 *
 * <p>Paired stars can agree in no more labels than the two graphs share, which bounds all totals from below in linear
 * time. Forms are tried in the order of that bound, so few of the quadratically many distances are computed.
 *
 * @see "Li and Wang, SDM 2015, Algorithm 7"
 */
final class Consensus {
    /** What stars can agree in; and the items of each sort, whatever their labels. */
    private enum Trait {
        ROOT(0),
        LEAF(1),
        EDGE(2),
        ANY_ROOT(3),
        ANY_ARC(4);

        private final int tag;

        Trait(int tag) {
            this.tag = tag;
        }
    }

    /** Instances of one shape. */
    private static final class Form {
        private final Seed seed;
        private final Stars stars;
        private final int edits;
        private final int[] traits;
        private int votes;
        private long bound;

        Form(Seed seed, int edits, Labels labels) {
            this.seed = seed;
            this.edits = edits;
            stars = new Stars(FlatGraph.of(seed.shape(), labels), labels);
            traits = traits(stars);
        }

        long items() {
            return stars.size() + 2L * stars.leafLabel.length;
        }
    }

    private Consensus() {}

    static Seed of(Tally tally, FlatDatabase database, WorkerPool.Tools tools) {
        List<Form> forms = forms(tally, database, tools);
        bound(forms);
        forms.sort(Comparator.comparingLong(form -> form.bound));
        Form best = forms.get(0);
        long least = Long.MAX_VALUE;
        for (Form form : forms) {
            if (form.bound > least) {
                break;
            }
            long total = 0;
            for (int i = 0; i < forms.size() && total <= least; i++) {
                total += (long) forms.get(i).votes * tools.distance().between(form.stars, forms.get(i).stars);
            }
            if (total < least || (total == least && form.edits < best.edits)) {
                best = form;
                least = total;
            }
        }
        return best.seed;
    }

    private static List<Form> forms(Tally tally, FlatDatabase database, WorkerPool.Tools tools) {
        Seed seed = tally.seed();
        InstanceSearch.Target target = tools.search().target(seed);
        Map<Shape, Form> forms = new LinkedHashMap<>();
        for (int entry = 0; entry < tally.support(); entry++) {
            int edits = tally.edits(entry);
            Seed variation = seed;
            if (edits > 0) {
                int[] origins = InstanceShapes.draw(
                        seed.shape(),
                        tally.image(entry, target),
                        database.graph(tally.graph(entry)),
                        database.labels(),
                        tools.builder());
                Arrays.setAll(origins, v -> seed.origin()[origins[v]]);
                variation = Seed.of(tools.builder(), origins, seed.similarity());
            }
            Seed first = variation;
            forms.computeIfAbsent(first.shape(), shape -> new Form(first, edits, database.labels())).votes++;
        }
        return new ArrayList<>(forms.values());
    }

    /** Two graphs are at least as far apart as the larger has roots, leaves and arcs, less the labels that they share. */
    private static void bound(List<Form> forms) {
        Long2LongOpenHashMap holders = new Long2LongOpenHashMap();
        long votes = 0;
        long items = 0;
        for (Form form : forms) {
            forEachCopy(form.traits, (copy) -> holders.addTo(copy, form.votes));
            votes += form.votes;
            items += form.votes * form.items();
        }
        for (Form form : forms) {
            // The larger of two numbers is their sum less what they share. Each arc is a leaf and an edge.
            form.bound = items + votes * form.items();
            forEachCopy(
                    form.traits,
                    copy -> form.bound -= holders.get(copy) * (Slice.from(copy) == code(Trait.ANY_ARC, 0) ? 2 : 1));
        }
    }

    /** Numbers the copies of each trait, so that multisets intersect as sets do. */
    private static void forEachCopy(int[] traits, LongConsumer action) {
        for (int i = 0, copy = 0; i < traits.length; i++) {
            copy = i > 0 && traits[i] == traits[i - 1] ? copy + 1 : 0;
            action.accept(Slice.of(traits[i], copy));
        }
    }

    private static int[] traits(Stars stars) {
        IntArrayList traits = new IntArrayList();
        for (int label : stars.graph.label) {
            traits.add(code(Trait.ROOT, label));
            traits.add(code(Trait.ANY_ROOT, 0));
        }
        for (int arc = 0; arc < stars.leafLabel.length; arc++) {
            traits.add(code(Trait.LEAF, stars.leafLabel[arc]));
            traits.add(code(Trait.EDGE, stars.edgeLabel[arc]));
            traits.add(code(Trait.ANY_ARC, 0));
        }
        int[] sorted = traits.toIntArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private static int code(Trait trait, int label) {
        return label << 3 | trait.tag;
    }
}
