package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralLabelsCommandTest {
    private static final String COUNT = "count --graph @/films.csv --labels @/types.csv ";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("films.csv"), """
                source,target,predicate
                ann,up,acts
                ann,up,directs
                ann,up,acts
                bob,up,acts
                bob,jaws,directs
                up,ann,credits
                """);
        Files.writeString(folder.resolve("types.csv"), """
                id,label
                ann,actor
                bob,actor
                ann,director
                up,film
                up,
                jaws,film
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --directed --pattern a->b:acts;                    2
            --directed --pattern a->b:directs;                 2
            --directed --pattern a->b:acts|directs;            3
            --directed --pattern a->b:*;                       4
            --directed --pattern a(director)->b(film):acts;    1
            --directed --pattern a(actor|director)->b(film);   3
            --directed --pattern a->b:directs,b->a:credits;    1
            --pattern a-b:credits;                             2
            --pattern a(actor)-b(film):directs;                2
            --pattern a(director)-b(*)-c(actor):acts;          1
            --pattern a-b;                                     6
            """)
    void aLabelMatchesIfItIsAmongThoseOfTheFiles(String flags, String count) {
        Call call = Call.of(folder, COUNT + flags);
        assertThat(call.column("estimate")).as(call.err()).containsExactly(count);
        assertThat(call.err())
                .contains("as one edge with all of them", "all their labels", "0 loops and 1 repeated edge")
                .doesNotContain("empty label");
    }

    @Test
    void patternsThatAreGrownInTheGraphOccurInIt() {
        Call call = Call.of(folder, COUNT + "--patterns grown-trees:vertices=3,count=10");
        assertThat(call.column("estimate")).as(call.err()).hasSize(10).doesNotContain("0");
    }

    @Test
    void infoCountsSingleLabels() {
        Call call = Call.of(folder, "data info @/films.csv --labels @/types.csv");
        assertThat(call.column("vertex_labels")).as(call.err()).containsExactly("3");
        assertThat(call.column("edge_labels")).containsExactly("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--vertex-label none", "--edge-label none --labels @/types.csv"})
    void noWorkloadIsGrownInAGraphWithSeveralLabels(String flags) {
        Call call = Call.of(folder, "data generate workload --graph @/films.csv --out @/workload " + flags);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("a workload needs one label on each vertex and edge; keep one of them");
        assertThat(folder.resolve("workload")).doesNotExist();
    }

    @Test
    void whatCannotTakeSeveralLabelsSaysSo() {
        String refusal = "films.csv:3: edge ann-up has both the label 'acts' and 'directs', and only counting";
        Call.of(folder, "data convert @/films.csv --to gml").assertRefused(refusal);
        Call.of(folder, "data convert @/films.csv --edge-label none --labels @/types.csv --to gml")
                .assertRefused("types.csv:4: vertex ann has both the label 'actor' and 'director', and only counting");
        assertThat(Call.of(folder, COUNT + "--algorithm hops-literal --pattern a-b:acts")
                        .column("note"))
                .singleElement()
                .asString()
                .startsWith("hops-literal takes one label on each vertex and edge; use one of");
    }
}
