package org.hopsbench.bench.algorithm.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hopsbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTest {
    private static final String ENTRY = """
            format = 1
            name = "my-miner"
            task = "mine"
            arguments = ["{support}", "{graph}"]
            [input]
            format = "gspan"
            [output]
            pattern = '^#'
            """;

    private static final String BATCH = """
            format = 1
            name = "my-counter"
            task = "count"
            arguments = ["{list}"]
            [input]
            format = "tve"
            list = "all.txt"
            [output]
            estimate = '=(.*)'
            seconds = ':(.*)'
            """;

    @TempDir
    Path folder;

    @Test
    void bundledEntriesHaveTheirRolesAndNoBinary() {
        assertThat(Program.bundled())
                .allSatisfy(program -> assertThat(program.binary(Map.of())).isEmpty())
                .extracting(program -> program.name()
                        + (program.mines() ? " mines" : " counts")
                        + (program.probabilistic() ? " samples" : "")
                        + program.absence().replaceAll(".*( HOPS_\\w+).*", "$1"))
                .containsExactly(
                        "fastest counts HOPS_FASTEST",
                        "gaston mines HOPS_GASTON",
                        "gaston-graphs mines HOPS_GASTON",
                        "gaston-re mines HOPS_GASTON_RE",
                        "lwg-bps mines samples HOPS_LWG",
                        "lwg-hops mines samples HOPS_LWG",
                        "lwg-ps mines samples HOPS_LWG");
    }

    @Test
    void theVariableWinsOverTheEntrysOwnBinary() throws IOException {
        Path own = Files.createFile(folder.resolve("own"));
        Program program = read("binary = 'own'\n" + ENTRY);
        assertThatThrownBy(() -> program.binary(Map.of()))
                .hasMessageContaining("entry.toml:1: ")
                .hasMessageContaining("chmod +x");
        assertThat(own.toFile().setExecutable(true)).isTrue();
        assertThat(program.binary(Map.of("HOPS_MY_MINER", ""))).contains(own);
        assertThat(program.binary(Map.of("HOPS_MY_MINER", "/bin/sh"))).contains(Path.of("/bin/sh"));
        assertThatThrownBy(() -> program.binary(Map.of("HOPS_MY_MINER", folder.toString())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("HOPS_MY_MINER", "is a folder");
        assertThatThrownBy(() -> program.binary(Map.of("HOPS_MY_MINER", "absent")))
                .hasMessageContaining("does not exist");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format = 1    | format = 2                    | 1 | update hops-bench
            my-miner      | My Miner                      | 2 | lower-case
            task = "mine" | ``                            | 1 | task = "mine"
            "mine"        | "mining"                      | 3 | mine
            arguments     | argument                      | 4 | did you mean 'arguments'?
            {graph}       | {graphs}                      | 4 | did you mean 'graph'?
            {graph}       | {output}                      | 4 | 'file' in [output]
            {support}     | 10                            | 4 | must be told the support
            ", "          | ` `                           | 4 | shell line
            gspan         | gpsan                         | 6 | did you mean 'gspan'?
            "gspan"       | "gspan";graph = "../g"        | 7 | relative path
            "gspan"       | "gspan";graph = "/g"          | 7 | relative path
            '^#'          | '^#';file = "graph.txt"       | 5 | same name
            '^#'          | '(#'                          | 8 | no regular expression
            '^#'          | '(?<suport>.)'                | 8 | did you mean 'support'?
            '^#'          | '(?<edges>.)'                 | 8 | both or neither
            '^#'          | '^#';total = '(.)'            | 9 | exclude each other
            '^#'          | '^#';seconds = 'time'         | 9 | captures nothing
            pattern       | finds                         | 7 | how to read the results
            '^#'          | '^#';[limits];max-graphs = 0  | 10 | max-graphs
            """)
    void aFaultInAMinersEntryHasItsLineAndRemedy(String good, String bad, int line, String remedy) {
        assertFault(ENTRY.replace(good, bad.replace(';', '\n')), line, remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {list}    | {pattern}                     | 4  | unknown placeholder
            "all.txt" | "all.txt";pattern = "p.txt"   | 8  | {number}
            "all.txt" | "all.txt";list-line = "{numer}" | 8 | did you mean 'number'?
            list =    | list-line =                   | 7  | the key 'list'
            seconds   | ready                         | 8  | must report its time
            ':(.*)'   | ':(.*)';load-time = 5         | 11 | a number and a unit
            """)
    void aFaultInACountersEntryHasItsLineAndRemedy(String good, String bad, int line, String remedy) {
        assertFault(BATCH.replace(good, bad.replace(';', '\n')), line, remedy);
    }

    private void assertFault(String entry, int line, String remedy) {
        assertThatThrownBy(() -> read(entry))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("entry.toml:" + line + ": ", remedy);
    }

    private Program read(String entry) throws IOException {
        return Program.read(Files.writeString(folder.resolve("entry.toml"), entry));
    }
}
