package org.hopsbench.bench.algorithm.external;

import org.hopsbench.mine.MiningOptions;

/** The largest patterns to mine, with each of the two limits as tight as the other allows. */
record SizeBound(int vertices, int edges) {
    static SizeBound of(MiningOptions options, Program program) {
        int vertices = (int) Math.min(options.maxVertices(), options.maxEdges() + 1L);
        return new SizeBound(vertices, Math.min(options.maxEdges(), mostEdges(vertices, program)));
    }

    /** Whether the program can be held to this bound, by its arguments or by filtering what it reports. */
    boolean binds(Program program) {
        boolean byVertices = program.arguments().use("max-vertices");
        boolean byEdges = program.arguments().use("max-edges");
        return program.output().tellsSizes()
                || (byVertices && (byEdges || edges == mostEdges(vertices, program)))
                || (byEdges && vertices == edges + 1);
    }

    private static int mostEdges(int vertices, Program program) {
        return program.output().treesOnly() ? vertices - 1 : vertices * (vertices - 1) / 2;
    }
}
