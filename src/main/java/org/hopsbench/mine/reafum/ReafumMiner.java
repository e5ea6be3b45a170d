package org.hopsbench.mine.reafum;

import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.core.Internal;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/** {@link Reafum} as a registered miner, with its settings as keys. Its patterns are {@link ApproximatePattern}s. */
@Internal
public class ReafumMiner implements Miner {
    public static final Key<Integer> EDITS = Key.integer(
                    "edits", 0, Reafum.MOST_EDITS, "The most edits between a pattern of REAFUM and an instance.")
            .withDefault(Reafum.DEFAULT.edits());
    public static final Key<Integer> REPRESENTATIVES =
            Key.count("representatives", "The graphs that REAFUM grows patterns in. Without it, a tenth of all.");
    public static final Key<Integer> MIN_VERTICES = Key.integer(
                    "min-vertices", 1, MiningOptions.MOST_VERTICES, "REAFUM reports no smaller pattern.")
            .withDefault(Reafum.DEFAULT.minVertices());
    private static final Key<Integer> RADIUS = Key.integer(
            "radius",
            0,
            Integer.MAX_VALUE,
            "The star distance within which REAFUM may relabel a vertex. Without it, twice the edits plus 2.");
    public static final Key<Long> MAX_INSTANCES = Key.whole(
                    "max-instances",
                    1,
                    Long.MAX_VALUE,
                    "REAFUM stops rather than hold more instances, of 4 bytes each.")
            .withDefault(Reafum.DEFAULT.maxInstances());
    private static final Key<Boolean> GREEDY = Key.flag("greedy", "Makes reafum the same as reafum-greedy.");

    /** Those of both variants. */
    public static final List<Key<?>> KEYS = List.of(EDITS, REPRESENTATIVES, MIN_VERTICES, RADIUS, MAX_INSTANCES);

    private final Reafum reafum;

    /** The variant that grows each pattern one way only. */
    @Internal
    public static final class Greedy extends ReafumMiner {
        public Greedy() {
            super(Reafum.DEFAULT.withGreedy(true));
        }
    }

    public ReafumMiner() {
        this(Reafum.DEFAULT);
    }

    public ReafumMiner(Reafum reafum) {
        this.reafum = reafum;
    }

    /** For what a {@link MiningResult} does not tell, such as the representatives. */
    public Reafum reafum() {
        return reafum;
    }

    @Override
    public String name() {
        return Reafum.NAME + (reafum.greedy() ? "-greedy" : "");
    }

    @Override
    public String description() {
        return reafum.greedy()
                ? "grows each pattern of reafum one way only, and reports where it ends"
                : "Representative patterns whose instances may differ from them by a few edits";
    }

    @Override
    public String citation() {
        return (reafum.greedy() ? "after " : "") + "Li and Wang, SDM 2015";
    }

    @Override
    public boolean treesOnly() {
        return false;
    }

    @Override
    public boolean approximate() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return Stream.concat(KEYS.stream(), Stream.of(GREEDY)).toList();
    }

    @Override
    public ReafumMiner configured(Settings settings) {
        int least = settings.get(MIN_VERTICES);
        int most = settings.get(MiningRequest.MAX_VERTICES);
        if (least > most) {
            throw MIN_VERTICES.fault(MIN_VERTICES + " is " + least + "; give 1 to " + most + ", or raise max-vertices");
        }
        Reafum own = reafum.withEdits(settings.get(EDITS))
                .withMinVertices(least)
                .withMaxInstances(settings.get(MAX_INSTANCES))
                .withGreedy(reafum.greedy() || settings.get(GREEDY));
        own = settings.find(REPRESENTATIVES).map(own::withRepresentatives).orElse(own);
        return new ReafumMiner(settings.find(RADIUS).map(own::withRadius).orElse(own));
    }

    @Override
    public MiningResult mine(List<Graph> database, MiningOptions options) {
        ReafumResult result = reafum.mine(database, options);
        return switch (result.ending()) {
            case FINISHED -> new MiningResult(result.patterns(), MiningResult.Ending.FINISHED);
            case TIME_BUDGET -> cut(result, MiningResult.Ending.TIME_BUDGET, MiningRequest.TIME);
            case PATTERN_CAP -> cut(result, MiningResult.Ending.PATTERN_CAP, MiningRequest.MAX_PATTERNS);
            case INSTANCE_BOUND -> cut(result, MiningResult.Ending.PATTERN_CAP, MAX_INSTANCES);
        };
    }

    private static MiningResult cut(ReafumResult result, MiningResult.Ending ending, Key<?> limit) {
        return new MiningResult(
                result.patterns(),
                ending,
                new MiningResult.Cutoff(limit.name(), result.progress().orElseThrow()));
    }
}
