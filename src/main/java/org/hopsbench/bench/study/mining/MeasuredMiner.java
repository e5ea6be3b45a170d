package org.hopsbench.bench.study.mining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.external.ExternalMiner;
import org.hopsbench.bench.algorithm.external.Program;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.UnsupportedGraphException;

/** A miner at work in a cell, ours or an external program. */
interface MeasuredMiner {
    /** A run's outcome, and its patterns if they are known. */
    record Run(Row row, Optional<List<FrequentPattern>> patterns) {}

    boolean probabilistic();

    /** Also hands over the number of vertices of each pattern, if the miner tells them. */
    Run mine(List<Graph> graphs, MiningOptions options, IntConsumer sizes);

    default Run mine(List<Graph> graphs, MiningOptions options) {
        return mine(graphs, options, vertices -> {});
    }

    /** Mines as each turn's options say. A program starts cold in any case. */
    default void warmUp(Cell cell, List<Graph> graphs, IntFunction<MiningOptions> options) {}

    static MeasuredMiner of(Cell cell, CellData data) {
        Provider provider = data.provider().orElseThrow();
        if (!provider.role().external()) {
            return new Own(data.algorithm(Miner.class).configured(cell.settings()));
        }
        Program program = provider.program();
        return new External(
                new ExternalMiner(program, Path.of(provider.binary()), data.sandbox()), program.probabilistic());
    }

    /** In another process. */
    record External(ExternalMiner miner, boolean probabilistic) implements MeasuredMiner {
        @Override
        public Run mine(List<Graph> graphs, MiningOptions options, IntConsumer sizes) {
            return new Run(miner.mine(graphs, options, sizes), Optional.empty());
        }
    }

    /** In this JVM. */
    record Own(Miner miner) implements MeasuredMiner {
        @Override
        public boolean probabilistic() {
            return miner.probabilistic();
        }

        @Override
        public void warmUp(Cell cell, List<Graph> graphs, IntFunction<MiningOptions> options) {
            long end = System.nanoTime() + cell.warmUpTime().toNanos();
            cell.rehearse(turn ->
                    mine(graphs, options.apply(turn).withTime(Duration.ofNanos(Math.max(1, end - System.nanoTime())))));
        }

        @Override
        public Run mine(List<Graph> graphs, MiningOptions options, IntConsumer sizes) {
            long start = System.nanoTime();
            MiningResult result;
            try {
                result = miner.mine(graphs, options);
            } catch (UnsupportedGraphException e) {
                return new Run(MiningProtocol.refusal(e), Optional.empty());
            }
            double seconds = Durations.secondsSince(start);
            List<FrequentPattern> patterns = result.patterns();
            long trees = 0;
            long supports = 0;
            for (FrequentPattern pattern : patterns) {
                sizes.accept(pattern.vertexCount());
                trees += pattern.edgeCount() < pattern.vertexCount() ? 1 : 0;
                supports += pattern.support();
            }
            Row row = (result.ending() == MiningResult.Ending.FINISHED
                            ? Row.OK
                            : Row.of(Status.TIMEOUT, "a mining run was cut short by its time budget"))
                    .with(Columns.SECONDS, seconds)
                    .with(Columns.PATTERNS, patterns.size())
                    .with(Columns.TREES, trees)
                    .with(Columns.SUPPORT_SUM, supports);
            return new Run(row, Optional.of(patterns));
        }
    }
}
