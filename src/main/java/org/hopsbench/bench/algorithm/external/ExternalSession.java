package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.io.SafeFiles;

/** Puts patterns to a counter whose graph is written, and starts it again as often as it takes to hear on each. */
record ExternalSession(Sandbox sandbox, Workspace workspace, Numbering labels, long seed, Duration limit) {
    /** A row per pattern. */
    List<Row> ask(List<Pattern> patterns) throws IOException {
        List<Row> rows = new ArrayList<>();
        while (rows.size() < patterns.size()) {
            int end = workspace.program().layout().batch() ? patterns.size() : rows.size() + 1;
            rows.addAll(start(patterns.subList(rows.size(), end)));
        }
        return rows;
    }

    /** The rows of the first patterns: at least one. */
    private List<Row> start(List<Pattern> patterns) throws IOException {
        boolean batch = workspace.program().layout().batch();
        ProcessBuilder command = workspace.prepare(
                write(patterns), Rng.derive(seed, patterns.get(0).name()));
        Answers answers = new Answers(workspace, patterns.size(), limit);
        Sandbox.Ending ending =
                sandbox.run(workspace, command, answers.firstLimit(), batch ? answers : Sandbox.Progress.NONE);
        boolean complete = ending.status() == Status.OK;
        if (!batch && !complete) {
            return List.of(unanswered(ending));
        }
        answers.finish(complete);
        Optional<Row> fault = answers.mismatch(complete).map(reason -> workspace.failure(reason, ""));
        if (!complete && answers.loading()) {
            Row row = Row.of(ending.status(), ending.note() + " (while loading)");
            if (ending.status() != Status.FAILED) {
                // It is the graph that takes the time and memory, and it would do so again for each pattern.
                return Collections.nCopies(patterns.size(), row);
            }
            fault = Optional.of(row);
        }
        if (fault.isPresent()) {
            return patterns.size() == 1 ? List.of(fault.get()) : halves(patterns);
        }
        List<Row> rows = new ArrayList<>();
        for (int q = 0; q < answers.count(); q++) {
            rows.add(answers.row(q, ending.seconds()));
        }
        if (rows.size() < patterns.size()) {
            rows.add(unanswered(ending));
        }
        return rows;
    }

    /** The row of the pattern that the process ended on. */
    private Row unanswered(Sandbox.Ending ending) {
        if (ending.code() == 0 || ending.code() != workspace.program().output().zeroStatus()) {
            return ending.row();
        }
        Row zero = Row.of(Status.OK, workspace.note("ruled out any match", "")).with(Columns.ESTIMATE, BigDecimal.ZERO);
        // The wall clock may include loading, which the program's other times do not.
        return workspace.program().output().time().isPresent() ? zero : zero.with(Columns.SECONDS, ending.seconds());
    }

    /** Narrows down a fault that could be any pattern's. */
    private List<Row> halves(List<Pattern> patterns) throws IOException {
        List<Row> rows = new ArrayList<>(ask(patterns.subList(0, patterns.size() / 2)));
        rows.addAll(ask(patterns.subList(rows.size(), patterns.size())));
        return rows;
    }

    /** Gives the placeholder that names what was written. */
    private Map<String, String> write(List<Pattern> patterns) throws IOException {
        Layout layout = workspace.program().layout();
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < patterns.size(); i++) {
            String number = Integer.toString(i);
            String name = Arguments.fill(layout.pattern(), Map.of("number", number));
            workspace.write(name, List.of(patterns.get(i).graph()), labels);
            Map<String, String> values =
                    Map.of("number", number, "pattern", workspace.file(name).toString());
            if (!layout.batch()) {
                return values;
            }
            list.append(Arguments.fill(layout.listLine(), values)).append('\n');
        }
        SafeFiles.write(workspace.file(layout.list()), list.toString());
        return Map.of("list", workspace.file(layout.list()).toString());
    }
}
