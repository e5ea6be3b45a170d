package org.hopsbench.count.exact;

import java.math.BigInteger;
import org.hopsbench.count.ExactCounter;
import org.hopsbench.count.Task;
import org.hopsbench.count.plan.RootSplit;

/**
 * Counts exactly while visiting as few embeddings as it can.
 *
 * <p>It filters the candidates to arc consistency, folds pendant parts that cannot collide with the rest into weights
 * on their parent's images, searches what remains in an order chosen by estimated cost, and counts the leaves of that
 * by formula. Homomorphisms of a tree fold completely, in linear time. The search is exponential in the number of
 * inner vertices at worst. Counts have arbitrary precision.
 *
 * @see "Bi, Chang, Lin, Qin and Zhang, SIGMOD 2016, for the split into core, forest and leaves"
 */
public final class Exact implements ExactCounter {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "filters candidates, folds pendant trees, and counts leaves by formula";
    }

    @Override
    public String citation() {
        return "this project";
    }

    @Override
    public boolean countsHomomorphisms() {
        return true;
    }

    @Override
    public BigInteger count(Task task) {
        CandidateSets candidates = new CandidateSets(task.query(), task.deadline());
        if (candidates.anyEmpty()) {
            return BigInteger.ZERO;
        }
        Folding folding = new Folding(task.query(), candidates, task.deadline());
        CorePlan plan = new CorePlan(task.query(), candidates, folding, task.deadline());
        return RootSplit.sum(
                task,
                candidates.of(plan.order[0]).stream().toArray(),
                () -> new CoreSearch(task, plan, candidates, folding)::count);
    }
}
