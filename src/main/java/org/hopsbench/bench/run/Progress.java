package org.hopsbench.bench.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.text.Numbers;

/** How far a run has come, read from its folder alone, however it is being run. */
public final class Progress {
    /** Where a cell stands. */
    public enum State {
        FINISHED,
        /** It or one of its inputs ended badly, and the next start tries it again. */
        FAILED,
        RUNNING,
        QUEUED,
        /** Neither measured nor on its way, as far as anybody has told. */
        MISSING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Column<Double> PROCESSOR_HOURS_LEFT = Column.number("processor_hours_left");
    private static final Column<Boolean> REPORTED = Column.flag("reported");

    private final RunFolder run;
    private final List<Manifest> manifests;
    private final Map<String, State> states = new LinkedHashMap<>();
    private final Map<String, Double> secondsLeft = new HashMap<>();

    /** Throws {@link InputException} if there is no such run. The scheduler's states must be older than this call. */
    public Progress(RunFolder run, Map<String, State> scheduled) {
        this.run = run;
        manifests = Manifest.all(run);
        if (manifests.isEmpty()) {
            run.requireExperiments();
        }
        CellStore store = new CellStore(run);
        Set<String> running = store.running();
        manifests.forEach(manifest -> secondsLeft.putAll(manifest.processorSeconds()));
        for (String key : secondsLeft.keySet()) {
            State unmeasured = scheduled.getOrDefault(key, running.contains(key) ? State.RUNNING : State.MISSING);
            states.put(
                    key,
                    store.find(key)
                            .map(stored -> stored.finished() ? State.FINISHED : State.FAILED)
                            .orElse(unmeasured));
        }
        secondsLeft.keySet().removeAll(keys(State.FINISHED));
    }

    public Set<String> keys(State state) {
        return states.keySet().stream()
                .filter(key -> states.get(key) == state)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A row per experiment. One whose cells were not kept, as in a copied run, only says that it is reported. */
    public Table table() {
        Map<String, Row> rows = new TreeMap<>(Definitions.idOrder());
        run.experiments()
                .forEach(id ->
                        rows.put(id, Row.EMPTY.with(Columns.EXPERIMENT, id).with(REPORTED, true)));
        manifests.forEach(manifest -> rows.put(manifest.experiment(), row(manifest)));
        List<Column<?>> columns =
                new ArrayList<>(List.of(Columns.EXPERIMENT, PendingCells.CELLS, PendingCells.NO_DATA));
        Arrays.stream(State.values()).forEach(state -> columns.add(Column.count(state.toString())));
        columns.addAll(List.of(PROCESSOR_HOURS_LEFT, REPORTED));
        return Table.of(columns, List.copyOf(rows.values()));
    }

    /** The sums in words, with a shared cell counted once. */
    public String total() {
        if (manifests.isEmpty()) {
            return "the run holds results, but no list of its cells";
        }
        return (states.size() - secondsLeft.size()) + " of " + Numbers.counted(states.size(), "cell") + " finished"
                + Arrays.stream(State.values())
                        .filter(state -> state != State.FINISHED && states.containsValue(state))
                        .map(state -> ", " + keys(state).size() + " " + state)
                        .collect(Collectors.joining())
                + (secondsLeft.isEmpty()
                        ? ""
                        : "; about " + Numbers.brief(hoursLeft(states.keySet())) + " processor hours left");
    }

    private Row row(Manifest manifest) {
        Set<String> keys = manifest.processorSeconds().keySet();
        Row row = Row.EMPTY
                .with(Columns.EXPERIMENT, manifest.experiment())
                .with(PendingCells.CELLS, (long) keys.size() + manifest.noData())
                .with(PendingCells.NO_DATA, manifest.noData())
                .with(PROCESSOR_HOURS_LEFT, hoursLeft(keys))
                .with(REPORTED, manifest.isReported(run));
        for (State state : State.values()) {
            row = row.with(
                    Column.count(state.toString()),
                    keys.stream().filter(key -> states.get(key) == state).count());
        }
        return row;
    }

    private double hoursLeft(Set<String> keys) {
        return PendingCells.hours(keys.stream()
                .mapToDouble(key -> secondsLeft.getOrDefault(key, 0.0))
                .sum());
    }
}
