package org.hopsbench.bench.compare;

import static org.hopsbench.bench.table.Columns.GRAPH;
import static org.hopsbench.bench.table.Columns.PARAMETERS;
import static org.hopsbench.bench.table.Columns.PATTERN_SET;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.report.StoredExperiment;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Numbers;

/** The ways in which two runs of an experiment were not made alike. */
final class Mismatch {
    private Mismatch() {}

    static List<String> between(StoredExperiment old, StoredExperiment current) {
        List<String> found = new ArrayList<>();
        note(found, "the machines differ", machines(old), machines(current));
        note(
                found,
                "the Java options differ",
                old.record().javaOptions(),
                current.record().javaOptions());
        note(found, "the scales differ", old.record().scale(), current.record().scale());
        note(found, "the seeds differ", old.record().seed(), current.record().seed());
        if (!old.definition().text().equals(current.definition().text())) {
            found.add("the definitions differ");
        }
        changedData(old, current).forEach(name -> found.add("the data differ: " + name));
        return found;
    }

    /** Whether exact answers in these two rows must be equal. */
    static boolean sameQuestions(StoredExperiment old, Row before, StoredExperiment current, Row after) {
        List<Column<?>> question = List.of(GRAPH, PATTERN_SET, PARAMETERS);
        return before.only(question).equals(after.only(question))
                && changedData(old, current).noneMatch(List.of(after.text(GRAPH), after.text(PATTERN_SET))::contains)
                && (old.record().seed() == current.record().seed()
                        || !after.text(PARAMETERS).contains("max-graphs"));
    }

    private static Stream<String> changedData(StoredExperiment old, StoredExperiment current) {
        Map<String, String> digests = current.record().dataDigests();
        return old.record().dataDigests().entrySet().stream()
                .filter(entry ->
                        !digests.getOrDefault(entry.getKey(), entry.getValue()).equals(entry.getValue()))
                .map(Map.Entry::getKey);
    }

    private static String machines(StoredExperiment stored) {
        return stored.record().measuredWith().stream()
                .map(machine -> String.join(
                        ", ",
                        machine.cpu(),
                        Numbers.counted(machine.cores(), "core"),
                        machine.os(),
                        (machine.jvm() + " " + String.join(" ", machine.jvmOptions())).strip()))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
    }

    private static void note(List<String> found, String what, Object old, Object current) {
        if (!old.equals(current)) {
            found.add(what + ": " + old + " against " + current);
        }
    }
}
