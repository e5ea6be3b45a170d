package org.hopsbench.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hopsbench.core.Status;
import org.hopsbench.external.ExternalMiner;
import org.hopsbench.external.Program;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.result.Row;
import org.hopsbench.roster.Entrant;
import org.hopsbench.support.Durations;

/** A miner at work in a cell, ours or an external program. */
interface Contender {
    /** A run's outcome, and its patterns if they are known. */
    record Run(Row row, Optional<List<FrequentPattern>> patterns) {}

    boolean probabilistic();

    Run mine(List<Graph> graphs, MiningOptions options);

    static Contender of(Workload workload) {
        Entrant entrant = workload.algorithm();
        if (!entrant.role().external()) {
            return new Own(entrant.miner());
        }
        Program program = entrant.program();
        return new External(
                new ExternalMiner(program, Path.of(entrant.binary()), workload.sandbox()), program.probabilistic());
    }

    /** In another process. */
    record External(ExternalMiner miner, boolean probabilistic) implements Contender {
        @Override
        public Run mine(List<Graph> graphs, MiningOptions options) {
            return new Run(miner.mine(graphs, options), Optional.empty());
        }
    }

    /** In this JVM. */
    record Own(Miner miner) implements Contender {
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
