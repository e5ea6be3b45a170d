package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.data.Generators;
import org.hopsbench.bench.definition.ChartKind;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.report.chart.TallyChart;
import org.hopsbench.bench.run.RunKeys;
import org.hopsbench.bench.study.Studies;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.counting.CountKeys;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Spelling;
import org.hopsbench.mine.Miners;
import org.hopsbench.setting.Key;
import org.junit.jupiter.api.Test;

/**
 * The manual's tables of settings and columns come from the declarations. Each stands between a comment that says what it
 * lists and {@code <!-- end -->}. With {@code -Dmanual.update=true}, this test writes them.
 */
class ManualTablesTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)<!-- (\\w+) of ([\\w, -]+) -->\n.*?<!-- end -->");
    private static final Map<String, List<? extends Key<?>>> FLAGS = Map.of(
            "count",
            CountKeys.FLAGS,
            "run",
            RunKeys.FLAGS,
            "mine",
            MineCommand.KEYS,
            "reafum",
            Miners.named("reafum").keys());

    @Test
    void theyAreThoseOfTheKeysAndColumns() throws IOException {
        for (Path page : SafeFiles.list(Path.of("docs"))) {
            String expected = BLOCK.matcher(Files.readString(page))
                    .replaceAll(block -> Matcher.quoteReplacement("<!-- " + block.group(1) + " of " + block.group(2)
                            + " -->\n"
                            + table(block.group(1), List.of(block.group(2).split(", "))) + "<!-- end -->"));
            if (Boolean.getBoolean("manual.update")) {
                Files.writeString(page, expected);
            }
            assertThat(page)
                    .as("run: mvn test -Dtest=ManualTablesTest -Dmanual.update=true")
                    .hasContent(expected);
        }
    }

    @Test
    void noStudyGeneratorCommandOrChartIsLeftOut() {
        List<String> studies =
                Studies.all().stream().map(study -> study.spec().name()).toList();
        assertThat(listed("settings")).containsExactlyInAnyOrderElementsOf(studies);
        assertThat(listed("columns")).containsExactlyInAnyOrderElementsOf(studies);
        assertThat(listed("keys")).containsExactlyInAnyOrderElementsOf(Generators.KEYS.keySet());
        assertThat(listed("flags")).containsExactlyInAnyOrderElementsOf(FLAGS.keySet());
        assertThat(listed("options"))
                .containsExactlyInAnyOrderElementsOf(ChartSpec.kinds().stream()
                        .filter(kind -> !(kind instanceof TallyChart))
                        .map(ChartKind::name)
                        .toList());
    }

    private static List<String> listed(String what) {
        return SafeFiles.list(Path.of("docs")).stream()
                .flatMap(page -> BLOCK.matcher(TextLines.readAll(page)).results())
                .filter(block -> block.group(1).equals(what))
                .flatMap(block -> Stream.of(block.group(2).split(", ")))
                .toList();
    }

    private static String table(String what, List<String> owners) {
        return switch (what) {
            case "settings" -> keys("Setting", "", owners, name -> spec(name).keys());
            case "keys" -> keys("Key", "", owners, Generators.KEYS::get);
            case "options" -> keys("Key", "", owners, ManualTablesTest::chartKeys);
            case "flags" -> keys("Flag", "--", owners, FLAGS::get);
            case "columns" ->
                "| Study | Columns |\n|---|---|\n"
                        + owners.stream()
                                .map(name ->
                                        "| `" + name + "` | " + code(spec(name).columns()) + " |\n")
                                .collect(Collectors.joining());
            default -> throw new IllegalArgumentException(what);
        };
    }

    /** A key that several owners have alike stands once. */
    private static String keys(
            String heading, String prefix, List<String> owners, Function<String, List<? extends Key<?>>> keys) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (String owner : owners) {
            for (Key<?> key : keys.apply(owner)) {
                String form = key.isFlag() ? "" : key.form().replace("|", "\\|");
                String usual = key.defaultText()
                        .filter(text -> !text.equals("false") || !key.isFlag())
                        .map(text -> code(List.of(text.split(";"))))
                        .orElse("");
                String row = "| `" + prefix + key + "` | " + form + " | "
                        + key.help().replace("|", "\\|") + " | " + usual + " |";
                rows.computeIfAbsent(row, any -> new ArrayList<>()).add(owner);
            }
        }
        boolean several = owners.size() > 1;
        return "| " + heading + " | Value | Meaning | Default |" + (several ? " For |\n|---" : "\n")
                + "|---|---|---|---|\n"
                + rows.entrySet().stream()
                        .map(row -> row.getKey()
                                + (!several
                                        ? ""
                                        : row.getValue().equals(owners) ? " all |" : " " + code(row.getValue()) + " |")
                                + "\n")
                        .collect(Collectors.joining());
    }

    private static List<Key<?>> chartKeys(String kind) {
        List<Key<?>> own =
                Spelling.find("kind", kind, ChartSpec.kinds(), ChartKind::name).keys();
        return Stream.concat(ChartSpec.KEYS.stream(), own.stream()).toList();
    }

    private static StudySpec spec(String name) {
        return Studies.named(name, List.of()).spec();
    }

    private static String code(List<?> items) {
        return items.stream().map(item -> "`" + item + "`").collect(Collectors.joining(", "));
    }
}
