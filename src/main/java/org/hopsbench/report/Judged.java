package org.hopsbench.report;

import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.definition.Claim;
import org.hopsbench.result.Row;

/**
 * An experiment with its verdicts.
 *
 * @param claims the rows of {@code claims.csv}, each also with its experiment, question and explanation
 */
record Judged(Stored stored, List<Row> claims) {
    static Judged of(Stored stored) {
        List<Claim> listed = stored.definition().presentation().claims();
        List<Row> verdicts = Verdicts.of(stored).rows();
        return new Judged(
                stored,
                IntStream.range(0, listed.size())
                        .mapToObj(i -> verdicts.get(i)
                                .with("experiment", stored.id())
                                .with("question", listed.get(i).question())
                                .with("explanation", listed.get(i).explanation()))
                        .toList());
    }
}
