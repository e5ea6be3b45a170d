package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.io.SafeFiles;

/** The folder in which a program finds its input and leaves its output. Closing deletes it. */
record Workspace(Program program, Path binary, Path root) implements AutoCloseable {
    private static final int LONGEST_QUOTE = 160;
    private static final int TAIL_BYTES = 4096;

    /** The place of a path in the entry. */
    Path file(String relative) {
        return root.resolve("files").resolve(relative).normalize();
    }

    void write(String relative, List<Graph> graphs, Numbering labels) throws IOException {
        program.layout().format().write(file(relative), graphs, labels);
    }

    /** Clears the last run's output, and gives the command with these placeholders and the common ones filled in. */
    ProcessBuilder prepare(Map<String, String> placeholders, long seed) throws IOException {
        Map<String, String> values = new HashMap<>(placeholders);
        values.put("graph", file(program.layout().graph()).toString());
        values.put("output", results().toString());
        values.put("here", program.folder().toString());
        // Many programs read their seed as an int.
        values.put("seed", Long.toString(seed & Integer.MAX_VALUE));
        List<String> command = new ArrayList<>(List.of(binary.toString()));
        command.addAll(program.arguments().fill(values));
        Files.createDirectories(Objects.requireNonNull(results().getParent()));
        for (Path output : outputs()) {
            Files.deleteIfExists(output);
        }
        Path directory = Files.createDirectories(file(program.layout().directory()));
        return new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out().toFile())
                .redirectError(err().toFile());
    }

    /** The file with the estimates or patterns. */
    Path results() {
        return program.output().file().map(this::file).orElse(out());
    }

    /** That file and both standard streams. */
    List<Path> outputs() {
        return results().equals(out()) ? List.of(out(), err()) : List.of(results(), out(), err());
    }

    long outputBytes() {
        return outputs().stream().mapToLong(output -> output.toFile().length()).sum();
    }

    /** The last line on standard error that is not blank. */
    String lastComplaint() throws IOException {
        try (InputStream in = Files.newInputStream(err())) {
            in.skipNBytes(Math.max(0, Files.size(err()) - TAIL_BYTES));
            String tail = new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8).strip();
            return tail.substring(tail.lastIndexOf('\n') + 1).strip();
        }
    }

    /** A sentence about the program that ends with its own words. Notes get published, so paths are cut to their ends. */
    String note(String event, String quote) {
        String text = quote;
        for (Path folder : List.of(root, Objects.requireNonNull(binary.getParent()), program.folder())) {
            // These may hold blanks, at which the rule below would stop.
            if (folder.getNameCount() > 1) {
                text = text.replace(
                        folder.toString(), "/" + folder.getFileName().toString().replace(' ', '_'));
            }
        }
        text = text.replaceAll("(?<![\\w.])/+(?:[^\\s/'\"]+/+)*(?=[^\\s/])", "").replaceAll("[\\s\\p{Cntrl}]+", " ");
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return (program.name() + " " + event + " " + cut).strip();
    }

    Row failure(String event, String quote) {
        return Row.of(Status.FAILED, note(event, quote));
    }

    @Override
    public void close() {
        SafeFiles.delete(root);
    }

    private Path out() {
        return root.resolve("stdout");
    }

    private Path err() {
        return root.resolve("stderr");
    }
}
