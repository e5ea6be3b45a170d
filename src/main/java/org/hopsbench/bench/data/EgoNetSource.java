package org.hopsbench.bench.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hopsbench.core.InputException;
import org.hopsbench.generate.EgoNets;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Key;

/** The ego nets of another source's graph, which they follow in digest and absence. */
record EgoNetSource(String name, Source network, int count, boolean disks) implements Source {
    private static final Key<String> GRAPH = Key.text("graph", "The network: a dataset or a file.");
    private static final Key<Integer> COUNT =
            Recipe.size("count", "How many nets.").withDefault(1000);
    private static final Key<String> SHAPE =
            Key.choice("shape", List.of("disk", "neighbourhood"), "A disk includes its centre.");

    static final List<Key<?>> KEYS = List.of(GRAPH, COUNT, SHAPE);

    static EgoNetSource of(Recipe recipe, Function<String, Source> resolver) {
        Source network = resolver.apply(recipe.arguments()
                .find(GRAPH)
                .filter(name -> !name.isEmpty())
                .orElseThrow(() -> GRAPH.fault("the network is missing; add graph=NAME or graph=FILE")));
        network.require(Dataset.Kind.GRAPH);
        return new EgoNetSource(
                recipe.text(), network, recipe.get(COUNT), recipe.get(SHAPE).equals("disk"));
    }

    @Override
    public Optional<Dataset.Kind> kind() {
        return Optional.of(Dataset.Kind.DATABASE);
    }

    @Override
    public boolean isGenerated() {
        return true;
    }

    @Override
    public boolean isOwn() {
        return network.isOwn();
    }

    @Override
    public Optional<Dataset> entry() {
        return network.entry();
    }

    @Override
    public Optional<String> absence() {
        return network.absence();
    }

    @Override
    public String digest() {
        return Digests.of(network.digest() + " ego-nets " + count + " " + disks);
    }

    @Override
    public List<Transaction> database(Consumer<String> notes) {
        List<Transaction> graphs = network.database(notes);
        if (graphs.size() > 1) {
            throw new InputException(
                    name + ": the network holds " + graphs.size() + " graphs; give a file with one graph");
        }
        List<Transaction> nets = EgoNets.of(graphs.get(0), count, disks);
        if (nets.isEmpty()) {
            throw new InputException(name + ": no vertex has a neighbour; give a graph with edges");
        }
        if (nets.size() < count) {
            notes.accept(name + ": gives only " + Numbers.counted(nets.size(), "ego net")
                    + ", since no more vertices have a neighbour");
        }
        return nets;
    }
}
