package org.hopsbench.bench.data;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.format.ReadOptions;
import org.hopsbench.generate.EgoNets;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.text.Numbers;

/** A catalogue entry, checked against its digest and its expected size. Its quirks are known, so it gives no notes. */
record CatalogueSource(Dataset dataset, Data data) implements KnownSource {
    @Override
    public String name() {
        return dataset.name();
    }

    @Override
    public Dataset.Kind kind() {
        return dataset.kind();
    }

    @Override
    public Optional<Dataset> entry() {
        return Optional.of(dataset);
    }

    @Override
    public Optional<String> absence() {
        return data.folder().has(dataset) ? Optional.empty() : Optional.of(DataFolder.absence(dataset));
    }

    @Override
    public String digest() {
        String content = dataset.origin() instanceof Origin.Stored stored
                ? data.folder().verifiedDigest(dataset, stored)
                : content().digest();
        Dataset.Shape shape = dataset.shape();
        String changes = shape.label()
                + String.join(" ", dataset.selection().only())
                + (shape.derivation() == Dataset.Derivation.NONE ? "" : shape.derivation() + " " + shape.graphs());
        return changes.isEmpty() ? content : Digests.of(content + " " + changes);
    }

    @Override
    public int expectedPatterns() {
        return dataset.selection().count();
    }

    @Override
    public List<Transaction> database(Consumer<String> notes) {
        require(Dataset.Kind.DATABASE);
        Dataset.Shape shape = dataset.shape();
        List<Transaction> database = derived(content());
        long vertices = 0;
        long edges = 0;
        for (Transaction transaction : database) {
            vertices += transaction.graph().vertexCount();
            edges += transaction.graph().edgeCount();
        }
        if (database.size() != shape.graphs()) {
            throw unexpected(Numbers.counted(database.size(), "graph"), Integer.toString(shape.graphs()));
        }
        if (shape.vertices() > 0 && (vertices != shape.vertices() || edges != shape.edges())) {
            throw unexpected(
                    vertices + " vertices and " + edges + " edges", shape.vertices() + " and " + shape.edges());
        }
        return shape.label().isEmpty()
                ? database
                : database.stream().map(this::labelled).toList();
    }

    @Override
    public List<Transaction> database(boolean hydrogens, Consumer<String> notes) {
        if (dataset.shape().derivation() == Dataset.Derivation.HYDROGENS) {
            return database(notes);
        }
        if (hydrogens && data.catalogue().find(name() + "-h").isPresent()) {
            throw new InputException("'" + name() + "' is fixed without hydrogens; name '" + name() + "-h' instead");
        }
        return KnownSource.super.database(hydrogens, notes);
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

    @Override
    public Map<String, BigInteger> counts(Consumer<String> notes) {
        require(Dataset.Kind.COUNTS);
        return content().counts();
    }

    @Override
    public List<Clause> clauses(Graph graph, Consumer<String> notes) {
        require(Dataset.Kind.CLAUSES);
        return content().clauses(graph, note -> {});
    }

    private List<Transaction> derived(Source content) {
        Dataset.Derivation derivation = dataset.shape().derivation();
        List<Transaction> read = content.database(derivation == Dataset.Derivation.HYDROGENS, note -> {});
        if (derivation == Dataset.Derivation.CENTRES) {
            // These files give every edge the label 1.
            return read.stream().map(net -> EgoNets.withCentre(net, "1")).toList();
        }
        boolean disks = derivation == Dataset.Derivation.DISKS;
        return disks || derivation == Dataset.Derivation.NEIGHBOURHOODS
                ? EgoNets.of(read.get(0), dataset.shape().graphs(), disks)
                : read;
    }

    private Transaction labelled(Transaction plain) {
        String[] ids = new String[plain.graph().vertexCount()];
        for (int v = 0; v < ids.length; v++) {
            ids[plain.graph().inputIndex(v)] = plain.vertexId(v);
        }
        return new Transaction(
                plain.id(),
                plain.category(),
                plain.graph().labelled(dataset.shape().label()),
                i -> ids[i]);
    }

    private Source content() {
        if (dataset.origin() instanceof Origin.Generated generated) {
            return data.resolve(generated.recipe(), Path.of(""));
        }
        Origin.Stored stored = (Origin.Stored) dataset.origin();
        data.folder().verifiedDigest(dataset, stored);
        return new FileSource(data.folder().path(stored), ReadOptions.DEFAULT, data.cache());
    }

    private InputException unexpected(String found, String expected) {
        return new InputException("dataset '" + dataset.name() + "' has " + found + ", not " + expected
                + "; replace the copy in " + data.folder().root() + ", or name your file by its path");
    }
}
