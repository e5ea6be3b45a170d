package org.hopsbench.bench.study.graph;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Cost;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.format.Conversion;
import org.hopsbench.format.GraphCache;
import org.hopsbench.format.GraphFormat;
import org.hopsbench.format.ReadOptions;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Durations;

/** The time to read a graph or a database from a file of some format, or its edge list from the binary cache. */
public final class LoadingStudy implements Study {
    private static final String CACHE = "cache";
    private static final Duration LONGEST_STEP = Duration.ofMinutes(30);

    private static final Column<Long> BYTES = Column.count("bytes").in(Column.Unit.BYTES);
    private static final StudySpec SPEC = new StudySpec("loading", StudySpec.Input.DATABASE)
            .withSubjects(Stream.concat(Conversion.FORMATS.stream().map(GraphFormat::toString), Stream.of(CACHE))
                    .toList())
            .warmingUp()
            .withColumns(Columns.GRAPHS, Columns.VERTICES, Columns.EDGES, BYTES, Columns.SECONDS);

    @Override
    public StudySpec spec() {
        return SPEC;
    }

    @Override
    public Cost cost(Cell cell, int patterns) {
        return new Cost(4, Durations.seconds(LONGEST_STEP));
    }

    @Override
    public Work work(Cell cell, CellData data) {
        boolean cached = cell.algorithm().equals(CACHE);
        GraphFormat format = cached
                ? GraphFormat.EDGES
                : GraphFormat.valueOf(cell.algorithm().toUpperCase(Locale.ROOT));
        Path file = data.scratch().resolve("graphs");
        try {
            Conversion conversion = new Conversion(Transaction.numbered(data.graphs()), format, false);
            Files.createDirectories(data.scratch());
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                conversion.write(out);
            }
        } catch (UnsuitableDataException e) {
            return Work.known(Row.of(Status.UNSUPPORTED, String.valueOf(e.getMessage())));
        } catch (IOException e) {
            throw SafeFiles.unwritable(file, e);
        }
        GraphCache cache = new GraphCache(cached ? data.scratch() : null, 0, Long.MAX_VALUE);
        // The warm-up fills the cache, and leaves the file in the system's memory.
        Runnable warmUp = () -> {
            read(cache, file, data);
            cell.rehearse(turn -> read(cache, file, data));
        };
        return Work.of(warmUp, () -> {
            long start = System.nanoTime();
            List<Transaction> database = read(cache, file, data);
            double seconds = Durations.secondsSince(start);
            return List.of(GraphSizeStudy.describe(
                            database.stream().map(Transaction::graph).toList())
                    .only(Columns.GRAPHS, Columns.VERTICES, Columns.EDGES)
                    .with(BYTES, file.toFile().length())
                    .with(Columns.SECONDS, seconds));
        });
    }

    private static List<Transaction> read(GraphCache cache, Path file, CellData data) {
        data.pulse(LONGEST_STEP);
        return cache.read(file, ReadOptions.DEFAULT, note -> {});
    }
}
