package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.hopsbench.Slow;
import org.hopsbench.internal.io.Bundled;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparisons of real runs. */
class CompareTest {
    private static final String DEFINITION = """
            format = 1
            id = "mine"
            [[measure]]
            study = "accuracy"
            data = { name = "a|b", graph = "power-law:vertices=30", patterns = "grown-trees:vertices=4,count=3" }
            algorithms = ["walk"]
            iterations = 100000
            timed = true
            repetitions = 3
            warm-up = "1ms"
            """;
    private static final String EXACT = """
            format = 1
            id = "mine"
            [[measure]]
            study = "exact-count"
            data = { graph = "g.txt", patterns = "random-trees:vertices=3,count=1" }
            algorithms = ["exact"]
            warm-up = "1ms"
            """;

    /** No time decides a verdict here. */
    private static final String COMPARE = "compare --out @ --threshold 9999% ";

    @TempDir
    private Path folder;

    private void run(String name, String definition, String more) throws IOException {
        Files.writeString(folder.resolve("mine.toml"), definition);
        assertThat(Call.of(folder, "run @/mine.toml --out @ --name " + name + more)
                        .err())
                .contains("the report is");
    }

    private void runWalk(String name, String weight) throws IOException {
        Files.writeString(
                folder.resolve("Walk.java"),
                Files.readString(Path.of("examples/Walk.java")).replace("? weight :", "? " + weight + " :"));
        run(name, DEFINITION, " --plugin @/Walk.java");
    }

    private static Map<String, String> verdicts(Call call) {
        return IntStream.range(0, call.column("metric").size())
                .boxed()
                .collect(Collectors.toMap(call.column("metric")::get, call.column("verdict")::get));
    }

    @Test
    @Slow
    void aBiasAndAGreaterVarianceAreToldApart() throws IOException {
        runWalk("plain", "weight");
        runWalk("biased", "weight * 1.02");
        runWalk("wild", "weight * 2 * rng.nextInt(2)");
        runWalk("broken", "Double.NaN");
        Call same = Call.of(folder, COMPARE + "plain @/results/plain");
        assertThat(same.column("verdict")).as(same.err()).containsOnly("same");
        assertThat(same.status()).isZero();
        Call biased = Call.of(folder, COMPARE + "plain biased");
        assertThat(verdicts(biased)).containsEntry("bias", "worse").containsEntry("variance", "same");
        assertThat(biased.status()).isEqualTo(1);
        assertThat(biased.err()).doesNotContain("warning");
        assertThat(verdicts(Call.of(folder, COMPARE + "biased plain"))).containsEntry("bias", "better");
        assertThat(verdicts(Call.of(folder, COMPARE + "plain wild")))
                .containsEntry("variance", "worse")
                .doesNotContainEntry("bias", "worse");
        assertThat(verdicts(Call.of(folder, COMPARE + "plain broken"))).containsOnly(Map.entry("status", "worse"));
        assertThat(folder.resolve("results/plain-vs-biased/comparison.csv")).hasContent(biased.out());
        assertThat(folder.resolve("plots/plain-vs-biased/forest.svg")).content().contains(">1.020<", ">worse<");
        assertThat(Call.of(folder, COMPARE + "plain biased --output-format markdown")
                        .out())
                .contains("| a\\|b | walk | bias |", "| 1.020 |");
    }

