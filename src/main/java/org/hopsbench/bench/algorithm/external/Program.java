package org.hopsbench.bench.algorithm.external;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.io.Bundled;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;

/**
 * The entry of an external program: how to call it, what to give it and how to read its answer. Immutable.
 *
 * @param text the entry as written
 * @param folder of the entry's file
 * @param mines whether it mines a database; otherwise it estimates counts in one graph
 * @param variable of the environment, which may name the executable
 * @param binary the executable otherwise, or empty
 */
public record Program(
        String text,
        Path folder,
        Section top,
        String name,
        String description,
        String citation,
        boolean mines,
        String variable,
        String binary,
        Layout layout,
        OutputRules output,
        Limits limits,
        Arguments arguments) {
    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "description",
            "citation",
            "task",
            "binary",
            "variable",
            "arguments",
            "files",
            "input",
            "output",
            "limits");

    private static Program parse(String file, String text, Path folder) {
        Section top = Section.parse(file, text, FORMAT);
        top.allowOnly(KEYS);
        String name = top.text("name");
        if (!name.matches("[a-z][a-z0-9-]*")) {
            throw top.error(
                    "name", "'" + name + "' is no name; use lower-case letters, digits and hyphens, as in my-miner");
        }
        String description = top.prose("description");
        String citation = top.prose("citation");
        if (!top.has("task")) {
            throw top.error("task", "the key 'task' is missing; add task = \"mine\" or task = \"count\"");
        }
        boolean mines = top.choice("task", "mine", "count").equals("mine");
        String variable =
                top.text("variable", "HOPS_" + name.toUpperCase(Locale.ROOT).replace('-', '_'));
        if (!variable.matches("[A-Za-z_]\\w*")) {
            throw top.error(
                    "variable", "'" + variable + "' is no environment variable; give a name such as HOPS_MINER");
        }
        String binary = top.text("binary", "");
        Layout layout = Layout.read(top.section("input"), mines);
        OutputRules output = OutputRules.read(top.section("output"), mines, layout.batch());
        Limits limits = Limits.read(top.section("limits"), mines);
        Arguments arguments = Arguments.read(top, placeholders(mines, layout, output));
        if (mines && !arguments.use("support") && !arguments.use("support-share")) {
            throw top.error("arguments", "a miner must be told the support; pass it {support} or {support-share}");
        }
        List<String> files = List.of(
                layout.graph(), layout.pattern(), layout.list(), output.file().orElse("/"));
        if (Set.copyOf(files).size() < files.size()) {
            throw top.error("input", "two files in [input] and [output] have the same name; rename one");
        }
        return new Program(
                text,
                folder,
                top,
                name,
                description,
                citation,
                mines,
                variable,
                binary,
                layout,
                output,
                limits,
                arguments);
    }

    /** The entries that ship with hops-bench, by name. */
    public static List<Program> bundled() {
        return Shipped.ALL;
    }

    /** Throws {@link InputException} with the line and a remedy if the file is no valid entry. */
    public static Program read(Path file) {
        return read(file, note -> {});
    }

    /** The same, with a note if the file is in a code page. */
    public static Program read(Path file, Consumer<String> notes) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return parse(file.toString(), TextLines.readAll(file, notes), folder);
    }

    /** Whether its arguments use the number of samples. */
    public boolean probabilistic() {
        return arguments.use("samples");
    }

    /**
     * The absolute path of the executable that the entry's variable names, or else its key {@code binary}. Empty if
     * neither is given. Throws {@link InputException} if one is given but is no executable file.
     */
    public Optional<Path> binary(Map<String, String> environment) {
        String given = environment.getOrDefault(variable, "");
        if (!given.isEmpty()) {
            return Optional.of(executable(variable, given, Path.of("")));
        }
        return binary.isEmpty()
                ? Optional.empty()
                : Optional.of(top.at("binary", () -> executable("binary", binary, folder)));
    }

    /** How to provide the executable, in one line. */
    public String absence() {
        return name + " is an external program; install it and set " + variable + " to its executable";
    }

    /** Further files and folders that the program reads. */
    List<Path> files() {
        List<Path> files = top.texts("files").stream().map(folder::resolve).toList();
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw top.error("files", file + " does not exist; give a path relative to the entry");
            }
        }
        return files;
    }

    private static List<String> placeholders(boolean mines, Layout layout, OutputRules output) {
        List<String> known = new ArrayList<>(List.of("graph", "seed", "here"));
        known.addAll(
                mines
                        ? List.of("support", "support-share", "max-vertices", "max-edges", "samples", "threads")
                        : List.of(layout.batch() ? "list" : "pattern"));
        if (output.file().isPresent()) {
            known.add("output");
        }
        return known;
    }

    private Path executable(String source, String given, Path base) {
        String fault;
        try {
            Path path = base.resolve(given).toAbsolutePath();
            if (Files.isRegularFile(path) && Files.isExecutable(path)) {
                return path;
            }
            fault = Files.isRegularFile(path)
                    ? "is not executable; run chmod +x on it"
                    : (Files.exists(path) ? "is a folder" : "does not exist") + "; give the path of " + name
                            + "'s executable";
        } catch (InvalidPathException e) {
            fault = "is no path; correct it";
        }
        throw new InputException(source + " is '" + given + "', which " + fault);
    }

    /** Read on first use, since most commands need none. */
    private static final class Shipped {
        static final List<Program> ALL = SafeFiles.filesBelow(Bundled.path("programs")).stream()
                .map(file -> parse(
                        file.getFileName().toString(),
                        TextLines.readAll(file),
                        Path.of("").toAbsolutePath()))
                .sorted(Comparator.comparing(Program::name))
                .toList();
    }
}
