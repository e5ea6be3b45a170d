package org.hopsbench.bench.result;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.hopsbench.internal.io.Bundled;

/**
 * The program and the machine behind a measurement. It holds no path and no host name.
 *
 * @param modified whether the build's work tree differed from the commit
 */
public record Environment(
        String version,
        String commit,
        boolean modified,
        String jvm,
        List<String> jvmOptions,
        String os,
        String cpu,
        int cores,
        long maxHeapBytes) {
    public static Environment current() {
        Properties build = new Properties();
        try {
            build.load(new StringReader(
                    Files.exists(Bundled.path("build.properties")) ? Bundled.text("build.properties") : ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Environment(
                build.getProperty("git.build.version", "unknown"),
                build.getProperty("git.commit.id", "unknown"),
                Boolean.parseBoolean(build.getProperty("git.dirty")),
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
                options(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                cpuModel(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory());
    }

    /** This machine with the clean build of another commit. */
    public Environment at(String other) {
        return new Environment(version, other, false, jvm, jvmOptions, os, cpu, cores, maxHeapBytes);
    }

    /** Whether times from both can stand side by side. */
    public boolean timesLike(Environment other) {
        return jvm.equals(other.jvm) && jvmOptions.equals(other.jvmOptions) && cpu.equals(other.cpu);
    }

    /** Those that tune the JVM, without any that name a file or that JMH adds to its forks. */
    private static List<String> options() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-X") && !option.matches(".*[/\\\\].*|-XX:\\+Unlock.*"))
                .toList();
    }

    private static String cpuModel() {
        try {
            return cpuModel(Files.readAllLines(Path.of("/proc/cpuinfo")));
        } catch (IOException e) {
            return cpuModel(List.of());
        }
    }

    /** On Arm, Linux gives the codes of the maker and the part in place of a name. */
    static String cpuModel(List<String> cpuInfo) {
        Function<String, Optional<String>> field = name -> cpuInfo.stream()
                .filter(line -> line.startsWith(name))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
        return field.apply("model name")
                .or(() -> field.apply("CPU part")
                        .map(part -> "Arm " + field.apply("CPU implementer").orElse("") + " part " + part))
                .orElse(System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch")));
    }
}
