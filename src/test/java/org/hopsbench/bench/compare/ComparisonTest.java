package org.hopsbench.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsbench.bench.table.Columns.RELATIVE_ERROR;
import static org.hopsbench.bench.table.Columns.SECONDS;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.report.HandMadeRun;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Comparisons of hand-made runs, in which one pattern is easy and one hard. */
class ComparisonTest {
    @TempDir
    private Path folder;

    private static List<Row> rows(int forks, UnaryOperator<Row> easy, UnaryOperator<Row> hard) {
        return IntStream.rangeClosed(1, forks)
                .boxed()
                .flatMap(fork -> Stream.of(
                        easy.apply(HandMadeRun.row("hops", fork, "easy", Status.OK)
                                .with(SECONDS, 1.0)
                                .with(RELATIVE_ERROR, 0.1)),
                        hard.apply(HandMadeRun.row("hops", fork, "hard", Status.OK)
                                .with(SECONDS, 9.0)
                                .with(RELATIVE_ERROR, 5.0))))
                .toList();
    }

    private static List<Row> rows(int forks, UnaryOperator<Row> change) {
        return rows(forks, change, change);
    }

    /** As the first release wrote it: the error of the estimate 0, and no time unless it was stopped. */
    private static UnaryOperator<Row> ending(Status status) {
        return row -> row.with(Columns.STATUS, status)
                .with(SECONDS, status == Status.TIMEOUT ? 9.0 : 0.0)
                .with(RELATIVE_ERROR, 1.0);
    }

    private Comparison compare(List<Row> old, List<Row> current) {
        return Comparison.of(
                HandMadeRun.write(folder, "a", "standard", "", old),
                HandMadeRun.write(folder, "b", "standard", "", current),
                0.1);
    }

    private Map<String, String> verdicts(List<Row> old, List<Row> current) {
        return compare(old, current).table().rows().stream()
                .collect(Collectors.toMap(row -> row.text(Comparison.METRIC), row -> row.text(Comparison.VERDICT)));
    }

    @ParameterizedTest
    @EnumSource(names = {"TIMEOUT", "UNSUPPORTED", "FAILED", "OUT_OF_MEMORY"})
    void droppingTheHardPatternIsWorseAndImprovesNothing(Status status) {
        List<Row> all = rows(3, row -> row);
        List<Row> some = rows(3, row -> row, ending(status));
        assertThat(verdicts(all, some))
                .containsEntry("answers", "worse")
                .containsEntry("error", "same")
                .containsEntry("time", "same")
                .doesNotContainValue("better");
        assertThat(verdicts(some, all)).containsEntry("answers", "better").doesNotContainValue("worse");
        assertThat(verdicts(some, some)).doesNotContainValue("worse").doesNotContainValue("better");
    }

    @ParameterizedTest
    @EnumSource(names = {"TIMEOUT", "UNSUPPORTED", "FAILED", "OUT_OF_MEMORY"})
    void oneForkShowsALossUnlessItIsASingleMissedDeadline(Status status) {
        List<Row> all = rows(1, row -> row);
        assertThat(verdicts(all, rows(1, ending(status)))).containsEntry("status", "worse");
        assertThat(verdicts(all, rows(1, row -> row, ending(status))).containsValue("worse"))
                .isEqualTo(status != Status.TIMEOUT);
    }

    @Test
    void theTimesOfUntimedRowsAreNotJudged() {
        List<Row> slow = rows(3, row -> row.with(SECONDS, 99.0).with(Columns.TIMED, true));
        List<Row> cold = rows(3, row -> row.with(Columns.TIMED, false));
        assertThat(verdicts(cold, slow)).containsOnlyKeys("error");
        assertThat(compare(slow, cold).warnings())
                .singleElement()
                .asString()
                .contains("timed = true", "--against")
                .endsWith("(e)");
        assertThat(verdicts(rows(3, row -> row), slow)).containsEntry("time", "worse");
        assertThat(compare(rows(3, row -> row), slow).warnings()).isEmpty();
    }
}
