package org.hopsbench.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.source.InputFile;
import org.hopsbench.format.text.TypedPattern;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;

/**
 * Reads graphs, databases and patterns from files, folders and archives. The formats are listed in docs/formats.md. The path {@code -} is standard input.
 *
 * <p>Faults throw {@link InputException}. Whatever was dropped or assumed goes to {@code notes}, a line each.
 */
public final class GraphFiles {
    private GraphFiles() {}

    /** The one graph in a file, archive or folder. */
    public static Graph readGraph(Path path, Consumer<String> notes) {
        return only(path, readDatabase(path, notes));
    }

    /** The same with the directions of its edges, from a format that has them. Its patterns are then read likewise. */
    public static Graph readDirectedGraph(Path path, Consumer<String> notes) {
        return only(path, readDatabase(path, ReadOptions.DEFAULT.withDirections(true), notes));
    }

    /** The one graph of those that were read from the path. */
    public static Graph only(Path path, List<Transaction> graphs) {
        if (graphs.size() > 1) {
            throw new InputException(
                    InputFile.name(path) + ": holds " + graphs.size() + " graphs; give a file with one graph");
        }
        return graphs.get(0).graph();
    }

    /** All graphs in a file, archive or folder; there is at least one. */
    public static List<Graph> readGraphs(Path path, Consumer<String> notes) {
        return readDatabase(path, notes).stream().map(Transaction::graph).toList();
    }

    /** All graphs with their ids and classes; there is at least one. Molecules have no hydrogens. */
    public static List<Transaction> readDatabase(Path path, Consumer<String> notes) {
        return readDatabase(path, false, notes);
    }

    /** The same, with a choice of whether all hydrogens of a molecule are vertices or none. */
    public static List<Transaction> readDatabase(Path path, boolean hydrogens, Consumer<String> notes) {
        return readDatabase(path, ReadOptions.DEFAULT.withHydrogens(hydrogens), notes);
    }

    /** The same with all choices. One that does not apply to the files is refused. */
    public static List<Transaction> readDatabase(Path path, ReadOptions options, Consumer<String> notes) {
        ReadContext context = options.context(null);
        List<Transaction> database = Databases.read(path, options.format, context);
        context.requireOptionsUsed(InputFile.name(path));
        if (options.directed
                && database.stream()
                        .noneMatch(transaction -> transaction.graph().isDirected())) {
            throw new InputException(
                    InputFile.name(path)
                            + ": has no directions; give an edge list, t/v/e, a general matrix, or GML or GraphML that is not marked as undirected");
        }
        context.report(notes);
        return database;
    }

    /**
     * All patterns in a file, archive or folder, named after their files.
     *
     * @param graph the graph to be searched, which decides whether a GML {@code label} is a class or a caption, and
     *     whether edges have directions
     */
    public static List<Pattern> readPatterns(Path path, Graph graph, Consumer<String> notes) {
        return readPatterns(path, graph, ReadOptions.DEFAULT, notes);
    }

    /**
     * The same with choices. A pattern that lacks a named attribute is read as without the choice. A table of labels, hydrogens and directions are not for patterns.
     */
    public static List<Pattern> readPatterns(Path path, Graph graph, ReadOptions options, Consumer<String> notes) {
        ReadContext context = options.context(graph);
        List<InputFile> inputs = InputFile.of(path);
        Map<String, Long> uses = inputs.stream().collect(Collectors.groupingBy(InputFile::stem, Collectors.counting()));
        List<Pattern> patterns = new ArrayList<>();
        for (InputFile input : inputs) {
            String name = uses.getOrDefault(input.stem(), 0L) > 1 ? input.relativeName() : input.stem();
            List<Format.Entry> entries =
                    Formats.read(input, options.format, context).entries();
            for (int i = 0; i < entries.size(); i++) {
                patterns.add(pattern(entries.size() > 1 ? name + "#" + (i + 1) : name, entries.get(i), input.name()));
            }
        }
        Set<String> names = new HashSet<>();
        for (Pattern pattern : patterns) {
            if (!names.add(pattern.name())) {
                throw new InputException(path + ": two patterns are named '" + pattern.name() + "'; rename one");
            }
        }
        context.report(notes);
        return patterns;
    }

    /** A pattern typed in one line, such as {@code a(C)-b(O)-c(C)} or one that a miner has printed. The text is its name. */
    public static Pattern parsePattern(String text, Graph graph, Consumer<String> notes) {
        ReadContext context = ReadOptions.DEFAULT.context(graph);
        String place = "pattern '" + StringUtils.abbreviate(text, 60) + "'";
        Pattern pattern = pattern(text.strip(), TypedPattern.read(text, place, context), place);
        context.report(notes);
        return pattern;
    }

    private static Pattern pattern(String name, Format.Entry entry, String file) {
        try {
            return new Pattern(name, entry.graph())
                    .withIds(IntStream.range(0, entry.graph().vertexCount())
                            .mapToObj(entry.vertexIds())
                            .toList())
                    .withTargets(entry.targets());
        } catch (IllegalArgumentException e) {
            throw InputException.at(
                    file, entry.line(), e.getMessage() + "; check that this is the pattern and not the graph");
        }
    }
}
