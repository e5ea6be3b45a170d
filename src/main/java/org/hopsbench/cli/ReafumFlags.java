package org.hopsbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hopsbench.bench.result.TruthFile;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.reafum.Reafum;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code hops mine} that only {@code reafum} takes, and the run that they describe. */
final class ReafumFlags {

    static final Row LISTING = Row.EMPTY
            .with("name", Reafum.NAME)
            .with("kind", "approximate-miner")
            .with("patterns", "connected")
            .with("description", "Representative patterns whose instances may differ from them by a few edits")
            .with("citation", "Li and Wang, SDM 2015");

    /** Options of the other miners that change nothing here. */
    private static final List<String> IGNORED = List.of("--samples", "--spanning", "--seed");

    /** Those that promise something that it cannot give. */
    private static final List<String> REFUSED = List.of("--save", "--importance", "--confidence", "--surplus");

    @Spec
    private @Nullable CommandSpec own;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--edits",
            paramLabel = "B",
            description = "reafum: the most edits between a pattern and an instance. Default: 3.")
    private long edits = Reafum.DEFAULT.edits();

    @Option(
            names = "--representatives",
            paramLabel = "M",
            description = "reafum: graphs to grow patterns in. Default: a tenth of all.")
    private @Nullable Long representatives;

    @Option(names = "--greedy", description = "reafum: grow each pattern one way only, and report where it ends.")
    private boolean greedy;

    @Option(names = "--min-vertices", paramLabel = "N", description = "reafum: report no smaller pattern. Default: 1.")
    private long minVertices = 1;

    @Option(
            names = "--radius",
            paramLabel = "D",
            description = "reafum: the star distance within which a vertex may be relabelled. Default: 2B + 2.")
    private @Nullable Long radius;

    @Option(
            names = "--max-instances",
            paramLabel = "N",
            description = "reafum: stop rather than hold more. Default: 100000000, about 400 MB.")
    private long maxInstances = Reafum.DEFAULT.maxInstances();

    @Option(names = "--instances", description = "reafum: write a row for each instance of each pattern.")
    private boolean instances;

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "reafum: score the patterns against those that were planted.")
    private @Nullable Path truth;

    /** For a run of another miner. */
    void refuse(String miner) {
        for (OptionSpec option : Objects.requireNonNull(own).options()) {
            if (given(option.longestName())) {
                throw new InputException("hops mine: " + miner + " takes no " + option.longestName()
                        + "; add --algorithm reafum, or leave it out");
            }
        }
    }

    /** Checks all flags, before the database is loaded. */
    Reafum check(MiningOptions options, PatternOutput output, Terminal terminal) {
        Reafum reafum = settings(options);
        for (String flag : REFUSED) {
            if (given(flag)) {
                throw new InputException(
                        "hops mine: reafum takes no " + flag + "; leave it out, or choose another --algorithm");
            }
        }
        if (instances && !output.isPlain()) {
            throw new InputException(
                    "hops mine: --instances writes CSV with every graph and its vertices; leave out --graph-ids, --embedding and --output-format");
        }
        IGNORED.stream().filter(this::given).forEach(flag -> terminal.note("reafum draws nothing and ignores " + flag));
        return reafum;
    }

    /** Empty without {@code --truth}. */
    List<Graph> planted() {
        return truth == null ? List.of() : TruthFile.readPatterns(truth);
    }

    void report(ReafumOutput view, PatternOutput output, List<Graph> planted) {
        if (representatives != null && representatives > view.database().size()) {
            view.terminal()
                    .note("the database has only "
                            + Numbers.counted(view.database().size(), "graph") + ", so all are representatives");
        }
        view.write(output, instances);
        if (!given("--max-vertices")) {
            view.noteSizeLimit();
        }
        if (!planted.isEmpty()) {
            view.score(planted);
        }
    }

    private Reafum settings(MiningOptions options) {
        Reafum reafum = Reafum.DEFAULT
                .withEdits((int) within("--edits", edits, 0, Reafum.MOST_EDITS))
                .withMinVertices((int) within("--min-vertices", minVertices, 1, options.maxVertices()))
                .withMaxInstances(within("--max-instances", maxInstances, 1, Long.MAX_VALUE))
                .withGreedy(greedy);
        if (representatives != null) {
            reafum = reafum.withRepresentatives(
                    (int) within("--representatives", representatives, 1, Integer.MAX_VALUE));
        }
        return radius == null ? reafum : reafum.withRadius((int) within("--radius", radius, 0, Integer.MAX_VALUE));
    }

    private boolean given(String flag) {
        return Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(flag);
    }

    static long within(String flag, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InputException("hops mine: " + flag + " is " + value + "; give " + least + " to " + most);
        }
        return value;
    }
}
