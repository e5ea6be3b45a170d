package org.hopsbench.bench.report;

import java.util.Arrays;
import java.util.Locale;

/** Whose claims an experiment tests, as the start of its id tells. */
enum Paper {
    HOPS(
            "HOPS: Probabilistic Subtree Mining for Small and Large Graphs",
            "Welke, Seiffarth, Kamp and Wrobel, KDD 2020"),
    SAMPLING(
            "Graph Sampling with Applications to Estimating the Number of Pattern Embeddings and the Parameters of a Statistical Relational Model",
            "Ravkic, Žnidaršič, Ramon and Davis, DMKD 2018"),
    THESIS("Efficient Frequent Subtree Mining Beyond Forests", "Welke, 2019"),
    MINHASH("Min-Hashing for Probabilistic Frequent Subtree Feature Spaces", "Welke, Horváth and Wrobel, 2016"),
    REAFUM("REAFUM: Representative Approximate Frequent Subgraph Mining", "Li and Wang, 2015"),
    OTHER("Other experiments", "Targets and checks that are no paper's");

    final String title;
    final String authors;

    Paper(String title, String authors) {
        this.title = title;
        this.authors = authors;
    }

    static Paper of(String experiment) {
        return Arrays.stream(values())
                .filter(paper -> experiment.matches(paper + "-(table|figure|section).*"))
                .findFirst()
                .orElse(OTHER);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
