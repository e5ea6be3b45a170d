package org.hopsbench.cli;

import java.util.List;
import java.util.Optional;
import org.hopsbench.graph.Transaction;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.MiningResult;

/** What {@code hops mine} was asked for, and what it found in which database. */
record Mined(MiningRequest request, List<Transaction> database, MiningResult result) {
    List<FrequentPattern> patterns() {
        return result.patterns();
    }

    Optional<String> shortfall() {
        return result.cutoff().map(cut -> "cut short by --" + cut.limit() + " " + cut.progress());
    }
}
