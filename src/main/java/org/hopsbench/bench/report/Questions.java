package org.hopsbench.bench.report;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Row;

/** The research questions that claims belong to, each with one verdict: it differs if any of its claims does. */
final class Questions {
    private Questions() {}

    /** A row per question: its verdict, the tally of its claims, and the experiments that hold them. */
    static List<Row> of(List<Row> claims) {
        return claims.stream()
                .filter(claim -> !claim.get("question").isEmpty())
                .collect(Collectors.groupingBy(claim -> claim.get("question"), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(question -> answer(question.getValue()).with("question", question.getKey()))
                .toList();
    }

    private static Row answer(List<Row> verdicts) {
        String verdict = Stream.of(Verdicts.DIFFERS, Verdicts.REPRODUCED)
                .filter(found -> Verdicts.count(verdicts, found) > 0)
                .findFirst()
                .orElse(Verdicts.NOT_RUN);
        return Row.EMPTY
                .with("verdict", verdict)
                .with("tally", Verdicts.tally(verdicts))
                .with(
                        "holders",
                        verdicts.stream()
                                .map(row -> row.get("experiment"))
                                .distinct()
                                .collect(Collectors.joining(", ")));
    }
}
