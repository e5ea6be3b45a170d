package org.hopsbench.count.guided;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hopsbench.core.Rng;

/**
 * Chooses the width of the beam and the order of the vertices by trying them. Its samples are thrown away, so no choice
 * can bias the estimate.
 */
final class Pilot {
    private static final int NARROWEST = 4;
    private static final int MOST_IMAGES = 1 << 19;
    /** The beam doubles until an iteration takes this share of a time budget, which leaves enough for an interval. */
    private static final double TIMED_ITERATION = 0.006;

    private static final double UNTIMED_ITERATION = 0.001;
    /** Without a time budget, iterations stay cheap: the beam widens only until their spread is below this. */
    private static final double STEADY = 0.05;
    /** With a spread below this, other orders are not worth trying. */
    private static final double GOOD = 0.002;

    private static final double RACE_SHARE = 0.2;
    private static final double RACE_UNTIL = 0.6;
    private static final int RUNS = 4;
    private static final List<Closure> CLOSURES = List.of(Closure.values());
    private static final int MOST_ENTRANTS = 12;
    private static final int FINALISTS = 3;
    private static final long MOST_LINKS_HELD = 1 << 24;

    private final CandidateSpace space;
    private final Effort effort;
    private final long links;
    private final Orders orders;
    private final List<Leaves.Group> leaves;
    private final Rng rng = new Rng(0);
    /** Samples are kept in units of 2 to this power, which the first success sets. */
    private int unit = Integer.MIN_VALUE;

    private boolean provedEmpty;

    /** A plan with the samples that it has given. */
    private final class Entrant {
        private final BeamPlan plan;
        private final Beam beam;
        private final DoubleArrayList samples = new DoubleArrayList();
        private long steps;

        Entrant(BeamPlan plan) {
            this.plan = plan;
            beam = plan.beam(effort);
        }

        Entrant run(int times) {
            long before = effort.steps();
            for (int i = 0; i < times && (samples.isEmpty() || !effort.timed() || effort.used() < RACE_UNTIL); i++) {
                double sample = beam.sample(rng);
                beam.deadEnd().ifPresent(orders::blame);
                unit = unit == Integer.MIN_VALUE && sample > 0 ? beam.exponent() + Math.getExponent(sample) : unit;
                samples.add(sample > 0 ? Math.min(0x1p900, Math.scalb(sample, beam.exponent() - unit)) : 0);
            }
            steps += effort.steps() - before;
            return this;
        }

        boolean mostlyFails() {
            return 2 * successes() < samples.size();
        }

        private long successes() {
            return samples.doubleStream().filter(sample -> sample > 0).count();
        }

        double cost() {
            return (double) steps / samples.size();
        }

        /**
         * From 0 to 1, and about a quarter of the relative variance while that is small. Unlike the variance it also
         * exposes a plan whose samples agree with each other but miss what other plans have found.
         */
        double spread(double mean) {
            double sum = 0;
            for (int i = 0; i < samples.size(); i++) {
                double gap = mean > 0 ? (samples.getDouble(i) - mean) / (samples.getDouble(i) + mean) : 1;
                sum += gap * gap;
            }
            return sum / samples.size();
        }

        /** Like variance times cost, so the lowest gives the least error in a given time. */
        double loss(double mean) {
            double spread = spread(mean);
            // The cost is that of a success, or else a plan would gain by failing early.
            return spread / (1.01 - spread) * cost() * samples.size() / (successes() + 0.1);
        }
    }

    Pilot(CandidateSpace space, long links) {
        this.space = space;
        this.links = links;
        effort = space.effort;
        orders = new Orders(space);
        leaves = Leaves.groups(space.skeleton, effort);
    }

    BeamPlan choose() {
        double before = effort.used();
        BeamPlan plan = plan(0, orders.get(0), NARROWEST);
        double weighing = effort.used() - before;
        effort.limit(1);
        Entrant first = widen(plan);
        if (first.beam.wasComplete()) {
            provedEmpty = first.beam.wasExact() && first.samples.getDouble(0) == 0;
            return first.plan;
        }
        int width = first.plan.width();
        Entrant trial = new Entrant(plan.withWidth(Math.max(NARROWEST, width / 2))).run(RUNS);
        return trial.spread(mean(List.of(trial))) < GOOD
                ? first.plan
                : race(trial, weighing).withWidth(width);
    }

    /** Whether a pilot run has tried every partial embedding in vain. */
    boolean provedEmpty() {
        return provedEmpty;
    }

    private BeamPlan plan(int variant, int[] order, int width) {
        Closure closure = CLOSURES.get(variant % CLOSURES.size());
        OrderedVertex[] levels = Weights.levels(space, order, closure);
        return new BeamPlan(space.query, List.of(levels), leaves, width);
    }

    private Entrant widen(BeamPlan narrowest) {
        for (int width = NARROWEST; ; width *= 2) {
            double before = effort.used();
            Entrant provider = new Entrant(narrowest.withWidth(width)).run(effort.timed() ? 1 : 2 * RUNS);
            double expected = effort.shareOf(provider.cost());
            // The clock corrects the count of steps, but within bounds, since a pause would mislead it.
            boolean enough = effort.timed()
                    ? Math.min(effort.used() - before, 2 * expected) > TIMED_ITERATION || effort.used() > 0.8
                    : expected > UNTIMED_ITERATION || provider.spread(mean(List.of(provider))) < STEADY;
            if (enough
                    || provider.beam.wasComplete()
                    || 2 * width * narrowest.levels().size() > MOST_IMAGES) {
                return provider;
            }
        }
    }

    private BeamPlan race(Entrant first, double weighing) {
        double start = effort.used();
        double share = Math.min(RACE_SHARE, RACE_UNTIL - start);
        int variants = space.skeleton.hasCycle() ? MOST_ENTRANTS : Math.min(FINALISTS, orders.count());
        List<Entrant> providers = new ArrayList<>(List.of(first));
        while (providers.size() < variants && (providers.size() + 1) * links < MOST_LINKS_HELD) {
            boolean failing = providers.stream().allMatch(Entrant::mostlyFails);
            if (effort.used() + weighing > (failing ? RACE_UNTIL : start + 0.75 * share)) {
                break;
            }
            int variant = providers.size();
            Optional<int[]> remedy = failing ? orders.remedy() : Optional.empty();
            int[] order = remedy.orElseGet(() -> orders.get(variant % orders.count()));
            providers.add(new Entrant(plan(variant, order, first.plan.width())).run(RUNS));
        }
        for (int left = Math.min(FINALISTS, providers.size()); left > 1; left--) {
            rank(providers);
            for (int i = 0; i < left && effort.used() < start + share; i++) {
                providers.get(i).run(RUNS);
            }
        }
        rank(providers);

        return providers.get(0).plan;
    }

    private static void rank(List<Entrant> providers) {
        double mean = mean(providers);
        providers.sort(Comparator.comparingDouble(provider -> provider.loss(mean)));
    }

    private static double mean(List<Entrant> providers) {
        double sum = 0;
        int count = 0;
        for (Entrant provider : providers) {
            for (int i = 0; i < provider.samples.size(); i++, count++) {
                sum += provider.samples.getDouble(i);
            }
        }
        return sum / count;
    }
}
