package org.hopsbench.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.result.RunRecord;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {
    private static final String DEFINITION = """
            format = 1
            id = "e"
            [[measure]]
            study = "accuracy"
            data = { graph = "g", patterns = "p" }
            algorithms = ["hops"]
            [[quantity]]
            name = "error"
            column = "relative_error"
            [[chart]]
            name = "c"
            quantity = "error"
            """;

    @TempDir
    private Path folder;

    private Figure figure(String keys, double... errors) throws IOException {
        Definition definition =
                Definition.read(Files.writeString(folder.resolve("e.toml"), DEFINITION + keys), Registry.plain());
        List<Row> rows = DoubleStream.of(errors)
                .mapToObj(error -> Row.of(Status.OK, "")
                        .with("measure", "accuracy")
                        .with("dataset", "error of " + error)
                        .with("algorithm", "hops")
                        .with("repetition", 1)
                        .with("relative_error", error))
                .toList();
        RunRecord run = new RunRecord(
                1, "e", "standard", 1, "", "", List.of(), new TreeMap<>(), new TreeMap<>(), List.of(), "", 1);
        return Figure.of(definition.presentation().charts().get(0), new StoredExperiment("e", definition, run, rows));
    }

    private static List<Double> drawn(Figure figure) {
        return figure.panels().get(0).curves().get(0).points().stream()
                .map(Figure.Point::y)
                .toList();
    }

    @Test
    void theCaptionOwnsUpToAZeroThatIsNotDrawn() throws IOException {
        Figure hiding = figure("log-y = true", 0, 0.5);
        assertThat(drawn(hiding)).containsExactly(0.5);
        assertThat(hiding.caption()).contains("Values of 0");

        Figure linear = figure("", 0, 0.5);
        assertThat(drawn(linear)).containsExactly(0.0, 0.5);
        assertThat(linear.caption()).doesNotContain("Values of 0");
        assertThat(figure("log-y = true", 0.1, 0.5).caption()).doesNotContain("Values of 0");
    }

    @Test
    void theLegendLeavesOutASeriesWithoutAPoint() throws IOException {
        assertThat(figure("series = 'dataset'", Double.NaN, 0.5).legend()).containsExactly("error of 0.5");
    }

    @Test
    void theSvgSetsTheSizeOfTextInTheDefaultFont() throws IOException {
        assertThat(new String(new Picture(figure("", 0.5)).canvas().svg(), StandardCharsets.UTF_8))
                .contains("text{font-size:12px;}", ">Filled markers: mean.<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                   | 0
            -0.0                | 0
            1.005               | 1.005
            0.30000000000000004 | 0.3
            0.0001              | 0.0001
            0.000025            | 2.5e-5
            100                 | 100
            100.5               | 100.5
            20000               | 20,000
            1000000             | 1e6
            1e10                | 1e10
            """)
    void aTickHasAllItsDigitsAndNoMore(double value, String label) {
        assertThat(PanelChart.tick(value)).isEqualTo(label);
    }
}
