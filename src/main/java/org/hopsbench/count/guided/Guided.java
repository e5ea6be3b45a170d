package org.hopsbench.count.guided;

import java.util.Optional;
import java.util.function.Supplier;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Sampler;
import org.hopsbench.count.Task;
import org.hopsbench.count.decomposition.AdEstimator;
import org.hopsbench.count.plan.FullModel;

/**
 * Estimates the count of any pattern by sampling where the embeddings are.
 *
 * <p>It filters the candidates, and computes bottom-up along a spanning tree a weight for each candidate arc: roughly
 * the ways in which the pattern can go on below it. An iteration then grows a beam of partial embeddings, closes cycles
 * by intersection, thins the beam at random in favour of high weights, and counts the leaves by formula. Dividing by
 * the probabilities of survival makes the result unbiased whatever the weights are. Pilot runs choose the order of the
 * vertices and the width of the beam.
 *
 * <p>Preparation takes time and memory linear in the candidate arcs, plus a bounded share of the budget for cycles and
 * pilots. An iteration on k vertices with width b handles O(kb) partial embeddings. Where the candidate arcs are too
 * many for the memory or the time, it samples without weights, as {@code ad} does. The root rule plays no other part.
 *
 * @see "Horvitz and Thompson, JASA 47(260), 1952; Fearnhead and Clifford, JRSS B 65(4), 2003"
 * @see "Shin, Song, Park and Han, PVLDB 17(7), 2024, for filtering by short cycles before sampling"
 */
public final class Guided implements Estimator, FullModel {
    private static final Estimator UNGUIDED = new AdEstimator();
    private static final double FILTER_UNTIL = 0.3;
    private static final double MOST_FOR_PREPARATION = 0.85;
    private static final int SWEEPS = 2;
    /** A link takes about 20 bytes. */
    private static final long MOST_LINKS = 1 << 25;

    private static final int STEPS_PER_LINK = 3;

    @Override
    public String name() {
        return "guided";
    }

    @Override
    public String description() {
        return "filters candidates, weighs them by their completions, and grows a random beam of embeddings";
    }

    @Override
    public String citation() {
        return "this project";
    }

    /** While it finds nothing, an iteration takes a millisecond or two. */
    @Override
    public long patience() {
        return 5000;
    }

    @Override
    public Supplier<Sampler> prepare(Task task) {
        Effort effort = new Effort(task);
        effort.limit(MOST_FOR_PREPARATION);
        try {
            return guide(task, effort).orElseGet(() -> UNGUIDED.prepare(task));
        } catch (Effort.OverrunException e) {
            return UNGUIDED.prepare(task);
        }
    }

    /** Empty if the weights would not fit the memory or the time. */
    private static Optional<Supplier<Sampler>> guide(Task task, Effort effort) {
        Skeleton skeleton = new Skeleton(task);
        CandidateSpace space = new CandidateSpace(skeleton, effort);
        space.propagate(FILTER_UNTIL, SWEEPS);
        if (skeleton.hasCycle() && space.size() < 2 * MOST_LINKS) {
            CycleFilters.run(space, FILTER_UNTIL);
        }
        if (space.isEmpty()) {
            return Optional.of(NO_EMBEDDING);
        }
        long links = space.size();
        if (links > MOST_LINKS || (effort.timed() && effort.shareOf(STEPS_PER_LINK * (double) links) > 1)) {
            return Optional.empty();
        }

        Pilot pilot = new Pilot(space, links);
        BeamPlan plan = pilot.choose();
        if (pilot.provedEmpty()) {
            return Optional.of(NO_EMBEDDING);
        }

        return Optional.of(() -> plan.sampler(new Effort(task)));
    }
}
