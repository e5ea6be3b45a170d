package org.hopsbench.bench.study.mining;

import java.util.List;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Cost;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Durations;

/** The time that REAFUM takes to select its representatives and to mine them, with a row for each. */
public final class PhaseStudy implements Study {
    private static final Column<String> PHASE = Column.text("phase");

    private static final StudySpec SPEC = ReafumProtocol.spec("phases")
            .warmingUp()
            .withColumns(PHASE, Columns.METHOD, Columns.SECONDS, Columns.PATTERNS);

    @Override
    public StudySpec spec() {
        return SPEC;
    }

    @Override
    public Cost cost(Cell cell, int patterns) {
        return ReafumProtocol.of(cell).cost();
    }

    @Override
    public Work work(Cell cell, CellData data) {
        ReafumProtocol protocol = ReafumProtocol.of(cell);
        return protocol.work(data, result -> {
            Row outcome = ReafumProtocol.outcome(result);
            Row selection = (result.representatives().isEmpty() ? outcome : Row.OK)
                    .with(PHASE, "selection")
                    .with(Columns.METHOD, "selection")
                    .with(Columns.SECONDS, Durations.seconds(result.selectionTime()));
            Row mining = outcome.with(PHASE, "mining")
                    .with(Columns.METHOD, protocol.reafum().greedy() ? "greedy mining" : "mining")
                    .with(Columns.SECONDS, Durations.seconds(result.miningTime()))
                    .with(Columns.PATTERNS, result.patterns().size());
            return List.of(selection, mining);
        });
    }
}
