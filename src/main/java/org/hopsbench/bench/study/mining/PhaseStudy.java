package org.hopsbench.bench.study.mining;

import java.util.List;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Durations;

/** The time that REAFUM takes to select its representatives and to mine them, with a row for each. */
public final class PhaseStudy implements ReafumStudy {
    @Override
    public String name() {
        return "phases";
    }

    @Override
    public List<String> keys() {
        return ReafumProtocol.keysWith("warm-up");
    }

    @Override
    public List<String> columns() {
        return List.of("phase", "method", "seconds", "patterns");
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        ReafumProtocol protocol = new ReafumProtocol(cell);
        return protocol.work(workload, result -> {
            Row outcome = ReafumProtocol.outcome(result);
            Row selection = (result.representatives().isEmpty() ? outcome : Row.of(Status.OK, ""))
                    .with("phase", "selection")
                    .with("method", "selection")
                    .with("seconds", Durations.seconds(result.selectionTime()));
            Row mining = outcome.with("phase", "mining")
                    .with("method", protocol.reafum().greedy() ? "greedy mining" : "mining")
                    .with("seconds", Durations.seconds(result.miningTime()))
                    .with("patterns", result.patterns().size());
            return List.of(selection, mining);
        });
    }
}
