package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Holds commands and studies to {@code api/released-cli.txt}, which the build of commit 112f485 wrote and which is never
 * edited. A flag that ends in "=" takes a value.
 */
class ReleasedNamesTest {
    private static final Map<String, List<String>> RELEASED = TextLines.readAll(Path.of("api/released-cli.txt"))
            .lines()
            .map(line -> line.split(": "))
            .collect(Collectors.toMap(parts -> parts[0], parts -> List.of(parts[1].split(" "))));

    private static final List<String> WITH_PATTERNS =
            List.of("exact-count", "accuracy", "statistics", "learning", "throughput");

    /** What the released studies could not do without. */
    private static final Map<String, String> REQUIRED = Map.of("iterations", "10", "support", "2");

    @TempDir
    private Path folder;

    static Stream<String> commands() {
        return RELEASED.keySet().stream().filter(name -> name.startsWith("hops"));
    }

    static Stream<String> studies() {
        return RELEASED.keySet().stream()
                .filter(name -> name.startsWith("columns "))
                .map(name -> name.split(" ")[1]);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandKeepsItsFlags(String name) {
        CommandLine command = Main.commandLine(Terminal.system(), Main.COMMANDS);
        for (String word : Stream.of(name.split(" ")).skip(1).toList()) {
            assertThat(command.getSubcommands()).containsKey(word);
            command = command.getSubcommands().get(word);
        }
        CommandSpec spec = command.getCommandSpec();
        List<String> present = new ArrayList<>(spec.positionalParameters().isEmpty() ? List.of() : List.of("ARGUMENT"));
        spec.optionsMap()
                .forEach((flag, option) -> present.add(flag + (option.arity().min() > 0 ? "=" : "")));
        assertThat(present).containsAll(RELEASED.get(name));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyKeepsItsAlgorithmsAndColumns(String study) {
        String quantities = listed("columns", study).stream()
                .map(column -> "[[quantity]]\nname = 'q-" + column + "'\ncolumn = '" + column + "'\n")
                .collect(Collectors.joining());
        assertThat(fault(measure(study, "") + quantities)).isEmpty();
    }

    /** The value may be refused, but not the key. */
    @ParameterizedTest
    @MethodSource("studies")
    void aStudyKeepsItsKeys(String study) {
        assertThat(fault(measure(study, "invented"))).contains("unknown key");
        assertThat(listed("keys", study))
                .allSatisfy(key -> assertThat(fault(measure(study, key))).doesNotContain("unknown key"));
    }

    private static List<String> listed(String what, String study) {
        return RELEASED.getOrDefault(what + " " + study, List.of());
    }

    private static String measure(String study, String tried) {
        List<String> lines = new ArrayList<>(List.of(
                "[[measure]]",
                "study = '" + study + "'",
                "data = { graph = 'g.txt'" + (WITH_PATTERNS.contains(study) ? ", patterns = 'p' }" : " }")));
        if (!listed("algorithms", study).isEmpty()) {
            lines.add("algorithms = ['" + String.join("', '", listed("algorithms", study)) + "']");
        }
        listed("keys", study).stream()
                .filter(key -> REQUIRED.containsKey(key) && !key.equals(tried))
                .forEach(key -> lines.add(key + " = " + REQUIRED.get(key)));
        lines.add(tried.isEmpty() ? "" : tried + " = 1");
        return String.join("\n", lines) + "\n";
    }

    private String fault(String text) {
        Path file = folder.resolve("mine.toml");
        SafeFiles.write(file, "format = 1\nid = 'mine'\n" + text);
        try {
            Definitions.select(List.of(file.toString()), Registry.plain());
            return "";
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
