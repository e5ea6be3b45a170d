package org.hopsbench.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hopsbench.Slow;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.result.JavaOptions;
import org.hopsbench.bench.study.Studies;
import org.hopsbench.bench.study.Study;
import org.hopsbench.cli.Main;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.internal.io.Bundled;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@link CellCode} to the JVM's log of the classes that a real fork initialises, as it must before it runs them. */
class ExecutedCodeTest {
    private static final Pattern INITIALISED = Pattern.compile("Initializing 'org/hopsbench/([^']+)'");

    @TempDir
    private static Path folder;

    private static Set<String> merelyListed;

    /** Instantiates every provider and asks its name, as a fork does to find its own. */
    static final class Listing {
        private Listing() {}

        public static void main(String[] arguments) {
            Algorithms.all().forEach(CountingAlgorithm::name);
            Miners.all().forEach(Miner::name);
            Studies.all().forEach(Study::spec);
        }
    }

    @BeforeAll
    static void listTheProviders() throws Exception {
        merelyListed = initialised(Listing.class, "count/Algorithms");
    }

    /** One of each study, as far as the data is at hand. */
    static Collection<CellTask> cells() {
        Path data = Path.of(System.getenv().getOrDefault("HOPS_DATA", folder.toString()));
        return Plans.of("all", Scale.SMOKE, data).stream()
                .flatMap(plan -> plan.tasks().stream())
                .filter(task -> task.inputs().isEmpty())
                .collect(Collectors.toMap(task -> task.cell().study(), task -> task, (first, later) -> first))
                .values();
    }

    @Test
    void anEstimatorsForkRunsNothingOutsideItsKey() throws Exception {
        List<CellTask> tasks =
                Plans.tasks(folder, "study = 'accuracy'\nalgorithms = ['guided']\niterations = 10\nwarm-up = '1ms'");
        assertThat(assertCovered(
                        tasks.get(tasks.size() - 1), folder.resolve("mine.toml").toString(), Scale.STANDARD))
                .anyMatch(name -> name.startsWith("count/guided/"));
    }

    @Slow
    @ParameterizedTest
    @MethodSource("cells")
    void noStudyRunsAnythingOutsideItsKey(CellTask task) throws Exception {
        assertCovered(task, task.experiment(), Scale.SMOKE);
    }

    /** Runs the cell as a Slurm job does, so its key must also be the same in a JVM with another heap. */
    private static Set<String> assertCovered(CellTask task, String experiment, Scale scale) throws Exception {
        Set<String> executed = initialised(
                Main.class,
                "bench/run/ForkSide",
                "run",
                experiment,
                "--scale",
                scale.toString(),
                "--seed",
                "1",
                "--out",
                Files.createTempDirectory(folder, "out").toString(),
                "--cell",
                task.experiment() + ":" + task.key());
        executed.removeAll(merelyListed);
        Set<String> closure = new CellCode(Bundled.path(""))
                .closure(task.plan().study(task.cell()).getClass(), task.plan().provider(task.cell()));
        assertThat(executed.stream().filter(name -> !closure.contains(name)))
                .as(task.toString())
                .isEmpty();
        return executed;
    }

    /** In the one JVM, of those that the command starts, that has the given class. Lambdas and JMH's stubs are left out. */
    private static Set<String> initialised(Class<?> main, String mark, String... arguments) throws Exception {
        Path logs = Files.createTempDirectory(folder, "logs");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Xlog:class+init:file=" + logs.resolve("%p")));
        command.addAll(JavaOptions.CURRENT.behaviour());
        command.addAll(JavaOptions.CURRENT.tuning());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertThat(process.waitFor()).as(() -> TextLines.readAll(output)).isZero();
        List<Set<String>> marked = SafeFiles.list(logs).stream()
                .map(log -> INITIALISED
                        .matcher(TextLines.readAll(log))
                        .results()
                        .map(match -> match.group(1))
                        .filter(name -> !name.contains("$$Lambda") && !name.contains("jmh_generated"))
                        .collect(Collectors.toSet()))
                .filter(names -> names.contains(mark))
                .toList();
        assertThat(marked).hasSize(1);
        return marked.get(0);
    }
}
