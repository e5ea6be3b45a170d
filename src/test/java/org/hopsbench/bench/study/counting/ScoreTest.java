package org.hopsbench.bench.study.counting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hopsbench.bench.table.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {
    @ParameterizedTest
    @CsvSource({
        "50, 40, 60, 100, 2, 0, 0",
        "400, 90, 710, 100, 4, 0, 1",
        "0, '', '', 100, 100, 1, 0",
        "'', '', '', 100, 100, 1, 0",
        "0.25, 0, 1, 1, 1, 0, 1",
        "0, '', '', 0, 1, 1, 1",
        "99.99999999999999, 99.99999999999999, 99.99999999999999, 100, 1, 0, 1",
        "2E+400, 1E+400, 3E+400, 1E+400, 2, 0, 1"
    })
    void followsTheDefinitions(
            String estimate, String low, String high, String truth, double qError, String zero, String covered) {
        Row row = Score.of(
                Row.EMPTY.with("estimate", estimate).with("ci_low", low).with("ci_high", high), truth);
        assertThat(row.number("q_error").orElseThrow()).isCloseTo(qError, within(1e-9));
        assertThat(row.get("zero")).isEqualTo(zero);
        assertThat(row.get("covered")).isEqualTo(covered);
    }
}
