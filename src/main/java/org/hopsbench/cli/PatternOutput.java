package org.hopsbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.report.chart.PatternSheet;
import org.hopsbench.bench.report.chart.PatternSheet.Tile;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.format.GspanWriter;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.FormulaEscape;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.FrequentPattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options and the work of writing mined patterns. */
final class PatternOutput {
    private static final int CHARACTERS_PER_WRITE = 1 << 16;
    private static final int MOST_DRAWN = 600;

    /** What standard output gets. */
    enum Form {
        CSV,
        GSPAN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(names = "--output-format", paramLabel = "csv|gspan", description = "Default: csv.")
    private Form form = Form.CSV;

    @Option(names = "--graph-ids", description = "List the ids of each pattern's supporting graphs.")
    private boolean graphIds;

    @Option(names = "--embedding", description = "Give one embedding of each pattern, in the input's own ids.")
    private boolean embedding;

    @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the patterns on a sheet.")
    private @Nullable Path sheet;

    void check() {
        requireEnding("--svg", sheet, ".svg");
    }

    /** Keeps a slip of the hand from overwriting the input. */
    static void requireEnding(String flag, @Nullable Path file, String ending) {
        if (file != null
                && (Files.isDirectory(file)
                        || !file.toString().toLowerCase(Locale.ROOT).endsWith(ending))) {
            throw new InputException("hops mine: " + flag + " is '" + file + "'; name a file that ends in " + ending);
        }
    }

    /** Whether the output is CSV with no further columns. */
    boolean isPlain() {
        return form == Form.CSV && !graphIds && !embedding;
    }

    void write(Mined mined, Terminal terminal) {
        print(mined, terminal);
        draw(mined, MOST_DRAWN, PatternSheet.COLUMNS, terminal, id -> {
            FrequentPattern pattern = mined.patterns().get(id);
            return Stream.of(new Tile(pattern.graph(), pattern.text(), "id " + id + ", support " + pattern.support()));
        });
    }

    void print(Mined mined, Terminal terminal) {
        List<FrequentPattern> patterns = mined.patterns();
        StringBuilder text = new StringBuilder(form == Form.CSV ? header() : "");
        for (int id = 0; id < patterns.size(); id++) {
            if (form == Form.CSV) {
                csv(id, patterns.get(id), mined.database(), text);
            } else {
                gspan(id, patterns.get(id), mined.database(), text);
            }
            if (text.length() > CHARACTERS_PER_WRITE) {
                terminal.print(text.toString());
                text.setLength(0);
            }
        }
        mined.shortfall()
                .filter(reason -> form == Form.GSPAN)
                .ifPresent(reason -> text.append("# ").append(reason).append('\n'));
        terminal.print(text.toString());
    }

    /** Draws the tiles of the last patterns, each known by its id. */
    void draw(Mined mined, int most, int perRow, Terminal terminal, IntFunction<Stream<Tile>> tiles) {
        if (sheet != null) {
            int patterns = mined.patterns().size();
            int first = Math.max(0, patterns - most);
            String part = first > 0
                    ? "the last " + most + " of " + patterns + " patterns"
                    : Numbers.counted(patterns, "pattern");
            List<List<Tile>> rows = new ArrayList<>();
            for (int id = first; id < patterns; id += perRow) {
                Stream<Tile> row =
                        IntStream.range(id, patterns).limit(perRow).boxed().flatMap(tiles::apply);
                rows.add(row.limit(PatternSheet.COLUMNS).toList());
            }
            String title = part + mined.shortfall().map(reason -> "; " + reason).orElse("");
            SafeFiles.write(sheet, PatternSheet.of(rows, title).svg());
            if (first > 0) {
                terminal.note(sheet + " draws " + part + ", which are the largest");
            }
        }
    }

    private String header() {
        return "id,vertices,edges,support,pattern" + (graphIds ? ",graphs" : "")
                + (embedding ? ",embedding_graph,embedding" : "") + "\n";
    }

    /** The fields before the pattern's text. */
    static String start(int id, FrequentPattern pattern) {
        return id + "," + pattern.vertexCount() + "," + pattern.edgeCount() + "," + pattern.support() + ",";
    }

    private void csv(int id, FrequentPattern pattern, List<Transaction> database, StringBuilder text) {
        // The canonical text holds nothing that CSV would quote, and the general writer takes longer than the mining.
        text.append(start(id, pattern)).append(FormulaEscape.inert(pattern.text()));
        List<String> more = new ArrayList<>();
        if (graphIds) {
            more.add(graphIds(pattern, database));
        }
        if (embedding) {
            int graph = pattern.supportingGraphs()[0];
            more.addAll(List.of(database.get(graph).id(), embedding(pattern, graph, database)));
        }
        text.append(more.isEmpty() ? "\n" : "," + Table.csvLine(more));
    }

    private void gspan(int id, FrequentPattern pattern, List<Transaction> database, StringBuilder text) {
        text.append(GspanWriter.text(id + " * " + pattern.support(), pattern.graph()));
        if (graphIds) {
            text.append("x ").append(graphIds(pattern, database)).append('\n');
        }
        if (embedding) {
            int graph = pattern.supportingGraphs()[0];
            text.append("# embedding in ")
                    .append(word(database.get(graph).id()))
                    .append(": ");
            text.append(embedding(pattern, graph, database)).append('\n');
        }
    }

    private static String graphIds(FrequentPattern pattern, List<Transaction> database) {
        return Arrays.stream(pattern.supportingGraphs())
                .mapToObj(graph -> word(database.get(graph).id()))
                .collect(Collectors.joining(" "));
    }

    private static String embedding(FrequentPattern pattern, int graph, List<Transaction> database) {
        return vertices(pattern.embeddingIn(graph), database.get(graph));
    }

    /** A vertex that an approximate instance lacks is a bare dash. */
    static String vertices(int[] image, Transaction graph) {
        return Arrays.stream(image)
                .mapToObj(v -> v < 0 ? "-" : word(graph.vertexId(v)))
                .collect(Collectors.joining(" "));
    }

    private static String word(String id) {
        boolean plain = !id.isEmpty() && !id.equals("-") && id.chars().noneMatch(c -> c <= ' ' || c == '"');
        return plain ? id : '"' + id.replace("\"", "\"\"").replace('\n', ' ') + '"';
    }
}
