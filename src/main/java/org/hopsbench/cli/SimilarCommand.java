package org.hopsbench.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.data.Source;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.feature.FeatureRequest;
import org.hopsbench.feature.Similarity;
import org.hopsbench.feature.learn.Neighbours;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hops similar}. */
@Command(
        name = "similar",
        sortOptions = false,
        description = "List the nearest neighbours of graphs, by Jaccard similarity over a saved pattern set.")
final class SimilarCommand extends Subcommand implements Runnable {
    private static final int QUERIES_PER_WRITE = 256;

    @Mixin
    private FeatureOptions options = new FeatureOptions();

    @Option(
            names = "--query",
            paramLabel = "NAME|FILE",
            description = "New graphs to find neighbours for. Default: each of --graphs.")
    private @Nullable String queryName;

    @Option(names = "--id", paramLabel = "ID", description = "Only the query with this id. Repeatable.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--class", paramLabel = "C", description = "Only the queries of this class. Repeatable.")
    private List<String> classes = new ArrayList<>();

    @Mixin
    private KeyFlags flags = new KeyFlags(List.of(FeatureRequest.NEIGHBOURS));

    @Override
    public void run() {
        int neighbours = flags.settings().get(FeatureRequest.NEIGHBOURS);
        FeatureOptions.Space space = options.open(terminal());
        Source querySource = queryName == null ? null : space.source(queryName);
        List<Transaction> graphs = new ArrayList<>(space.database());
        int candidates = graphs.size();
        int[] queries;
        if (queryName == null || querySource == null) {
            queries = chosen(graphs);
        } else {
            List<Transaction> outside = space.load(queryName, querySource);
            Arrays.stream(chosen(outside)).mapToObj(outside::get).forEach(graphs::add);
            queries = IntStream.range(candidates, graphs.size()).toArray();
        }
        Similarity similarity = space.request.sketchSize() == 0
                ? Similarity.jaccard(space.vectors(graphs))
                : Similarity.agreement(space.sketches(graphs));
        terminal().print(Table.csvLine(List.of("query", "rank", "graph", "class", "similarity")));
        for (int from = 0; from < queries.length; from += QUERIES_PER_WRITE) {
            int[] batch = Arrays.copyOfRange(queries, from, Math.min(queries.length, from + QUERIES_PER_WRITE));
            Workers.map(
                            space.request.threads(),
                            batch.length,
                            () -> i -> lines(
                                    graphs,
                                    batch[i],
                                    Neighbours.of(similarity, batch[i], candidates, Math.min(neighbours, candidates))))
                    .forEach(terminal()::print);
        }
    }

    private static String lines(List<Transaction> graphs, int query, List<Neighbours.Neighbour> found) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < found.size(); i++) {
            Transaction near = graphs.get(found.get(i).graph());
            text.append(Table.csvLine(List.of(
                    graphs.get(query).id(),
                    Integer.toString(i + 1),
                    near.id(),
                    near.category(),
                    Numbers.text(found.get(i).similarity()))));
        }
        return text.toString();
    }

    private int[] chosen(List<Transaction> graphs) {
        return IntStream.range(0, graphs.size())
                .filter(filter(graphs, "id", ids, Transaction::id)
                        .and(filter(graphs, "class", classes, Transaction::category)))
                .toArray();
    }

    private static IntPredicate filter(
            List<Transaction> graphs, String what, List<String> wanted, Function<Transaction, String> field) {
        Set<String> known = graphs.stream().map(field).collect(Collectors.toCollection(LinkedHashSet::new));
        for (String name : wanted) {
            if (!known.contains(name)) {
                throw new InputException(
                        "hops similar: no query has the " + what + " '" + name + "'; " + Spelling.remedy(name, known));
            }
        }
        Set<String> names = Set.copyOf(wanted);
        return graph -> names.isEmpty() || names.contains(field.apply(graphs.get(graph)));
    }
}
