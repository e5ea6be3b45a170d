package org.hopsbench.mine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hopsbench.RealData;
import org.hopsbench.bench.data.Catalogue;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.graph.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

@RealData
class PublishedPatternsTest {
    @ParameterizedTest(name = "{0} on {1} at {2}")
    @CsvFileSource(resources = "frequent-patterns.csv")
    void exactMinersGiveTheKnownNumbersAndSupports(String miner, String database, int support, String sizes) {
        List<Graph> graphs = new Data(Catalogue.bundled(), DataFolder.of(System.getenv()))
                .resolve(database, Path.of(""))
                .graphs(note -> {});
        List<String> expected = List.of(sizes.split(" "));
        MiningOptions options = MiningOptions.of(Support.of(support))
                .withMaxVertices(expected.size())
                .withThreads(2);
        assertThat(Miners.named(miner).mine(graphs, options).patterns().stream()
                        .collect(Collectors.groupingBy(
                                FrequentPattern::vertexCount,
                                TreeMap::new,
                                Collectors.summarizingLong(FrequentPattern::support)))
                        .values()
                        .stream()
                        .map(size -> size.getCount() + "/" + size.getSum()))
                .isEqualTo(expected);
    }
}
