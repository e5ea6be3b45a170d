package org.hopsbench.feature;

import java.util.function.Function;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.exact.SearchProbe;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.level.Probe;
import org.hopsbench.mine.spanning.ForestProbe;
import org.hopsbench.mine.spanning.SpanningTreeMiner;

/** How a pattern is looked for in a graph. Each is monotone: with a pattern, it finds all that the pattern contains. */
public final class Operator {
    public static final Operator EXACT = new Operator("exact", SearchProbe::new);

    private final String name;
    private final Function<MiningRun, Probe> probes;

    private Operator(String name, Function<MiningRun, Probe> probes) {
        this.name = name;
        this.probes = probes;
    }

    /** The miner's own operator if that is monotone, and otherwise the exact one. */
    public static Operator of(Miner miner) {
        return miner instanceof SpanningTreeMiner sampler
                ? new Operator(miner.name(), run -> new ForestProbe(run, sampler.boosted()))
                : EXACT;
    }

    /** Whether the miner's operator finds more than the miner does, whose own test may miss a part of a pattern that it finds. */
    public static boolean replacesTestOf(Miner miner) {
        return miner.probabilistic() && of(miner).equals(EXACT);
    }

    Probe probe(MiningRun run) {
        return probes.apply(run);
    }

    @Override
    public String toString() {
        return name;
    }
}
