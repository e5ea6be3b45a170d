package org.hopsbench.mine.spanning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/** A number of spanning trees that is chosen by what is to be found, from the flags of a command. */
public record ImportanceRequest(double importance, double confidence, Optional<Integer> surplus) {
    private static final Key<Double> IMPORTANCE = Key.of(
            "importance",
            "MU",
            Numbers::share,
            "For ps and bps, in place of --samples: draw enough to find a tree that lies in this share of a graph's spanning trees.");
    private static final Key<Double> CONFIDENCE = Key.of("confidence", "P", Numbers::share, "The chance of finding it.")
            .withDefault(0.95);
    private static final Key<Integer> SURPLUS = Key.integer(
            "surplus",
            0,
            Importance.MOST_GRAPHS,
            "Find it frequent, given that it is so important in N graphs more than the support.");

    public static final List<Key<?>> KEYS = List.of(IMPORTANCE, CONFIDENCE, SURPLUS);

    /** Empty without an importance. Throws {@link Settings.Fault} if the settings do not go together or with the miner. */
    public static Optional<ImportanceRequest> of(Settings settings, MiningRequest mining) {
        if (!settings.has(IMPORTANCE)) {
            if (settings.has(CONFIDENCE) || settings.has(SURPLUS)) {
                throw CONFIDENCE.fault("confidence and --surplus need an importance; add --importance");
            }
            return Optional.empty();
        }
        if (settings.has(MiningRequest.SAMPLES)) {
            throw IMPORTANCE.fault("importance chooses the samples; drop it or --samples");
        }
        if (!(mining.miner() instanceof SpanningTreeMiner) || mining.options().spanningRule() != SpanningRule.WILSON) {
            throw IMPORTANCE.fault(
                    "importance rests on uniform spanning trees; use --algorithm ps or bps, with --spanning wilson");
        }
        return Optional.of(
                new ImportanceRequest(settings.get(IMPORTANCE), settings.get(CONFIDENCE), settings.find(SURPLUS)));
    }

    /** With the fewest samples that suffice in a database of this size. The note says what they promise. */
    public MiningRequest applied(MiningRequest mining, int graphs, Consumer<String> notes) {
        int threshold = surplus.isEmpty() ? 1 : mining.options().support().in(graphs);
        int samples = Importance.samples(importance, 1 - confidence, threshold, surplus.orElse(0))
                .orElseThrow(() -> IMPORTANCE.fault("that takes over two billion samples; raise --importance"));
        notes.accept("--samples " + samples + " finds a tree of importance " + Numbers.text(importance)
                + surplus.map(more -> " in " + (threshold + more) + " graphs frequent")
                        .orElse(" in a graph")
                + " with a chance of at least " + Numbers.text(confidence));
        return new MiningRequest(mining.miner(), mining.options().withSamples(samples));
    }
}
