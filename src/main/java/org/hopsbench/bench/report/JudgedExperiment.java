package org.hopsbench.bench.report;

import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.bench.definition.Claim;
import org.hopsbench.bench.table.Row;

/**
 * An experiment with its verdicts.
 *
 * @param claims the rows of {@code claims.csv}, each also with its experiment, question and explanation
 */
record JudgedExperiment(StoredExperiment stored, List<Row> claims) {
    static JudgedExperiment of(StoredExperiment stored) {
        List<Claim> listed = stored.definition().presentation().claims();
        List<Row> verdicts = Verdicts.of(stored).rows();
        return new JudgedExperiment(
                stored,
                IntStream.range(0, listed.size())
                        .mapToObj(i -> verdicts.get(i)
                                .with("experiment", stored.id())
                                .with("question", listed.get(i).question())
                                .with("explanation", listed.get(i).explanation()))
                        .toList());
    }
}
