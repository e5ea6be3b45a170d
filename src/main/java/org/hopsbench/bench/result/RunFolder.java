package org.hopsbench.bench.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;

/** The files of one named run below an output folder, or in a folder of results that was moved elsewhere. */
public record RunFolder(Path out, String name, Path results) {
    /** Names of runs, experiments and charts become file names. */
    public static final String NAME_RULE = "use letters, digits, '.', '_' and '-', starting with a letter or digit";

    public RunFolder(Path out, String name) {
        this(out, name, out.resolve("results").resolve(checked(name)));
    }

    /** The run of this name, or else the folder of results at this path. */
    public static RunFolder find(Path out, String word) {
        Path path = Path.of(word).toAbsolutePath().normalize();
        boolean named =
                isName(word) && (Files.isDirectory(new RunFolder(out, word).results()) || !Files.isDirectory(path));
        return named ? new RunFolder(out, word) : new RunFolder(out, String.valueOf(path.getFileName()), Path.of(word));
    }

    private static String checked(String name) {
        if (!isName(name)) {
            throw new InputException("'" + name + "' cannot name a run; " + NAME_RULE);
        }
        return name;
    }

    public static boolean isName(String text) {
        return text.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
    }

    public Path report() {
        return results().resolve("report.html");
    }

    /** Finished cells and scratch files. Reports do not need them. */
    public Path cells() {
        return results().resolve(".cells");
    }

    public Path results(String experiment) {
        return results().resolve(experiment);
    }

    public Path measurements(String experiment) {
        return results(experiment).resolve("measurements.csv");
    }

    /** The forks behind the measurements, with their times and CPUs. */
    public Path cellList(String experiment) {
        return results(experiment).resolve("cells.csv");
    }

    public Path definition(String experiment) {
        return results(experiment).resolve("definition.toml");
    }

    /** What the definition needs besides its own text, if anything. */
    public Path context(String experiment) {
        return results(experiment).resolve("context.json");
    }

    public Path record(String experiment) {
        return results(experiment).resolve("run.json");
    }

    /** JMH's own files, where they were asked for. */
    public Path jmh(String experiment) {
        return results(experiment).resolve("jmh");
    }

    public Path plots(String experiment) {
        return out.resolve("plots").resolve(name).resolve(experiment);
    }

    /** Throws {@link InputException} if there are none. */
    public List<String> requireExperiments() {
        if (experiments().isEmpty()) {
            throw new InputException(
                    results + ": holds no results; check the run's name and --out, or start with: hops run quickstart");
        }
        return experiments();
    }

    /** The experiments that have results, in name order. */
    public List<String> experiments() {
        return Files.isDirectory(results())
                ? SafeFiles.list(results()).stream()
                        .map(entry -> entry.getFileName().toString())
                        .filter(id -> Files.exists(record(id)))
                        .toList()
                : List.of();
    }
}
