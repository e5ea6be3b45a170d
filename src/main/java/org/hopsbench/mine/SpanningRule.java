package org.hopsbench.mine;

import java.util.Locale;

/** How random spanning trees are drawn. */
public enum SpanningRule {
    /** Uniformly, by loop-erased random walks. */
    WILSON,
    /** By taking the edges in random order. Every tree can come up, but not equally often. */
    KRUSKAL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
