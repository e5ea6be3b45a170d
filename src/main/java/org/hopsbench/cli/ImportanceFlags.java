package org.hopsbench.cli;

import org.hopsbench.core.InputException;
import org.hopsbench.feature.Operator;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.spanning.Importance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose the number of spanning trees by what is to be found. */
final class ImportanceFlags {
    private static final double USUAL_CONFIDENCE = 0.95;

    @Option(
            names = "--importance",
            paramLabel = "MU",
            converter = Share.class,
            description =
                    "For ps and bps, in place of --samples: draw enough to find a tree that lies in this share of a graph's spanning trees.")
    private @Nullable Double importance;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            converter = Share.class,
            description = "The chance of finding it. Default: 95%%.")
    private @Nullable Double confidence;

    @Option(
            names = "--surplus",
            paramLabel = "N",
            description = "Find it frequent, given that it is so important in N graphs more than the support.")
    private @Nullable Long surplus;

    /** Reads a percentage or a fraction. */
    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Converters.share(text)
                    .orElseThrow(() -> new TypeConversionException(
                            "'" + text + "' is no share; give one above 0 and below 100%, such as 15% or 0.15"));
        }
    }

    void check(Miner miner, MiningOptions options, boolean samplesGiven) {
        if (importance == null) {
            require(
                    confidence == null && surplus == null,
                    "--confidence and --surplus need an importance; add --importance");
            return;
        }
        require(!samplesGiven, "--importance chooses the samples; drop it or --samples");
        require(
                Operator.of(miner) != Operator.EXACT && options.spanningRule() == SpanningRule.WILSON,
                "--importance rests on uniform spanning trees; use --algorithm ps or bps, with --spanning wilson");
        require(
                surplus == null || (surplus >= 0 && surplus <= 1_000_000_000),
                "--surplus is " + surplus + "; give 0 to 1000000000");
    }

    MiningOptions applied(MiningOptions options, int graphs, Terminal terminal) {
        if (importance == null) {
            return options;
        }
        double chance = confidence == null ? USUAL_CONFIDENCE : confidence;
        int threshold = surplus == null ? 1 : options.support().in(graphs);
        int more = surplus == null ? 0 : surplus.intValue();
        int samples = Importance.samples(importance, 1 - chance, threshold, more)
                .orElseThrow(
                        () -> new InputException("hops mine: that takes over two billion samples; raise --importance"));
        terminal.note("--samples " + samples + " finds a tree of importance " + Numbers.text(importance)
                + (surplus == null ? " in a graph" : " in " + (threshold + more) + " graphs frequent")
                + " with a chance of at least " + Numbers.text(chance));
        return options.withSamples(samples);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException("hops mine: " + message);
        }
    }
}
