package org.hopsbench.bench.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hopsbench.core.InputException;
import org.hopsbench.generate.PlantedDatabase;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.mine.MiningOptions;
import org.jspecify.annotations.Nullable;

/**
 * What was planted in a generated database, as it is saved beside it.
 *
 * @param generator the recipe
 */
public record TruthFile(int format, String generator, List<Planted> patterns, List<PlantedDatabase.Copy> copies) {
    public static final int FORMAT = 1;

    private static final String REMEDY = "name the file that hops data generate wrote beside the database";

    /** A pattern: its vertices' labels, and its edges between their positions. */
    public record Planted(List<String> vertices, List<Edge> edges) {}

    /** An empty label is none. */
    public record Edge(int from, int to, String label) {}

    /** Where the truth about a database file lies: {@code db.truth.json} for {@code db.gml}. */
    public static Path beside(Path database) {
        return database.resolveSibling(
                String.valueOf(database.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ".truth.json");
    }

    public static void write(Path file, String generator, PlantedDatabase database) {
        Json.write(
                file,
                new TruthFile(
                        FORMAT,
                        generator,
                        database.patterns().stream().map(TruthFile::planted).toList(),
                        database.copies()));
    }

    /** The planted patterns. Throws {@link InputException} if the file is not such a record. */
    public static List<Graph> readPatterns(Path file) {
        TruthFile truth = Json.read(file, TruthFile.class, FORMAT, Map.of(), REMEDY);
        if (truth.format() < 1 || truth.patterns().isEmpty()) {
            throw new InputException(
                    file + ": has no " + (truth.format() < 1 ? "known format" : "patterns") + "; " + REMEDY);
        }
        List<Graph> graphs = new ArrayList<>();
        for (Planted pattern : truth.patterns()) {
            try {
                graphs.add(graph(pattern));
            } catch (IllegalArgumentException e) {
                throw new InputException(file + ": pattern " + graphs.size() + " " + e.getMessage() + "; " + REMEDY, e);
            }
        }
        return graphs;
    }

    private static Planted planted(Graph graph) {
        String[] labels = new String[graph.vertexCount()];
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < labels.length; v++) {
            labels[graph.inputIndex(v)] = graph.labelName(v);
            for (int w : graph.neighbours(v)) {
                if (graph.inputIndex(v) < graph.inputIndex(w)) {
                    edges.add(new Edge(
                            graph.inputIndex(v),
                            graph.inputIndex(w),
                            graph.edgeLabels().name(graph.edgeLabel(v, w))));
                }
            }
        }
        edges.sort(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to));
        return new Planted(List.of(labels), edges);
    }

    private static Graph graph(@Nullable Planted pattern) {
        if (pattern == null
                || Stream.concat(pattern.vertices().stream(), pattern.edges().stream())
                        .anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("has a null");
        }
        int size = pattern.vertices().size();
        if (size == 0 || size > MiningOptions.MOST_VERTICES) {
            throw new IllegalArgumentException("has " + size + " vertices, not 1 to " + MiningOptions.MOST_VERTICES);
        }
        GraphBuilder builder = new GraphBuilder();
        pattern.vertices().forEach(builder::addVertex);
        for (Edge edge : pattern.edges()) {
            if (Math.min(edge.from(), edge.to()) < 0
                    || Math.max(edge.from(), edge.to()) >= size
                    || edge.from() == edge.to()) {
                throw new IllegalArgumentException(
                        "has " + size + " vertices and an edge " + edge.from() + "–" + edge.to());
            }
            builder.addEdge(edge.from(), edge.to(), edge.label());
        }
        return builder.build();
    }
}
