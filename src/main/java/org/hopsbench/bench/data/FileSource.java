package org.hopsbench.bench.data;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.format.GraphCache;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.format.ReadOptions;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.io.SafeFiles;

/** A user's own file, archive or folder. */
record FileSource(Path path, ReadOptions options, GraphCache cache) implements Source {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public Optional<Dataset.Kind> kind() {
        return Optional.empty();
    }

    @Override
    public String digest() {
        return Digests.of(path);
    }

    /** A compressed edge list has the fewest bytes for an edge, about four. */
    @Override
    public long expectedEdges() {
        return FileUtils.sizeOf(path.toFile()) / 4;
    }

    @Override
    public int expectedPatterns() {
        return Files.isDirectory(path) ? SafeFiles.filesBelow(path).size() : 1;
    }

    @Override
    public List<Transaction> database(Consumer<String> notes) {
        return cache.read(path, options, notes);
    }

    @Override
    public List<Transaction> database(boolean hydrogens, Consumer<String> notes) {
        return cache.read(path, options.withHydrogens(hydrogens), notes);
    }

    @Override
    public Graph graph(Consumer<String> notes) {
        return GraphFiles.only(path, cache.read(path, options.withSeveralLabels(true), notes));
    }

    @Override
    public List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        return GraphFiles.readPatterns(path, graph, options, notes);
    }

    @Override
    public Graph directedGraph(Consumer<String> notes) {
        return GraphFiles.only(
                path, cache.read(path, options.withSeveralLabels(true).withDirections(true), notes));
    }

    @Override
    public List<Clause> clauses(Graph graph, Consumer<String> notes) {
        return ClauseFolder.read(path, graph, notes);
    }

    @Override
    public Map<String, BigInteger> counts(Consumer<String> notes) {
        return CountsFile.read(path, notes);
    }

    @Override
    public boolean isOwn() {
        return true;
    }
}
