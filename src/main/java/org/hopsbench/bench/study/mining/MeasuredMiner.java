package org.hopsbench.bench.study.mining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.external.ExternalMiner;
import org.hopsbench.bench.algorithm.external.Program;
import org.hopsbench.bench.study.CellData;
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

    Run mine(List<Graph> graphs, MiningOptions options);

    static MeasuredMiner of(CellData workload) {
        Provider provider = workload.provider().orElseThrow();
        if (!provider.role().external()) {
            return new Own(provider.miner());
        }
        Program program = provider.program();
        return new External(
                new ExternalMiner(program, Path.of(provider.binary()), workload.sandbox()), program.probabilistic());
    }

    /** In another process. */
    record External(ExternalMiner miner, boolean probabilistic) implements MeasuredMiner {
        @Override
        public Run mine(List<Graph> graphs, MiningOptions options) {
            return new Run(miner.mine(graphs, options), Optional.empty());
        }
    }

    /** In this JVM. */
    record Own(Miner miner) implements MeasuredMiner {
        @Override
        public boolean probabilistic() {
            return miner.probabilistic();
        }

        @Override
        public Run mine(List<Graph> graphs, MiningOptions options) {
            long start = System.nanoTime();
            MiningResult result;
            try {
                result = miner.mine(graphs, options);
            } catch (UnsupportedGraphException e) {
                return new Run(MiningProtocol.refusal(e), Optional.empty());
            }
            double seconds = Durations.secondsSince(start);
            List<FrequentPattern> patterns = result.patterns();
            Row row = (result.ending() == MiningResult.Ending.FINISHED
                            ? Row.of(Status.OK, "")
                            : Row.of(Status.TIMEOUT, "a mining run was cut short by its time budget"))
                    .with("seconds", seconds)
                    .with("patterns", patterns.size())
                    .with(
                            "trees",
                            patterns.stream()
                                    .filter(pattern -> pattern.edgeCount() < pattern.vertexCount())
                                    .count())
                    .with(
                            "support_sum",
                            patterns.stream()
                                    .mapToLong(FrequentPattern::support)
                                    .sum());
            return new Run(row, Optional.of(patterns));
        }
    }
}
