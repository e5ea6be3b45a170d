package org.hopsbench.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.hopsbench.bench.algorithm.Plugins;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Studies;
import org.hopsbench.internal.io.Bundled;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellCodeTest {
    private static final List<String> CELLS = List.of(
            "accuracy hops",
            "accuracy hops-literal",
            "accuracy obd",
            "accuracy ad",
            "accuracy fact",
            "accuracy borrower",
            "accuracy caller",
            "accuracy loner",
            "exact-count exact",
            "mining hops",
            "mining ps",
            "mining bps",
            "mining operator");

    @TempDir
    private static Path folder;

    private static Plugins plugins;

    @BeforeAll
    static void copyTheClassesAndWritePlugins() throws IOException {
        PathUtils.copyDirectory(Bundled.path(""), Files.createDirectory(folder.resolve("copy")));
        SafeFiles.write(folder.resolve("operator.java"), """
                import org.hopsbench.core.*;
                import org.hopsbench.graph.*;
                import org.hopsbench.mine.*;
                public class Mine implements MatchingOperator {
                    public String name() { return "operator"; }
                    public Test prepare(Graph graph, MiningOptions options, Rng rng) { return (tree, draws) -> true; }
                }
                """);
        plugins = new Plugins(
                List.of(
                        counter("borrower", "new org.hopsbench.count.summary.Fact()"),
                                counter("caller", "Algorithms.named(\"obd\")"),
                        counter("loner", "1"), folder.resolve("operator.java").toString()),
                Map.of(),
                System.err::println,
                Studies.PLUGIN_KIND);
    }

    @AfterAll
    static void close() {
        plugins.close();
    }

    private static String counter(String name, String used) {
        Path file = folder.resolve(name + ".java");
        SafeFiles.write(file, """
                import org.hopsbench.count.*;
                public class Mine implements ExactCounter {
                    public String name() { return "%s"; }
                    public java.math.BigInteger count(Task task) { return new java.math.BigInteger("" + %s); }
                }
                """.formatted(name, used));
        return file.toString();
    }

    private static Map<String, String> digests() {
        CellCode code = new CellCode(folder.resolve("copy"));
        Registry registry = Registry.of(plugins.providers(), Map.of());
        Map<String, String> digests = new TreeMap<>();
        for (String cell : CELLS) {
            String[] words = cell.split(" ");
            Set<Role> roles =
                    words[0].equals("mining") ? Set.of(Role.MINER) : Set.of(Role.ESTIMATOR, Role.EXACT_COUNTER);
            Provider provider =
                    registry.find(words[1], each -> roles.contains(each.role())).orElseThrow();
            digests.put(cell, code.digest(Studies.named(words[0], List.of()).getClass(), Optional.of(provider)));
        }
        return digests;
    }

    private static List<String> changedBy(Path file) throws IOException {
        Map<String, String> before = digests();
        byte[] bytes = Files.readAllBytes(file);
        // The last bytes are no name of a class.
        bytes[bytes.length - 1]++;
        Files.write(file, bytes);
        Map<String, String> after = digests();
        return CELLS.stream()
                .filter(cell -> !before.get(cell).equals(after.get(cell)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count/hops/Hops | accuracy hops, accuracy hops-literal, accuracy caller
            count/decomposition/ObdEstimator | accuracy obd, accuracy ad, accuracy caller
            count/summary/Fact | accuracy fact, accuracy borrower, accuracy caller
            mine/hops/HopsMatcher | mining hops
            mine/spanning/SubtreeMatcher | mining ps, mining bps
            mine/level/Levelwise | mining hops, mining ps, mining bps, mining operator
            bench/study/mining/MiningStudy | mining hops, mining ps, mining bps, mining operator
            mine/reafum/Reafum | ''
            bench/report/HtmlReport | ''
            cli/Main | ''
            """)
    void aClassCountsForTheCellsThatUseItAndNoOthers(String name, String cells) throws IOException {
        assertThat(String.join(", ", changedBy(folder.resolve("copy/" + name + ".class"))))
                .isEqualTo(cells);
    }

    @ParameterizedTest
    @CsvSource({"core/Rng", "graph/Graph", "format/table/EdgeListFormat", "bench/run/Fork"})
    void aSharedClassCountsForAll(String name) throws IOException {
        assertThat(changedBy(folder.resolve("copy/" + name + ".class"))).isEqualTo(CELLS);
    }

    @Test
    void aPluginCountsForItsOwnCellsAlone() throws IOException {
        assertThat(changedBy(Path.of(plugins.providers().get(2).file(), "Mine.class")))
                .containsExactly("accuracy loner");
    }

    @Test
    void aLibraryCountsByItsContent() throws IOException {
        assertThat(checksum("a.jar", "one", "one"))
                .isEqualTo(checksum("b.jar", "one", "two"))
                .isNotEqualTo(checksum("a.jar", "two", "one"));
    }

    private static String checksum(String name, String used, String ignored) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> entry :
                    Map.of("lib/A.class", used, "charts/B.class", ignored).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return CodeDigest.checksum(List.of(folder.resolve(name)), "charts/");
    }
}
