package org.hopsbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.Shapes;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphCacheTest {
    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();

    private GraphCache cache(long mostBytes) {
        return new GraphCache(folder.resolve("cache"), 0, mostBytes);
    }

    private List<Transaction> read(String text, ReadOptions options) throws IOException {
        notes.clear();
        Path file = Files.writeString(folder.resolve("input"), text);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        return cache(Long.MAX_VALUE).read(file, options, notes::add);
    }

    private List<Path> entries() {
        return SafeFiles.list(folder.resolve("cache"));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GSPAN")
    void aSecondReadingGivesTheSameGraphAndNotesFromTheEntry(Sample sample) throws IOException {
        read(sample.text, ReadOptions.DEFAULT);
        List<String> first = List.copyOf(notes);
        Object written = Files.readAttributes(entries().get(0), BasicFileAttributes.class)
                .fileKey();
        assertThat(Shapes.texts(read(sample.text, ReadOptions.DEFAULT))).isEqualTo(sample.graphs());
        assertThat(notes).isEqualTo(first);
        assertThat(Files.readAttributes(entries().get(0), BasicFileAttributes.class)
                        .fileKey())
                .isEqualTo(written);
    }

    @Test
    void anEntryKeepsSeveralLabelsAndServesNoReaderThatRefusesThem() throws IOException {
        String text = "source,target,predicate\n1,2,x\n1,2,y";
        for (int turn = 0; turn < 2; turn++) {
            assertThat(read(text, ReadOptions.DEFAULT.withSeveralLabels(true))
                            .get(0)
                            .graph()
                            .edgeNames())
                    .containsExactlyInAnyOrder("x", "y");
        }
        assertThat(entries()).hasSize(1);
        assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT)).hasMessageContaining("only counting takes several");
    }

    @Test
    void otherBytesOrOptionsNeverGetAnOldEntry() throws IOException {
        assertThat(read("1 2\n2 1", ReadOptions.DEFAULT).get(0).graph().edgeCount())
                .isOne();
        assertThat(read("1 2\n2 3", ReadOptions.DEFAULT).get(0).graph().edgeCount())
                .isEqualTo(2);
        for (int turn = 0; turn < 2; turn++) {
            Transaction directed =
                    read("1 2\n2 3", ReadOptions.DEFAULT.withDirections(true)).get(0);
            assertThat(ConversionTest.facts(directed.graph(), directed::vertexId))
                    .contains(List.of("arc", "1", "2", ""), List.of("arc", "2", "1", "null"));
        }
        for (String label : List.of("a", "b")) {
            Path labels = Files.writeString(folder.resolve("labels"), "1 x\n2 x\n".replace("x", label));
            assertThat(read("1 2", ReadOptions.DEFAULT.withLabels(labels))
                            .get(0)
                            .graph()
                            .labelName(0))
                    .isEqualTo(label);
        }
    }

    @Test
    void aDamagedEntryIsReplaced() throws IOException {
        read(Sample.TVE.text, ReadOptions.DEFAULT);
        byte[] whole = Files.readAllBytes(entries().get(0));
        assertThat(new String(whole, StandardCharsets.ISO_8859_1)).startsWith("hops-bench graph 1 ");
        for (int at = 0; at < whole.length; at += 13) {
            byte[] damaged = at % 2 == 0 ? Arrays.copyOf(whole, at) : whole.clone();
            if (at % 2 != 0) {
                damaged[at]++;
            }
            Files.write(entries().get(0), damaged);
            assertThat(Shapes.texts(read(Sample.TVE.text, ReadOptions.DEFAULT))).isEqualTo(Sample.TVE.graphs());
            assertThat(notes).singleElement().asString().contains("is damaged");
            assertThat(entries().get(0)).hasBinaryContent(whole);
        }
    }

    @Test
    void aFolderThatCannotBeWrittenCostsOnlyANote() throws IOException {
        Files.writeString(folder.resolve("cache"), "a file");
        assertThat(Shapes.texts(read(Sample.EDGES.text, ReadOptions.DEFAULT))).isEqualTo(Sample.EDGES.graphs());
        assertThat(notes).singleElement().asString().contains("was not cached");
    }

    @Test
    void aGeneratorRunsOnceAndOnlyOldEntriesMakeRoom() throws IOException {
        Path own =
                Files.writeString(Files.createDirectory(folder.resolve("cache")).resolve("mine.graph"), "keep");
        cache(1).generated("first", 1, () -> Shapes.path(2));
        assertThat(cache(1).generated("first", 1, () -> Shapes.path(9)).vertexCount())
                .isEqualTo(2);
        cache(1).generated("second", 1, () -> Shapes.path(3));
        assertThat(entries()).hasSize(2).contains(own);
        assertThat(cache(1).generated("first", 1, () -> Shapes.path(9)).vertexCount())
                .isEqualTo(9);
    }
}
