package org.hopsbench.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.data.Source;
import org.hopsbench.core.InputException;
import org.hopsbench.format.Conversion;
import org.hopsbench.format.GraphFormat;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hops data convert}. */
@Command(name = "convert", sortOptions = false, description = "Write a graph or a database in another format.")
final class ConvertCommand extends Subcommand implements Runnable {
    private static final int BUFFER = 1 << 16;

    @Parameters(
            paramLabel = "NAME|FILE",
            description = "A dataset, a file, a folder or a generator; - is standard input.")
    private String name = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A new file, compressed if it ends in .gz. Default: standard output.")
    private @Nullable Path out;

    @Option(
            names = "--to",
            paramLabel = "F",
            description = "graphml, gml, gspan, tve, edges, csv, tsv or mtx. Default: by the ending of --out.")
    private @Nullable GraphFormat to;

    @Option(
            names = "--labels-out",
            paramLabel = "FILE",
            description = "With an edge list or a matrix, a new CSV file for the vertices and their labels.")
    private @Nullable Path labelsOut;

    @Option(names = "--directed", description = "Keep the directions of edges.")
    private boolean directed;

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    public void run() {
        GraphFormat format = to == null ? byEnding() : to;
        List<String> writable =
                Conversion.FORMATS.stream().map(GraphFormat::toString).toList();
        require(Conversion.FORMATS.contains(format), format + " can only be read; " + Spelling.remedy("", writable));
        require(
                labelsOut == null || Conversion.takesLabelFile(format),
                format + " holds the labels itself; drop --labels-out");
        List<Path> paths = Stream.of(out, labelsOut)
                .filter(Objects::nonNull)
                .map(path -> path.toAbsolutePath().normalize())
                .toList();
        require(paths.stream().distinct().count() == paths.size(), "--out and --labels-out are one file; name two");
        paths.forEach(path -> require(!Files.exists(path), path + " exists already; remove it or choose another name"));
        Conversion conversion = conversion(format);
        Map<Path, SafeFiles.Content> files = new LinkedHashMap<>();
        if (labelsOut != null) {
            files.put(labelsOut, content(labelsOut, conversion::writeLabels));
        }
        if (out == null) {
            Uncheck.run(() -> conversion.write(terminal().out()));
            // This reports a closed pipe or a full disk.
            terminal().print("");
        } else {
            files.put(out, content(out, conversion::write));
        }
        paths.forEach(path -> SafeFiles.sweep(Objects.requireNonNull(path.getParent())));
        SafeFiles.write(files);
        if (!conversion.keepsIds()) {
            terminal().note("numbered the vertices in input order, since " + format + " does not take their ids");
        }
        files.keySet().forEach(file -> terminal().say("wrote " + file));
    }

    private Conversion conversion(GraphFormat format) {
        Source source = input.source(name, options -> options.withDirections(directed), terminal());
        require(
                !directed || (source.isOwn() && !source.isGenerated()),
                "'" + name + "' is undirected; drop --directed");
        List<Transaction> database = input.database(source, terminal());
        try {
            return new Conversion(database, format, labelsOut != null);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "hops data convert: " + e.getMessage() + "; write gml, which holds everything"
                            + (Conversion.takesLabelFile(format)
                                    ? ". --labels-out takes vertices and their labels, and --vertex-label none and --edge-label none drop labels"
                                    : ""),
                    e);
        }
    }

    private GraphFormat byEnding() {
        String ending = out == null
                ? ""
                : StringUtils.substringAfterLast(
                        out.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", ""), ".");
        String meant = Map.of("txt", "edges", "edgelist", "edges", "graph", "tve", "xml", "graphml")
                .getOrDefault(ending, ending);
        return Arrays.stream(GraphFormat.values())
                .filter(format -> format.toString().equals(meant))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "hops data convert: cannot tell which format to write; give --to, such as --to graphml"));
    }

    private static SafeFiles.Content content(Path file, IOConsumer<Writer> text) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        require(!name.matches(".*\\.(bz2|xz|zip|zst)"), file + " would not be compressed; end its name in .gz");
        return stream -> {
            OutputStream shielded = CloseShieldOutputStream.wrap(stream);
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(
                    name.endsWith(".gz")
                            ? new GZIPOutputStream(shielded, BUFFER)
                            : new BufferedOutputStream(shielded, BUFFER),
                    StandardCharsets.UTF_8))) {
                text.accept(writer);
            }
        };
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException("hops data convert: " + message);
        }
    }
}