    @Test
    void whatDiffersBesidesTheCodeIsSaidAndAChangedExactAnswerIsWorse() throws IOException {
        Files.writeString(folder.resolve("g.txt"), "0 1\n1 2\n2 0\n");
        run("a", EXACT, "");
        Files.writeString(folder.resolve("g.txt"), "0 1\n1 2\n");
        run("b", EXACT.replace("\"exact\"", "\"exact\", \"ullmann\""), " --seed 2");
        Path record = folder.resolve("results/b/mine/run.json");
        Files.writeString(record, Files.readString(record).replaceAll("\"cpu\" : \"[^\"]*", "\"cpu\" : \"Z80"));
        Call call = Call.of(folder, COMPARE + "a b");
        assertThat(call.err())
                .contains(
                        "machines differ",
                        "Z80",
                        "seeds differ",
                        "definitions differ",
                        "data differ: g.txt",
                        "only in b: mine, exact-count, g.txt, ullmann");
        assertThat(verdicts(call)).containsOnly(Map.entry("time", "inconclusive"));
        FileUtils.copyDirectory(
                folder.resolve("results/a").toFile(),
                folder.resolve("results/c").toFile());
        Path rows = folder.resolve("results/c/mine/measurements.csv");
        Files.writeString(rows, Files.readString(rows).replace(",3,6,", ",3,5,"));
        Call.of(folder, COMPARE + "a c").assertRefused("its fields are not those that the run wrote");
        Path edited = rows.resolveSibling("run.json");
        Files.writeString(edited, Files.readString(edited).replace("\"edited\" : false", "\"edited\" : true"));
        assertThat(Call.of(folder, COMPARE + "a c").out()).contains("worse,the exact count of tree-3-1 was 6 and is 5");
    }

    @Test
    @Slow
    void aRevisionIsBuiltAsideAndItsForksTakeTurnsWithOurs() throws Exception {
        // Its launcher delivers this program, less the algorithm ullmann.
        Path old = folder.resolve("old");
        FileUtils.copyDirectory(Bundled.location().toFile(), old.toFile());
        Path services = old.resolve("META-INF/services/org.hopsbench.count.CountingAlgorithm");
        Files.writeString(services, Files.readString(services).replaceAll(".*Ullmann", ""));
        Path repository = Files.createDirectory(folder.resolve("repository"));
        Files.writeString(
                repository.resolve("hops"),
                "cd \"$(dirname \"$0\")\"; mkdir target; cp '" + jarOf(old) + "' target/hops-bench.jar");
        for (String step :
                List.of("init", "add .", "-c user.name=n -c user.email=e -c commit.gpgsign=false commit -m m")) {
            assertThat(new ProcessBuilder(("git " + step).split(" "))
                            .directory(repository.toFile())
                            .start()
                            .waitFor())
                    .isZero();
        }
        Files.writeString(repository.resolve("hops"), "exit 1");
        Files.writeString(folder.resolve("g.txt"), "0 1\n1 2\n2 0\n");
        Files.writeString(
                folder.resolve("mine.toml"), EXACT.replace("\"exact\"", "\"exact\", \"ullmann\"") + "repetitions = 2");

        Call call = Call.of(folder, COMPARE + "--against HEAD --repository @/repository @/mine.toml");
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.err().lines().filter(line -> line.startsWith("[")).map(line -> line.endsWith("old build")))
                .containsExactly(true, false, true, false, false, true, false, true);
        assertThat(call.err()).containsPattern("only in .*-new: mine, exact-count, g.txt, ullmann");
        assertThat(call.column("algorithm")).containsExactly("exact");
        assertThat(SafeFiles.list(repository)).containsExactly(repository.resolve("hops"));
        assertThat(repository.resolve("hops")).hasContent("exit 1");
        Call.of(folder, COMPARE + "--against nowhere --repository @/repository")
                .assertRefused("'nowhere' is no revision");
    }

    private Path jarOf(Path classes) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        Stream<Path> libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of);
        manifest.getMainAttributes()
                .putValue(
                        "Class-Path",
                        Stream.concat(Stream.of(classes), libraries)
                                .map(path -> path.toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = folder.resolve("old.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    @ParameterizedTest
    @CsvSource({
        "a, got 1 run",
        "a b, holds no results",
        "a b --threshold 5, --threshold is '5'",
        "--against HEAD --repository @, is in no git repository"
    })
    void badUsageIsRefused(String words, String message) {
        Call.of(folder, "compare --out @ " + words).assertRefused(message);
    }
}
