package org.hopsbench.dataset;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.support.Digests;

/** A catalogue entry, checked against its digest and its expected size. Its quirks are known, so it gives no notes. */
record CatalogueSource(Dataset dataset, DataFolder folder) implements Source {
    @Override
    public Optional<Dataset> entry() {
        return Optional.of(dataset);
    }

    @Override
    public Optional<String> absence() {
        return folder.has(dataset) ? Optional.empty() : Optional.of(DataFolder.absence(dataset));
    }

    @Override
    public void require(Dataset.Kind kind) {
        if (dataset.kind() != kind) {
            throw RecipeSource.wrongKind(dataset.name(), kind);
        }
    }

    @Override
    public String digest() {
        String content = dataset.origin() instanceof Origin.Stored stored
                ? folder.verifiedDigest(dataset, stored)
                : content().digest();
        String changes =
                dataset.shape().label() + String.join(" ", dataset.selection().only());
        return changes.isEmpty() ? content : Digests.of(content + " " + changes);
    }

    @Override
    public int expectedPatterns() {
        return dataset.selection().count();
    }

    @Override
    public List<Graph> graphs(Consumer<String> notes) {
        require(Dataset.Kind.GRAPH);
        Graph graph = content().graph(note -> {});
        Dataset.Shape shape = dataset.shape();
        if (shape.vertices() > 0 && (graph.vertexCount() != shape.vertices() || graph.edgeCount() != shape.edges())) {
            throw unexpected(
                    graph.vertexCount() + " vertices and " + graph.edgeCount() + " edges",
                    shape.vertices() + " and " + shape.edges());
        }
        return List.of(shape.label().isEmpty() ? graph : graph.labelled(shape.label()));
    }

    @Override
    public List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        require(Dataset.Kind.PATTERNS);
        List<Pattern> patterns = content().patterns(graph, note -> {}).stream()
                .filter(pattern -> dataset.selection().keeps(pattern.name()))
                .toList();
        if (expectedPatterns() > 0 && patterns.size() != expectedPatterns()) {
            throw unexpected(patterns.size() + " patterns", Integer.toString(expectedPatterns()));
        }
        return patterns;
    }

    private Source content() {
        if (dataset.origin() instanceof Origin.Generated generated) {
            return new RecipeSource(generated.recipe());
        }
        Origin.Stored stored = (Origin.Stored) dataset.origin();
        folder.verifiedDigest(dataset, stored);
        return new FileSource(folder.path(stored));
    }

    private InputException unexpected(String found, String expected) {
        return new InputException("dataset '" + dataset.name() + "' has " + found + ", not " + expected
                + "; replace the copy in " + folder.root() + ", or name your file by its path");
    }
}
