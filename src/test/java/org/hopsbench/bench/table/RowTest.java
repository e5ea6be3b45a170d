package org.hopsbench.bench.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopsbench.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowTest {
    @Test
    void valuesComeBackFromAFile(@TempDir Path folder) throws IOException {
        BigDecimal huge = new BigDecimal(BigInteger.TEN.pow(400).add(BigInteger.ONE));
        Row row = Row.of(Status.NONE_FOUND, "=1+1, \"quoted\"")
                .with(Columns.ESTIMATE, huge)
                .with(Columns.SECONDS, 0.1 + 0.2)
                .with(Columns.ITERATIONS, Long.MAX_VALUE)
                .with(Columns.FINAL, false)
                .with(Columns.RECALL, Double.NaN);
        Row read = Table.read(Files.writeString(
                        folder.resolve("t.csv"), Table.of(List.of(row)).csv()))
                .rows()
                .get(0);
        assertThat(read).isEqualTo(row).hasSameHashCodeAs(row);
        assertThat(read.get(Columns.STATUS)).contains(Status.NONE_FOUND);
        assertThat(read.get(Columns.ESTIMATE)).contains(huge);
        assertThat(read.get(Columns.SECONDS)).contains(0.1 + 0.2);
        assertThat(read.get(Columns.ITERATIONS)).contains(Long.MAX_VALUE);
        assertThat(read.isFinal()).isFalse();
        assertThat(read.get(Columns.RECALL)).isEmpty();
    }
}
