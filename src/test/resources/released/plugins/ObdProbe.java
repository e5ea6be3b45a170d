import org.hopsbench.core.Rng;
import org.hopsbench.count.*;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.*;

/** A matching operator made of an estimator: a tree occurs if one of k iterations of OBD finds it. */
public class ObdProbe implements MatchingOperator {
    public Test prepare(Graph graph, MiningOptions options, Rng unused) {
        CountingAlgorithm obd = Algorithms.named("obd");
        CountOptions budget = CountOptions.DEFAULT.withBudget(Budget.iterations(options.samples()));
        return (tree, rng) -> {
            Count count = Counting.count(obd, Query.of(graph, tree), budget.withSeed(rng.nextLong()));
            return count.successes() > 0;
        };
    }
}
