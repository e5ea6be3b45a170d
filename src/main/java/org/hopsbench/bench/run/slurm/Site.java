package org.hopsbench.bench.run.slurm;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hopsbench.core.InputException;

/** What the cluster allows a job in the chosen partitions. A limit that it does not set is {@link #UNLIMITED}. */
record Site(int arraySize, long minutes, long cpus, long megabytes) {
    static final int UNLIMITED = Integer.MAX_VALUE;

    static Site of(Slurm slurm, SbatchOptions options) {
        return parse(
                slurm.call("scontrol", List.of("show", "config")),
                slurm.call("sinfo", List.of("--noheader", "--all", "--exact", "--format=%P %l %c %m")),
                options.value("--partition").orElse(slurm.environment().getOrDefault("SBATCH_PARTITION", "")));
    }

    /** With no partitions named, the default one counts, which has a star. */
    static Site parse(String config, String nodes, String partitions) {
        int arraySize = Math.min(number(config, "MaxArraySize\\s*=\\s*"), number(config, "max_array_tasks="));
        if (arraySize == 0) {
            throw new InputException("this cluster allows no job arrays; submit jobs of your own that use --shard");
        }
        List<String> named = List.of(partitions.split(",", -1));
        List<String[]> kinds = nodes.lines()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(fields -> fields.length == 4)
                .filter(fields ->
                        partitions.isEmpty() ? fields[0].endsWith("*") : named.contains(fields[0].replace("*", "")))
                .toList();
        long megabytes = most(kinds, fields -> number(fields[3], "^"));
        return new Site(
                arraySize,
                most(kinds, fields -> minutes(fields[1])),
                most(kinds, fields -> number(fields[2], "^")),
                // A node whose memory is not configured has one megabyte.
                megabytes <= 1 ? 0 : megabytes);
    }

    boolean managesMemory() {
        return megabytes > 0;
    }

    /** From the form [[days-]hours:]minutes:seconds. */
    private static long minutes(String limit) {
        if (!limit.matches("((\\d+-)?\\d+:)?\\d+:\\d+")) {
            return UNLIMITED;
        }
        String[] parts = limit.split("[-:]", -1);
        long[] units = {0, 1, 60, 24 * 60};
        return IntStream.range(0, parts.length)
                .mapToLong(i -> units[i] * Long.parseLong(parts[parts.length - 1 - i]))
                .sum();
    }

    private static long most(List<String[]> kinds, ToLongFunction<String[]> limit) {
        return kinds.stream().mapToLong(limit).max().orElse(UNLIMITED);
    }

    private static int number(String text, String before) {
        Matcher matcher = Pattern.compile(before + "(\\d{1,9})").matcher(text);
        return matcher.find() ? Integer.parseInt(matcher.group(1)) : UNLIMITED;
    }
}
