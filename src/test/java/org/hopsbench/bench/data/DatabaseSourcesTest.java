package org.hopsbench.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.hopsbench.RealData;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.Bundled;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseSourcesTest {
    private static final Data DATA = new Data(Catalogue.bundled(), DataFolder.of(System.getenv()));

    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();

    private Source source(String name) {
        return DATA.resolve(name, folder);
    }

    @Test
    void everyBundledEntryIsFoundByNameAsTheWholeFilesDescribeIt() {
        assertThat(SafeFiles.list(Bundled.path("datasets")))
                .extracting(file -> file.getFileName().toString())
                .isEqualTo(Catalogue.BUNDLED);
        assertThat(DATA.catalogue().all())
                .allSatisfy(
                        entry -> assertThat(DATA.catalogue().find(entry.name())).contains(entry));
    }

    @Test
    void aGraphIsADatabaseOfOneButADatabaseIsNoGraph() {
        source("hubs:").require(Dataset.Kind.DATABASE);
        assertThat(source("hubs:").database(notes::add)).hasSize(1);
        for (String name : List.of("nci1", "brownian:")) {
            assertThatThrownBy(() -> source(name).graph(notes::add))
                    .hasMessageStartingWith("'" + name + "' is a database of graphs, not one graph");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            erdos-renyi:edge-factor=many                 | edge-factor is 'many'
            erdos-renyi:edge-factor=0                    | give a positive edge factor
            erdos-renyi:edge-factor=1e-9,connected=true  | in a row was connected
            brownian:step=-1                             | a step of 0 or more
            brownian:lables=2                            | unknown key 'lables'
            ego-nets:count=5                             | the network is missing
            ego-nets:graph=mutag                         | is a database of graphs, not one graph
            random-trees:                                | is a pattern set, not a database
            """)
    void aBadRecipeIsRefused(String recipe, String message) {
        assertThatThrownBy(() -> source(recipe).database(notes::add))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void egoNetsOfAFileFollowItsContent() throws IOException {
        Files.writeString(folder.resolve("g"), "1 2\n2 3\n");
        Source nets = source("ego-nets:graph=g,shape=neighbourhood");
        assertThat(nets.graphs(notes::add)).extracting(Graph::vertexCount).containsExactly(1, 2, 1);
        assertThat(notes).singleElement().asString().contains("only 3 ego nets");
        String digest = nets.digest();
        assertThat(source("ego-nets:graph=g,shape=disk").digest()).isNotEqualTo(digest);
        Files.writeString(folder.resolve("g"), "1 2\n");
        assertThat(nets.digest()).isNotEqualTo(digest);
    }

    @Test
    void hydrogensAreAddedToAFileAndRefusedElsewhere() throws IOException {
        Files.writeString(folder.resolve("m"), "CCO\n");
        assertThat(source("m").database(true, notes::add).get(0).graph().vertexCount())
                .isEqualTo(9);
        assertThatThrownBy(() -> source("zinc").database(true, notes::add)).hasMessageContaining("name 'zinc-h'");
        assertThatThrownBy(() -> source("brownian:").database(true, notes::add))
                .hasMessageContaining("cannot be added");
    }

    /** Table 2.1 of the thesis. */
    @RealData
    @ParameterizedTest
    @CsvSource({
        "mutag, 188, 17.93, 19.79, 4",
        "nci1, 4110, 29.87, 32.30, 4",
        "nci109, 4127, 29.68, 32.13, 5",
        "ptc, 344, 25.56, 25.96, 4",
        "threshold-c2, 200, 30, 43.47, 9",
        "pokec, 100, 78.72, 182.70, 75",
        "pokec-disks, 100, 79.72, 261.42, 1031",
        "pokec-gender-disks, 100, 79.72, 261.42, 1031"
    })
    void databasesHaveThePublishedSizes(String name, int count, double vertices, double edges, int maxDegree) {
        List<Graph> graphs = source(name).graphs(notes::add);
        assertThat(graphs).hasSize(count);
        assertThat(mean(graphs, Graph::vertexCount)).isCloseTo(vertices, within(0.005));
        assertThat(mean(graphs, Graph::edgeCount)).isCloseTo(edges, within(0.005));
        assertThat(graphs.stream().mapToInt(Graph::maxDegree).max()).hasValue(maxDegree);
    }

    @RealData
    @Test
    void theHivScreenKeepsItsClasses() {
        assertThat(source("nci-hiv").database(notes::add).stream()
                        .collect(Collectors.groupingBy(Transaction::category, Collectors.counting())))
                .isEqualTo(Map.of("CA", 404L, "CM", 1039L, "CI", 41_127L - 404 - 1039));
    }

    @RealData
    @Test
    void entriesOfOneFileHaveDigestsOfTheirOwn() {
        assertThat(List.of("zinc", "zinc-h", "pokec", "pokec-disks", "hepph", "hepph-disks", "hepph-neighbourhoods"))
                .extracting(name -> source(name).digest())
                .doesNotHaveDuplicates();
    }

    private static double mean(List<Graph> graphs, ToIntFunction<Graph> measure) {
        return graphs.stream().mapToInt(measure).average().orElseThrow();
    }
}
