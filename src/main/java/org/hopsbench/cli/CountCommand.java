package org.hopsbench.cli;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hopsbench.bench.table.CountColumns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.count.Count;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hops count}. */
@Command(name = "count", description = "Count or estimate the embeddings of patterns in a graph.")
final class CountCommand implements Callable<Integer> {
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("pattern", "algorithm"), CountColumns.NAMES.stream())
            .toList();

    private final Terminal terminal;

    @Mixin
    private CountFlags flags = new CountFlags();

    @Option(names = "--copies", description = "Divide by the pattern's automorphisms.")
    private boolean copies;

    CountCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (copies && flags.countsHomomorphisms()) {
            throw new InputException("hops count: --copies has no meaning for --homomorphisms; drop one");
        }
        return flags.run("hops count", terminal, this::countAll);
    }

    private int countAll(CountFlags.Batch batch) {
        StatusSummary shortfalls = new StatusSummary();
        Set<String> notes = new HashSet<>();
        terminal.print(Table.csvLine(COLUMNS));
        batch.warmUp((query, options) -> options);
        for (Pattern pattern : batch.patterns()) {
            Row row = batch.guarded(() -> count(batch, pattern, notes), failure -> failure)
                    .with("pattern", pattern.name());
            terminal.print(Table.csvLine(COLUMNS.stream().map(row::get).toList()));
            shortfalls.add(row);
            if (row.is(Status.OK) && !row.get("note").isEmpty() && notes.add(row.get("note"))) {
                terminal.note(pattern.name() + ": " + row.get("note"));
            }
        }
        return shortfalls.report(terminal);
    }

    private Row count(CountFlags.Batch batch, Pattern pattern, Set<String> notes) {
        Query query = batch.query(pattern);
        Count count = Counting.count(batch.algorithm(), query, batch.options(pattern));
        if (!copies) {
            return batch.describe(count);
        }
        BigInteger symmetries = (flags.ignoresValues() ? pattern.withoutValues() : pattern).automorphisms();
        if (!symmetries.equals(pattern.withoutValues().automorphisms()) && notes.add("values")) {
            terminal.note(pattern.name()
                    + ": its values tell alike vertices apart, so --copies can count one subgraph in several roles");
        }
        if (query.hasChoices() && notes.add("sets")) {
            terminal.note(pattern.name()
                    + ": with label sets or wildcards, --copies can count one subgraph in several roles");
        }
        return batch.describe(count.dividedBy(symmetries));
    }
}
