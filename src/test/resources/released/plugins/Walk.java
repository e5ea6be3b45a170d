import java.util.*;
import java.util.function.Supplier;
import org.hopsbench.count.*;
import org.hopsbench.graph.Slice;

/** Puts each vertex on a random neighbour of its parent's image. The weight is the product of the choices. */
public class Walk implements Estimator {
    public boolean treesOnly() {
        return true;
    }

    public Supplier<Sampler> prepare(Task task) {
        List<Arc> arcs = task.query().treeArcs(task.root());
        long roots = task.query().candidates(task.root());
        return () -> rng -> {
            int[] image = new int[arcs.size() + 1];
            image[task.root()] = rng.nextInt(Slice.from(roots), Slice.to(roots));
            double weight = Slice.length(roots);
            for (Arc arc : arcs) {
                long block = arc.candidates(image[arc.tail()]);
                if (Slice.length(block) == 0) {
                    return 0;
                }
                image[arc.head()] = task.query().graph().neighbourAt(rng.nextInt(Slice.from(block), Slice.to(block)));
                weight *= Slice.length(block);
            }
            return Arrays.stream(image).distinct().count() == image.length ? weight : 0;
        };
    }
}
