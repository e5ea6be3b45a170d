package org.hopsbench.bench.algorithm.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hopsbench.Shapes;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SandboxTest {
    private static final String ENTRY = """
            task = 'mine'
            arguments = ['{support}', '{max-vertices}']
            input = { format = 'gspan' }
            output = { total = '^found (.*)' }
            """;

    /** One child, one that has lost its parent, and one that has cleared its environment. */
    private static final String FAMILY = """
            sleep 600 & echo $! >> "$here/growing"
            (trap '' HUP TERM; sleep 600 & echo $! >> "$here/growing")
            sh -c 'env -i sleep 600 & echo $! >> "$0/growing"; mv "$0/growing" "$0/pids"; wait' "$here" &
            until [ -f "$here/pids" ]; do sleep 0.01; done
            """;

    @TempDir
    Path folder;

    /** A fork that is about to be killed. */
    public static void main(String[] args) throws IOException {
        run(new Fake(Path.of(args[0]), ENTRY, FAMILY + "wait"), Fake.AMPLE);
    }

    @Test
    void aHangingProgramTimesOutAndKeepsItsSeconds() throws IOException {
        Fake fake = new Fake(folder, ENTRY, "trap '' TERM; echo found 3; sleep 600");
        Row row = run(fake, Fake.BRIEF);
        assertThat(row.text(Columns.STATUS)).isEqualTo("timeout");
        assertThat(row.number(Columns.SECONDS).orElseThrow()).isGreaterThanOrEqualTo(0.2);
        assertThat(row.text(Columns.PATTERNS)).isEmpty();
        assertThat(fake.pulses).contains(Fake.BRIEF);
        assertThat(fake.folder.resolve("scratch")).isEmptyDirectory();
    }

    @Test
    void theMemoryLimitHoldsForTheSumOfAllProcesses() throws IOException {
        String hog = "(dd if=/dev/zero bs=40000000 count=1 | sleep 600 &)\n";
        assertThat(run(new Fake(folder, ENTRY, hog + "sleep 0.5; echo found 3"), Fake.AMPLE)
                        .text(Columns.STATUS))
                .isEqualTo("ok");
        Row row = run(new Fake(folder, ENTRY, hog + hog + "sleep 600"), Fake.AMPLE);
        assertThat(row.text(Columns.STATUS)).isEqualTo("out-of-memory");
        assertThat(row.text(Columns.NOTE)).contains("64 MiB");
        assertThat(row.number(Columns.SECONDS)).isPresent();
    }

    @Test
    void aRefusedAllocationIsOutOfMemory() throws IOException {
        Row row = run(new Fake(folder, ENTRY, "echo '  what():  std::bad_alloc' >&2; exit 134"), Fake.AMPLE);
        assertThat(row.text(Columns.STATUS)).isEqualTo("out-of-memory");
    }

    @Test
    void endlessOutputIsCutOff() throws IOException {
        Row row = run(new Fake(folder, ENTRY, "yes"), Fake.AMPLE);
        assertThat(row.text(Columns.STATUS)).isEqualTo("failed");
        assertThat(row.text(Columns.NOTE)).isEqualTo("fake wrote more than 64 MiB of output");
    }

    @Test
    void aProgramThatReadsItsStandardInputFindsItEmptyAndMayPrintAnything() throws IOException {
        Row row =
                run(new Fake(folder, ENTRY, "cat; head -c 3000000 /dev/zero; printf '\\377\\r\\nfound 3'"), Fake.AMPLE);
        assertThat(row.text(Columns.PATTERNS)).isEqualTo("3");
    }

    @Test
    void theWholeTreeEndsWithAProgramThatSucceeds() throws IOException {
        Fake fake = new Fake(folder, ENTRY, FAMILY + "echo found 3");
        assertThat(run(fake, Fake.AMPLE).text(Columns.STATUS)).isEqualTo("ok");
        assertThat(fake.kept("pids").lines()).hasSize(3).noneMatch(SandboxTest::runs);
    }

    @Test
    void anotherJvmEndsTheTreeOfAKilledForkAndNoOther() throws IOException, InterruptedException {
        ProcessBuilder other = new ProcessBuilder("sleep", "600");
        new ProcessTree("not " + Fake.token(folder)).mark(other);
        Process bystander = other.start();
        Process fork = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SandboxTest.class.getName(),
                        folder.toString())
                .start();
        try {
            Path pids = folder.resolve("my programs/pids");
            while (!Files.exists(pids) && fork.isAlive()) {
                Thread.sleep(10);
            }
            fork.destroyForcibly().waitFor();
            assertThat(Files.readAllLines(pids)).hasSize(3).allMatch(SandboxTest::runs);
            ProcessTree.end(Fake.token(folder));
            assertThat(Files.readAllLines(pids)).noneMatch(SandboxTest::runs);
            assertThat(runs(Long.toString(bystander.pid()))).isTrue();
        } finally {
            bystander.destroyForcibly();
            fork.destroyForcibly();
        }
    }

    @Test
    void withoutProcTheDescendantsStillEnd() throws IOException {
        Process process = new ProcessBuilder("sh", "-c", "sleep 600 & echo $!; wait").start();
        String child = process.inputReader(StandardCharsets.UTF_8).readLine();
        ProcessTree tree = new ProcessTree("unused", folder);
        tree.add(process.toHandle());
        tree.end();
        assertThat(List.of(child, Long.toString(process.pid()))).noneMatch(SandboxTest::runs);
    }

    @Test
    void aCrashIsQuotedWithoutPaths() throws IOException {
        String script = "echo first >&2; echo \"$0: no $PWD/x.txt in '/usr/lib/y', 1/2 done\" >&2; kill -SEGV $$";
        Row row = run(new Fake(folder, ENTRY, script), Fake.AMPLE);
        assertThat(row.text(Columns.STATUS)).isEqualTo("failed");
        assertThat(row.text(Columns.NOTE))
                .isEqualTo("fake crashed with a segmentation fault: fake.sh: no x.txt in 'y', 1/2 done");
    }

    @Test
    void aProgramThatCannotStartFails() throws IOException {
        Fake fake = new Fake(folder, ENTRY, "");
        Files.writeString(fake.folder.resolve("fake.sh"), "#!/no/such/interpreter\n");
        Row row = run(fake, Fake.AMPLE);
        assertThat(row.text(Columns.STATUS)).isEqualTo("failed");
        assertThat(row.text(Columns.NOTE))
                .startsWith("fake could not be started")
                .doesNotContain("/");
    }

    private static Row run(Fake fake, Duration limit) {
        return fake.miner()
                .mine(List.of(Shapes.path(3)), MiningOptions.of(Support.of(1)).withTime(limit));
    }

    /** The JDK takes a zombie for alive, so this asks the system. */
    private static boolean runs(String pid) {
        try {
            return !Files.readString(Path.of("/proc", pid, "status")).contains("zombie");
        } catch (IOException e) {
            return false;
        }
    }
}
