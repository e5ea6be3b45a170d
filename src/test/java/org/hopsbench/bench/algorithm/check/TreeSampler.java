package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Arc;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Query;
import org.hopsbench.count.Sampler;
import org.hopsbench.count.Task;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/**
 * A plain estimator for trees, with room for mistakes. It gives each vertex a random free neighbour of its parent's
 * image, so k twins among n neighbours weigh n (n − 1) … (n − k + 1).
 *
 * @param slip what is added to each factor of that falling factorial after the first
 */
record TreeSampler(boolean injective, int slip) implements Estimator {
    @Override
    public String name() {
        return "tree-sampler";
    }

    @Override
    public boolean treesOnly() {
        return true;
    }

    @Override
    public Supplier<Sampler> prepare(Task task) {
        Query query = task.query();
        List<Arc> order = new ArrayList<>(query.arcs(task.root()));
        for (int i = 0; i < order.size(); i++) {
            Arc parent = order.get(i);
            query.arcs(parent.head()).stream()
                    .filter(arc -> arc.head() != parent.tail())
                    .forEach(order::add);
        }
        int[] slips = IntStream.range(0, order.size())
                .map(i -> order.subList(0, i).stream().anyMatch(order.get(i)::isTwinOf) ? slip : 0)
                .toArray();
        return () -> rng -> sample(task, order, slips, rng);
    }

    private double sample(Task task, List<Arc> order, int[] slips, Rng rng) {
        Graph graph = task.query().graph();
        int[] image = new int[task.query().size()];
        boolean[] used = new boolean[graph.vertexCount()];
        int[] free = new int[graph.maxDegree()];
        long roots = task.query().candidates(task.root());
        image[task.root()] = Slice.from(roots) + rng.nextInt(Slice.length(roots));
        used[image[task.root()]] = injective;
        double weight = Slice.length(roots);
        for (int i = 0; i < order.size(); i++) {
            Arc arc = order.get(i);
            long block = arc.candidates(image[arc.tail()]);
            int count = 0;
            for (int position = Slice.from(block); position < Slice.to(block); position++) {
                if (!used[graph.neighbourAt(position)]) {
                    free[count++] = graph.neighbourAt(position);
                }
            }
            if (count == 0) {
                return 0;
            }
            image[arc.head()] = free[rng.nextInt(count)];
            used[image[arc.head()]] = injective;
            weight *= count + slips[i];
        }
        return weight;
    }
}
