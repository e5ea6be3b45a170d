package org.hopsbench.bench.algorithm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.internal.io.SafeFiles;

/**
 * A failing case as input files, and the command that runs the algorithm on them.
 *
 * @param command {@code count} or {@code mine}
 * @param flags all flags but those that name the files
 */
public record Counterexample(String command, List<Input> inputs, List<String> flags, String expected, String observed) {
    /** A file, and the flag that takes it. */
    public record Input(String flag, String name, String text) {}

    /** Replaces files of the same names, and leaves the rest of the folder alone. */
    public void write(Path folder) {
        inputs.forEach(input -> SafeFiles.write(folder.resolve(input.name()), input.text()));
    }

    /** The arguments of {@code hops}, once the files are in this folder. */
    public List<String> arguments(Path folder) {
        List<String> words = new ArrayList<>(List.of(command));
        inputs.forEach(input ->
                words.addAll(List.of(input.flag(), folder.resolve(input.name()).toString())));
        words.addAll(flags);
        return words;
    }

    /** The same with further arguments, as a line for a POSIX shell. */
    public String commandLine(Path folder, List<String> extra) {
        return Stream.concat(arguments(folder).stream(), extra.stream())
                .map(word -> word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "hops ", ""));
    }
}
