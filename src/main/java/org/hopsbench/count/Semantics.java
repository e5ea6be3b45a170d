package org.hopsbench.count;

import org.hopsbench.core.Internal;

/** Which maps count. All of them keep labels and edges; none need be induced. */
public final class Semantics {
    /** Injective maps that obey value constraints. */
    public static final Semantics EMBEDDINGS = new Semantics(true, true);

    /** Maps that obey value constraints and may send several vertices to one. */
    public static final Semantics HOMOMORPHISMS = new Semantics(false, true);

    private final boolean injective;
    private final boolean obeysValues;

    private Semantics(boolean injective, boolean obeysValues) {
        this.injective = injective;
        this.obeysValues = obeysValues;
    }

    public Semantics ignoringValues() {
        return new Semantics(injective, false);
    }

    boolean injective() {
        return injective;
    }

    @Internal
    public boolean obeysValues() {
        return obeysValues;
    }
}
