package org.hopsbench.format;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hopsbench.graph.Graph;
import org.hopsbench.support.Numbers;
import org.jspecify.annotations.Nullable;

/** What one call of {@link GraphFiles} is reading for, and the notes it has gathered. */
final class Reading {
    private final @Nullable Graph searched;
    private final Map<String, Set<String>> filesByNote = new LinkedHashMap<>();

    /** Takes the graph to be searched when patterns are read, since they are read to suit it. */
    Reading(@Nullable Graph searched) {
        this.searched = searched;
    }

    boolean isPattern() {
        return searched != null;
    }

    boolean forLabelledVertices() {
        return searched != null && searched.vertexLabels().named() > 0;
    }

    boolean forPlainEdges() {
        return searched != null && searched.edgeLabels().named() == 0;
    }

    void note(String file, String text) {
        filesByNote.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(file);
    }

    /** A note that applies to many files is said once. */
    void report(Consumer<String> notes) {
        filesByNote.forEach((text, files) -> notes.accept(files.iterator().next()
                + (files.size() > 1 ? " and " + Numbers.counted(files.size() - 1L, "more file") : "") + ": " + text));
    }
}
