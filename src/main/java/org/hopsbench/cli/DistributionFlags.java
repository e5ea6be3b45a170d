package org.hopsbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.run.JmhExtras;
import org.hopsbench.bench.run.Shard;
import org.hopsbench.bench.run.slurm.SbatchOptions;
import org.hopsbench.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code hops run} that say where its cells are measured. */
final class DistributionFlags {
    /** What a process does of a run. */
    enum Mode {
        WHOLE,
        SHARD,
        SLURM,
        COLLECT,
        CELL
    }

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Measure the I-th of N parts, counted from 1. The last to end writes the report.")
    private @Nullable Shard shard;

    @Option(names = "--slurm", description = "Submit the missing cells to Slurm, and a job that writes the report.")
    private boolean slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTIONS",
            description = "Passed on to sbatch, as in --sbatch=--partition=long. May be repeated.")
    private List<String> sbatch = new ArrayList<>();

    @Option(names = "--collect", description = "Measure nothing, and write the results from the cells that have ended.")
    private boolean collect;

    /** EXPERIMENT:KEY, from a batch script. That runs a copy of the jar which wrote it, so this may change freely. */
    @Option(names = "--cell", hidden = true)
    private String cell = "";

    /** Throws {@link InputException} if the options contradict each other. */
    Mode mode(JmhExtras extras, OptionalInt jobs) {
        Map<Mode, Boolean> asked =
                Map.of(Mode.SHARD, shard != null, Mode.SLURM, slurm, Mode.COLLECT, collect, Mode.CELL, !cell.isEmpty());
        List<Mode> modes = asked.keySet().stream().filter(asked::get).sorted().toList();
        if (modes.size() > 1) {
            throw new InputException(
                    flag(modes.get(0)) + " and " + flag(modes.get(1)) + " exclude each other; give one");
        }
        if (!sbatch.isEmpty() && !slurm) {
            throw new InputException("--sbatch is for Slurm; add --slurm");
        }
        if (jobs.orElse(1) > 1 && (slurm || collect)) {
            throw new InputException(flag(modes.get(0)) + " measures nothing in this process; remove --jobs");
        }
        if (extras.keep() && !modes.isEmpty()) {
            throw new InputException(
                    "--keep-jmh and --profiler need the whole run in one process; remove " + flag(modes.get(0)));
        }
        return modes.isEmpty() ? Mode.WHOLE : modes.get(0);
    }

    Shard shard() {
        return shard == null ? Shard.ALL : shard;
    }

    SbatchOptions sbatch() {
        return new SbatchOptions(sbatch);
    }

    /** A single cell needs the plan of its own experiment only. */
    boolean concerns(Definition definition) {
        return cell.isEmpty() || cell.startsWith(definition.id() + ":");
    }

    String cellKey() {
        return StringUtils.substringAfter(cell, ":");
    }

    private static String flag(Mode mode) {
        return "--" + mode.name().toLowerCase(Locale.ROOT);
    }
}
