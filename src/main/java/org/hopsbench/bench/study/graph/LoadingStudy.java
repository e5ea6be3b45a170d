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
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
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

    @Override
    public String name() {
        return "loading";
    }

    @Override
    public List<String> keys() {
        return List.of("warm-up");
    }

    @Override
    public List<String> columns() {
        return List.of("graphs", "vertices", "edges", "bytes", "seconds");
    }

    @Override
    public Input input() {
        return Input.DATABASE;
    }

    @Override
    public List<String> subjects() {
        return Stream.concat(Conversion.FORMATS.stream().map(GraphFormat::toString), Stream.of(CACHE))
                .toList();
    }

    @Override
    public void check(Cell cell) {
        cell.settings().allowOnly(keys());
        cell.warmUpTime();
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 5;
    }

    @Override
    public double allowedSeconds(Cell cell, int patterns) {
        return Durations.seconds(cell.warmUpTime().plus(LONGEST_STEP));
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        boolean cached = cell.algorithm().equals(CACHE);
        GraphFormat format = cached
                ? GraphFormat.EDGES
                : GraphFormat.valueOf(cell.algorithm().toUpperCase(Locale.ROOT));
        Path file = workload.scratch().resolve("graphs");
        try {
            Conversion conversion = new Conversion(Transaction.numbered(workload.graphs()), format, false);
            Files.createDirectories(workload.scratch());
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                conversion.write(out);
            }
        } catch (IllegalArgumentException e) {
            return new Work.Known(Row.of(Status.UNSUPPORTED, String.valueOf(e.getMessage())));
        } catch (IOException e) {
            throw SafeFiles.unwritable(file, e);
        }
        return new Timing(
                file,
                new GraphCache(cached ? workload.scratch() : null, 0, Long.MAX_VALUE),
                cell.warmUpTime(),
                workload);
    }

    /** The warm-up fills the cache, and leaves the file in the system's memory. */
    private record Timing(Path file, GraphCache cache, Duration rehearsal, CellData workload) implements Work.Once {
        @Override
        public void warmUp() {
            if (cache.folder() != null) {
                read();
            }
            long end = System.nanoTime() + rehearsal.toNanos();
            do {
                read();
            } while (System.nanoTime() - end < 0);
            System.gc();
        }

        @Override
        public List<Row> measure() {
            long start = System.nanoTime();
            List<Transaction> database = read();
            double seconds = Durations.secondsSince(start);
            return List.of(GraphSizeStudy.describe(
                            database.stream().map(Transaction::graph).toList())
                    .only(List.of("graphs", "vertices", "edges"))
                    .with("bytes", file.toFile().length())
                    .with("seconds", seconds)
                    .with(Row.of(Status.OK, "")));
        }

        private List<Transaction> read() {
            workload.pulse(LONGEST_STEP);
            return cache.read(file, ReadOptions.DEFAULT, note -> {});
        }
    }
}
