package org.hopsbench.bench.data;

import java.util.List;
import java.util.function.Consumer;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.io.Digests;

/** One pattern that is written out in place of a name, as {@code pattern:a-b-c}. */
record TypedSource(String name) implements KnownSource {
    @Override
    public Dataset.Kind kind() {
        return Dataset.Kind.PATTERNS;
    }

    @Override
    public String digest() {
        return Digests.of(name);
    }

    @Override
    public int expectedPatterns() {
        return 1;
    }

    @Override
    public boolean isGenerated() {
        return false;
    }

    @Override
    public List<Pattern> patterns(Graph graph, Consumer<String> notes) {
        return List.of(GraphFiles.parsePattern(name.substring(Data.TYPED.length()), graph, notes));
    }
}
