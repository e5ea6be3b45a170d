package org.hopsbench.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopsbench.core.InputException;
import org.hopsbench.support.SafeFiles;

/** The files of one named run below an output folder. */
public record RunFolder(Path out, String name) {
    /** Names of runs, experiments and charts become file names. */
    public static final String NAME_RULE = "use letters, digits, '.', '_' and '-', starting with a letter or digit";

    public RunFolder {
        if (!isName(name)) {
            throw new InputException("'" + name + "' cannot name a run; " + NAME_RULE);
        }
    }

    public static boolean isName(String text) {
        return text.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
    }

    public Path results() {
        return out.resolve("results").resolve(name);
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

    public Path definition(String experiment) {
        return results(experiment).resolve("definition.toml");
    }

    public Path record(String experiment) {
        return results(experiment).resolve("run.json");
    }

    public Path plots(String experiment) {
        return out.resolve("plots").resolve(name).resolve(experiment);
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
