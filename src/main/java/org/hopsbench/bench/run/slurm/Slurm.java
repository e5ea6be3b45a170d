package org.hopsbench.bench.run.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;

/** Slurm's commands, as the given environment finds and configures them. */
public record Slurm(Map<String, String> environment) {
    /** The command's standard output. Throws {@link InputException} with Slurm's own words if it fails. */
    String call(String name, List<String> arguments) {
        Path program = Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> new InputException("cannot find Slurm's " + name
                        + "; run this on the cluster's login node, or use --jobs or --shard without Slurm"));
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of(program.toString()), arguments.stream()).toList());
        command.environment().clear();
        command.environment().putAll(environment);
        // A user's defaults for squeue and sinfo would hide jobs and partitions.
        command.environment().keySet().removeIf(key -> key.startsWith("SQUEUE_") || key.startsWith("SINFO_"));
        Path scratch = SafeFiles.temporaryFolder("hops-slurm");
        Path errors = scratch.resolve("errors");
        try {
            Process process = command.redirectError(errors.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                String said = new String(Files.readAllBytes(errors), StandardCharsets.UTF_8) + out;
                throw new InputException(name + " failed (" + StringUtils.normalizeSpace(said)
                        + "); correct that, and give the same command again");
            }
            return out;
        } catch (IOException e) {
            throw new InputException(
                    program + ": cannot be started (" + e.getMessage() + "); check the installation", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for " + name, e);
        } finally {
            SafeFiles.delete(scratch);
        }
    }
}
