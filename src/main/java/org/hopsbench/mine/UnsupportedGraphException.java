package org.hopsbench.mine;

/** A miner cannot take one graph of the database. The message gives the reason and a remedy. */
public final class UnsupportedGraphException extends RuntimeException {
    private final int graph;

    public UnsupportedGraphException(int graph, String message) {
        super(message);
        this.graph = graph;
    }

    /** The graph's position in the database. */
    public int graph() {
        return graph;
    }
}
