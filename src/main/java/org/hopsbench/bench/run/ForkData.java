package org.hopsbench.bench.run;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.io.FilenameUtils;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.external.Sandbox;
import org.hopsbench.bench.data.Catalogue;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.data.Source;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Dependency;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.core.InputException;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.text.Numbers;

/** A job's data, loaded in its fork and checked against the digests that the parent saw. */
record ForkData(
        List<Graph> graphs,
        List<String> classes,
        List<Pattern> patterns,
        List<Clause> clauses,
        Map<Pattern, BigInteger> counted,
        Job job,
        Sandbox sandbox,
        Path scratch,
        Consumer<Duration> watchdog)
        implements CellData {

    static ForkData load(
            Job job, StudySpec.Input input, Job.Mailbox mailbox, Consumer<Duration> watchdog, Consumer<String> notes) {
        Cell cell = job.cell();
        Data data = new Data(Catalogue.bundled(), new DataFolder(Path.of(job.dataFolder())));
        Function<String, Source> source = name -> data.resolve(name, Path.of(job.base()));
        Source own = source.apply(cell.graph());
        List<Transaction> database = input == StudySpec.Input.DATABASE
                ? own.database(notes)
                : Transaction.numbered(
                        List.of(cell.get(StudyKeys.DIRECTED) ? own.directedGraph(notes) : own.graph(notes)));
        List<Graph> graphs = database.stream().map(Transaction::graph).toList();
        List<Clause> clauses = input == StudySpec.Input.GRAPH_AND_CLAUSES
                ? source.apply(cell.patterns()).clauses(graphs.get(0), notes)
                : List.of();
        List<Pattern> patterns = input == StudySpec.Input.GRAPH_AND_PATTERNS
                ? source.apply(cell.patterns()).patterns(graphs.get(0), notes)
                : List.of();
        for (String name : cell.data()) {
            if (!source.apply(name).digest().equals(job.digests().get(name))) {
                throw new InputException(name + ": changed during the run; start the run again");
            }
        }
        return new ForkData(
                graphs,
                database.stream().map(Transaction::category).toList(),
                patterns,
                clauses,
                cell.counts().isEmpty()
                        ? Map.of()
                        : match(cell, source.apply(cell.counts()).counts(notes), patterns, notes),
                job,
                new Sandbox(mailbox.work(), Runtime.getRuntime().maxMemory(), mailbox.token(), watchdog),
                mailbox.work(),
                watchdog);
    }

    @Override
    public <T> T algorithm(Class<T> kind) {
        Provider provider = provider().orElseThrow();
        return kind.cast(provider.role().mines() ? provider.miner() : provider.counter());
    }

    @Override
    public void pulse(Duration step) {
        watchdog.accept(step);
    }

    @Override
    public Optional<Provider> provider() {
        return job.algorithms().stream().findFirst();
    }

    @Override
    public Dependency.Results results() {
        return job.results();
    }

    private static Map<Pattern, BigInteger> match(
            Cell cell, Map<String, BigInteger> counts, List<Pattern> patterns, Consumer<String> notes) {
        Map<String, Pattern> byName = new HashMap<>();
        patterns.forEach(pattern -> byName.put(pattern.name(), pattern));
        Map<Pattern, BigInteger> counted = new LinkedHashMap<>();
        counts.forEach((name, count) -> Optional.ofNullable(
                        byName.getOrDefault(name, byName.get(FilenameUtils.removeExtension(name))))
                .ifPresent(pattern -> counted.put(pattern, count)));
        if (counted.isEmpty()) {
            throw new InputException(cell.counts() + ": names no pattern of " + cell.patterns()
                    + "; start each line with a name such as " + patterns.get(0).name());
        }
        if (counted.size() < counts.size()) {
            notes.accept(cell.counts() + ": skipped " + Numbers.counted(counts.size() - (long) counted.size(), "count")
                    + " without a pattern of that name in " + cell.patterns());
        }
        return counted;
    }
}
