package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hopsbench.RealData;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Types each page's commands into a shell, in order and in a folder that holds the files which the pages name. */
@RealData
@EnabledIfEnvironmentVariable(named = "HOPS_TEST_SLURM", matches = "1")
class ManualIT {
    private static final Path CHECKOUT = Path.of("").toAbsolutePath();

    @TempDir
    private static Path shared;

    @TempDir
    private Path folder;

    static Stream<Path> pages() {
        return Stream.concat(Stream.of(Path.of("README.md")), SafeFiles.list(Path.of("docs")).stream())
                .filter(page -> !commands(page).isEmpty());
    }

    /** JUnit would warn of each link that it deletes. */
    @AfterEach
    void unlink() throws IOException {
        for (Path file : SafeFiles.list(folder)) {
            if (Files.isSymbolicLink(file)) {
                Files.delete(file);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandWorks(Path page) throws Exception {
        furnish();
        // The data is there, so nothing is downloaded. If something were, it would be asked of this socket.
        try (ServerSocket mirror = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            for (String shown : commands(page)) {
                String command = shrunk(shown, "http://127.0.0.1:" + mirror.getLocalPort());
                ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                        .directory(folder.toFile())
                        .redirectOutput(folder.resolve("out").toFile())
                        .redirectError(folder.resolve("err").toFile());
                shell.environment().merge("PATH", folder.toString(), (path, own) -> own + File.pathSeparator + path);
                int status = shell.start().waitFor();
                String out = Files.readString(folder.resolve("out"));
                // On budgets this small, noise may pass for a regression.
                boolean verdict = command.contains("hops compare") && status == 1 && out.contains("worse");
                assertThat(verdict ? 0 : status)
                        .as(command + "\n" + Files.readString(folder.resolve("err")))
                        .isZero();
                SlurmIT.awaitEmptyQueue();
            }
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        for (Path page : Stream.concat(Stream.of(Path.of("README.md")), SafeFiles.list(Path.of("docs")).stream())
                .toList()) {
            Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                    .matcher(TextLines.readAll(page))
                    .results()
                    .forEach(link -> {
                        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                        assertThat(target).as(page.toString()).exists();
                        if (!link.group(2).isEmpty()) {
                            assertThat(anchors(target)).as(page + link.group()).contains(link.group(2));
                        }
                    });
        }
    }

    private static List<String> anchors(Path page) {
        return TextLines.readAll(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> commands(Path page) {
        return blocks(page, "(?:sh)?").stream()
                .flatMap(String::lines)
                .filter(line -> line.matches("(\\w+=\\S+ )*(\\./)?hops .*"))
                .map(line -> line.replaceFirst("\\s+# .*", ""))
                .toList();
    }

    private static List<String> blocks(Path page, String language) {
        return Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```")
                .matcher(TextLines.readAll(page))
                .results()
                .filter(block -> block.group(1).matches(language))
                .map(block -> block.group(2))
                .toList();
    }

    /** The command with budgets of seconds, without the data and programs that are not here, on the commit at hand. */
    private static String shrunk(String shown, String mirror) {
        String command = shown.replace(" --fetch", "")
                .replaceFirst("^HOPS_\\w+=/opt/\\S+ ", "")
                .replace(" --scale paper", "")
                .replaceFirst("--time (60s|1min)", "--time 2s")
                .replaceFirst("--against main( regression-quick)?", "--against HEAD regression-quick --out " + shared)
                .replace("data fetch", "data fetch --mirror " + mirror);
        boolean spread = command.matches(".*--(slurm|collect|jobs).*");
        return command
                + (command.matches(".*hops (run|compare --against) .*") ? " --scale smoke" : "")
                + (command.contains("hops run ") && !spread ? " --jobs 2" : "");
    }

    private void furnish() throws IOException {
        Path data = Path.of(System.getenv("HOPS_DATA"));
        Map<String, Path> links = Map.of(
                "hops", CHECKOUT.resolve("hops"),
                "examples", CHECKOUT.resolve("examples"),
                "molecules.sdf", data.resolve("rdkit/rdkit/Docs/Book/data/cdk2.sdf"),
                "karate.graphml", data.resolve("chengw07/NetWalk/data/karate.GraphML"));
        for (Map.Entry<String, Path> link : links.entrySet()) {
            Files.createSymbolicLink(folder.resolve(link.getKey()), link.getValue());
        }
        String walk = blocks(Path.of("docs/plugins.md"), "java").get(0);
        String friends = "source,target\nann,bob\nbob,cy\ncy,ann\ncy,di\n";
        Map.of(
                        "Walk.java", walk,
                        "Mine.java", walk.replace("Walk", "Mine"),
                        "my-counter.toml",
                                blocks(Path.of("docs/external.md"), "toml").get(0),
                        "build/count", "#!/bin/sh\necho 'Embeddings: 1'\n",
                        "friends.txt", "0 1\n1 2\n2 0\n2 3\n",
                        "motifs/triangle.txt", "0 1\n1 2\n2 0\n",
                        "friends.csv", friends,
                        "people.csv", "name,role\nann,student\nbob,teacher\ncy,student\ndi,teacher\n",
                        "couple.gml", """
                        graph [
                          node [ id 1 predicate "person" ] node [ id 3 predicate "age" ] node [ id 5 predicate "salary" ]
                          edge [ source 1 target 3 ] edge [ source 1 target 5 ]
                        ]""",
                        "people.gml", """
                        graph [
                          node [ id 0 predicate "person" ]
                          node [ id 1 predicate "age" value "40" ] node [ id 2 predicate "salary" value "900" ]
                          edge [ source 0 target 1 ] edge [ source 0 target 2 ]
                        ]""")
                .forEach((name, text) -> SafeFiles.write(folder.resolve(name), text));
        SafeFiles.write(folder.resolve("films.csv"), "source,target,predicate\nann,up,acts\nann,up,directs\n");
        SafeFiles.write(folder.resolve("types.csv"), "id,label\nann,actor\nann,director\nup,film\n");
        assertThat(folder.resolve("build/count").toFile().setExecutable(true)).isTrue();
        try (GZIPOutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("friends.csv.gz")))) {
            out.write(friends.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Call.of(folder, "data convert people:people=20 --out @/mine.gml")
                        .status())
                .isZero();
    }
}
