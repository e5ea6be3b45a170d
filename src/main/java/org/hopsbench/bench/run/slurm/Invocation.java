package org.hopsbench.bench.run.slurm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.CellTask;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.io.SafeFiles;

/**
 * How a node starts this program again: with this JVM and its options, in this folder.
 *
 * @param options of {@code hops run}, which define the cells and the run
 * @param words the experiments
 */
public record Invocation(String mainClass, List<String> options, List<String> words, Map<String, String> variables) {
    /** The heap in megabytes, if the user has set one. */
    static OptionalLong chosenHeap() {
        if (jvmOptions().stream().noneMatch(option -> option.matches("-Xmx.*|-XX:(MaxHeapSize|MaxRAM).*"))) {
            return OptionalLong.empty();
        }
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return OptionalLong.of(Long.parseLong(jvm.getVMOption("MaxHeapSize").getValue()) >> 20);
    }

    /** Jobs wait for days, in which the jar may be rebuilt. So they get a copy, and copies that no job uses are removed. */
    static String frozenClassPath(RunFolder run, boolean othersInUse) {
        String own = System.getProperty("java.class.path");
        if (own.contains(File.pathSeparator) || !Files.isRegularFile(Path.of(own))) {
            return own;
        }
        Path copy = Batch.folder(run).resolve(Digests.of(Path.of(own)).substring(0, 16) + ".jar");
        if (!Files.exists(copy)) {
            SafeFiles.write(Map.of(copy, out -> Files.copy(Path.of(own), out)));
        }
        SafeFiles.list(Batch.folder(run)).stream()
                .filter(file -> !othersInUse && file.toString().endsWith(".jar") && !file.equals(copy))
                .forEach(SafeFiles::delete);
        return copy.toAbsolutePath().toString();
    }

    /** A batch script for the tasks, or for the report if there are none. Slurm lets the user's options win over it. */
    String script(String jobName, Resources resources, String classPath, List<CellTask> tasks) {
        List<String> lines = new ArrayList<>(List.of(
                "#!/bin/sh",
                "#SBATCH --job-name=" + jobName,
                "#SBATCH --time=" + resources.minutes(),
                "#SBATCH --nodes=1 --ntasks=1 --cpus-per-task=" + resources.cpus()));
        if (resources.megabytes() > 0) {
            lines.add("#SBATCH --mem=" + resources.megabytes() + "M");
        }
        lines.add("cd " + quoted(List.of(Path.of("").toAbsolutePath().toString())) + " || exit");
        // The command has the submitter's options. A node's own would change the cells' keys.
        lines.add("unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS");
        // Some sites export nothing to a job.
        new TreeMap<>(variables).forEach((name, value) -> lines.add("export " + quoted(List.of(name + "=" + value))));
        if (!tasks.isEmpty()) {
            lines.add("case $SLURM_ARRAY_TASK_ID in");
            for (int i = 0; i < tasks.size(); i++) {
                CellTask task = tasks.get(i);
                lines.add("  " + i + ") cell=" + task.experiment() + ":" + task.key() + " ;; # "
                        + task.toString().replaceAll("\\p{Cntrl}", " "));
            }
            lines.add("esac");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions());
        if (chosenHeap().isEmpty()) {
            command.add("-Xmx" + resources.heapMegabytes() + "m");
        }
        command.addAll(List.of("-cp", classPath, mainClass, "run"));
        command.addAll(options);
        lines.add("exec " + quoted(command) + (tasks.isEmpty() ? " --collect" : " --cell \"$cell\"") + " -- "
                + quoted(words));
        return String.join("\n", lines) + "\n";
    }

    private static List<String> jvmOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }

    private static String quoted(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:=+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
