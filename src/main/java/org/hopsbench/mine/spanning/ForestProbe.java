package org.hopsbench.mine.spanning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hopsbench.mine.level.Candidate;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.level.Probe;
import org.hopsbench.mine.shape.Shape;

/** The operator of {@link PsMiner} or {@link BpsMiner}, for trees. */
public final class ForestProbe implements Probe {
    private final MiningRun run;
    private final boolean boosted;
    /** The one graph that the matcher knows. */
    private final List<GuidanceTree> current = new ArrayList<>();

    private final SubtreeMatcher matcher;

    public ForestProbe(MiningRun run, boolean boosted) {
        this.run = run;
        this.boosted = boosted;
        matcher = new SubtreeMatcher(run, current);
    }

    @Override
    public void turnTo(int graph, long stream) {
        List<Bag> bags = Bag.sampled(run, graph, stream, boosted ? Region::bags : Region::components);
        current.clear();
        current.add(new GuidanceTree(
                run.database().graph(graph),
                boosted ? bags : PsMiner.distinct(run, graph, bags),
                run.database().labels()));
    }

    @Override
    public BooleanSupplier test(Shape shape) {
        Matcher.Trial trial = matcher.trial(Candidate.alone(shape));
        return () -> trial.occursIn(0);
    }
}
