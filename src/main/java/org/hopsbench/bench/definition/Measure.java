package org.hopsbench.bench.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Dependency;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Rng;
import org.hopsbench.internal.config.Section;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/**
 * A study applied to datasets and algorithms, which expands to cells.
 *
 * <p>A setting is taken from the first of these that has it: the sweep, the scale's table, the dataset's entry, the
 * measure. Its value may be a table by algorithm.
 */
public final class Measure {
    /** The columns that every row of the measurements starts with. */
    public static final List<Column<?>> KEY_COLUMNS = List.of(
            Columns.MEASURE,
            Columns.DATASET,
            Columns.STAND_IN_FOR,
            Columns.GRAPH,
            Columns.PATTERN_SET,
            Columns.ALGORITHM,
            Columns.PARAMETERS,
            Columns.REPETITION);

    private static final List<Column<?>> ENDING = List.of(Columns.STATUS, Columns.NOTE);
    private static final List<String> SHAPE_KEYS = List.of("data", "algorithms", "repetitions", "sweep");
    private static final int MOST_CELLS = 1_000_000;

    private final Section section;
    private final Study study;
    private final StudySpec spec;
    private final String name;
    private final Context context;
    private final boolean finalOnly;
    private final Map<String, Set<String>> labelValues = new HashMap<>();
    private boolean usesTimes;

    /**
     * A cell with the columns that label its rows.
     *
     * @param data the entry that names its graph and patterns, for error messages
     */
    public record Planned(Cell cell, Row labels, Section data) {}

    Measure(Section section, Context context) {
        this.section = section;
        this.context = context;
        String studyName = section.text("study");
        study = section.at("study", () -> context.study(studyName));
        spec = study.spec();
        name = section.text("name", studyName);
        section.allowOnly(withSettings(List.of(
                "name",
                Context.FROM,
                "study",
                "data",
                "algorithms",
                "repetitions",
                "sweep",
                "keep",
                "smoke",
                "paper")));
        finalOnly = section.choice("keep", "all", "final").equals("final");
        for (Scale scale : Scale.values()) {
            section.section(scale.toString()).allowOnly(withSettings(SHAPE_KEYS));
            cells(scale, 0, 0, false)
                    .forEach(planned -> planned.labels().fields().forEach((column, value) -> {
                        if (!value.isEmpty()) {
                            labelValues
                                    .computeIfAbsent(column, key -> new TreeSet<>())
                                    .add(value);
                        }
                    }));
        }
    }

    public String name() {
        return name;
    }

    /** Whether a row goes into the results. A measure may have checkpoints only to share another's cells. */
    public boolean keeps(Row row) {
        return !finalOnly || !row.text(Columns.MEASURE).equals(name) || row.isFinal();
    }

    /** Whether its algorithms are miners, if it has any. */
    public boolean mines() {
        return !takesPatterns();
    }

    /** Whether the scale changes anything about this measure. */
    public boolean isChangedBy(Scale scale) {
        return section.has(scale.toString());
    }

    /**
     * Repetition by repetition, so that a drift of the machine spreads over all algorithms.
     *
     * @param batch 0 is what the definition asks for; each later one has as many further repetitions
     * @param timed whether the cells are timed even if neither their settings nor the definition need that
     */
    public List<Planned> cells(Scale scale, long seed, int batch, boolean timed) {
        Section scaled = section.section(scale.toString());
        Function<String, Section> holder = key -> scaled.has(key) ? scaled : section;
        List<Section> data = holder.apply("data").sections("data");
        if (data.isEmpty()) {
            throw section.error("data", "this measure has no data; add data = [{ graph = \"...\" }]");
        }
        MeasuredAlgorithms measured = MeasuredAlgorithms.of(holder.apply("algorithms"), spec, context.registry());
        List<String> algorithms = measured.all();
        Section sweep = holder.apply("sweep").section("sweep");
        List<Row> points = points(sweep);
        int repetitions = holder.apply("repetitions").whole("repetitions", 1);
        if ((double) repetitions * data.size() * algorithms.size() * points.size() > MOST_CELLS) {
            throw section.error("repetitions", "this measure has over a million cells; lower the repetitions");
        }
        List<Planned> cells = new ArrayList<>();
        for (int repetition = batch * repetitions + 1; repetition <= (batch + 1) * repetitions; repetition++) {
            for (Section entry : data) {
                entry.allowOnly(withSettings(
                        takesPatterns() ? List.of("name", "graph", "patterns") : List.of("name", "graph")));
                for (Row point : points) {
                    for (String algorithm : algorithms) {
                        cells.add(plan(
                                List.of(section, entry, scaled),
                                sweep,
                                point,
                                measured,
                                algorithm,
                                repetition,
                                seed,
                                timed || usesTimes));
                    }
                }
            }
        }
        return cells;
    }

    /** Every column that this measure's rows can have. */
    public List<Column<?>> columns() {
        List<Column<?>> timed = keyNames().contains(StudyKeys.TIMED.name())
                        && spec.columns().stream().anyMatch(Column::isClocked)
                ? List.of(Columns.TIMED)
                : List.of();
        return Stream.of(KEY_COLUMNS, sweptColumns(), spec.columns(), timed, ENDING)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The column that the definition names at this place. If it holds times, the measure's cells are timed from now on. */
    Column<?> use(Section holder, String key, String column) {
        Column<?> found = Names.column(holder, key, column, columns());
        usesTimes |= found.isClocked();
        return found;
    }

    /** Those that tell the points of its sweeps apart. */
    public List<Column<?>> sweptColumns() {
        return Stream.concat(
                        Stream.of(section),
                        Arrays.stream(Scale.values()).map(scale -> section.section(scale.toString())))
                .flatMap(holder -> holder.section("sweep").keys().stream())
                .<Column<?>>map(this::sweptColumn)
                .distinct()
                .toList();
    }

    /** Whether the definition itself lists this algorithm at the scale of this name, which it does not for a guest. */
    public boolean lists(String algorithm, String scale) {
        Section scaled = section.section(scale);
        return algorithm.isEmpty()
                || (scaled.has("algorithms") ? scaled : section)
                        .texts("algorithms")
                        .contains(algorithm);
    }

    /** The values that a labelling column takes at any scale; empty for a measured column. */
    Set<String> values(Column<?> column) {
        return labelValues.getOrDefault(column.name(), Set.of());
    }

    private Planned plan(
            List<Section> layers,
            Section sweep,
            Row point,
            MeasuredAlgorithms measured,
            String algorithm,
            int repetition,
            long seed,
            boolean timed) {
        Section entry = layers.get(1);
        Settings settings = Settings.NONE;
        Map<String, Section> origin = new HashMap<>();
        for (String key : keyNames()) {
            for (Section layer : layers) {
                if (layer.has(key)) {
                    Section holder = layer.isSection(key) ? layer.section(key) : layer;
                    settings = settings.withText(
                            key, values(holder, holder == layer ? key : measured.keyIn(holder, algorithm, context)));
                    origin.put(key, layer);
                }
            }
            if (sweep.has(key)) {
                settings = settings.withText(key, point.text(Column.text(key)));
                origin.put(key, sweep);
            }
        }
        String graph = filled(entry.text("graph"), point);
        String patterns = takesPatterns() ? filled(entry.text("patterns"), point) : "";
        Cell cell;
        try {
            settings.check(spec.keys());
            long own = Rng.derive(seed, graph + "\n" + patterns + "\n" + repetition);
            cell = new Cell(
                    spec.name(),
                    graph,
                    patterns,
                    algorithm,
                    settings,
                    repetition,
                    own,
                    timed || spec.needsClock(settings));
            study.cost(cell, 0);
            for (Dependency<?> dependency : study.dependencies(cell)) {
                // A setting that names a rival, whose result shapes the work, must name one of this measure.
                settings.values().forEach((key, rival) -> {
                    if (dependency.shapesWork()
                            && dependency.cell().study().equals(spec.name())
                            && rival.equals(dependency.cell().algorithm())) {
                        Names.require(origin.getOrDefault(key, section), key, "algorithm", rival, measured.all());
                    }
                });
            }
        } catch (Settings.Fault fault) {
            throw origin.getOrDefault(fault.key(), section).error(fault.key(), String.valueOf(fault.getMessage()));
        }
        Row labels = Row.EMPTY
                .with(Columns.MEASURE, name)
                .with(Columns.DATASET, filled(entry.text("name", graph), point))
                .with(Columns.GRAPH, graph)
                .with(Columns.PATTERN_SET, patterns)
                .with(Columns.ALGORITHM, algorithm)
                .with(Columns.PARAMETERS, settings.toString())
                .with(Columns.REPETITION, repetition);
        for (Column<?> key : point.columns()) {
            labels = labels.withText(sweptColumn(key.name()), point.text(key));
        }
        return new Planned(cell, labels, entry);
    }

    /** What was asked for must not overwrite what was measured, as the iterations at a checkpoint. */
    private Column<String> sweptColumn(String key) {
        boolean taken = Stream.of(KEY_COLUMNS, spec.columns(), List.of(Columns.TIMED), ENDING)
                .anyMatch(columns -> columns.contains(Column.text(key)));
        return Column.text(taken ? "swept_" + key : key);
    }

    private boolean takesPatterns() {
        return spec.input() != StudySpec.Input.DATABASE;
    }

    /** A setting that takes no list refuses one as it does any other bad value. */
    private static String[] values(Section holder, String key) {
        return holder.has(key) ? holder.texts(key).toArray(String[]::new) : new String[] {holder.text(key)};
    }

    /** All combinations of the swept values. A swept key is a setting, or fills {key} in the data's names. */
    private List<Row> points(Section sweep) {
        List<Row> points = List.of(Row.EMPTY);
        for (String key : sweep.keys()) {
            boolean fills = Stream.of(section, section.section("smoke"), section.section("paper"))
                    .flatMap(holder -> holder.sections("data").stream())
                    .anyMatch(
                            entry -> (entry.text("graph", "") + entry.text("patterns", "")).contains("{" + key + "}"));
            if (!fills) {
                Names.require(sweep, key, "setting", key, keyNames());
            }
            if (sweep.texts(key).isEmpty()) {
                throw sweep.error(key, "'" + key + "' has no values to sweep; list some");
            }
            points = points.stream()
                    .flatMap(point ->
                            sweep.texts(key).stream().distinct().map(value -> point.withText(Column.text(key), value)))
                    .toList();
        }
        return points;
    }

    private static String filled(String template, Row point) {
        String text = template;
        for (Column<?> key : point.columns()) {
            text = text.replace("{" + key + "}", point.text(key));
        }
        return text;
    }

    private List<String> withSettings(List<String> keys) {
        return Stream.concat(keys.stream(), keyNames().stream()).toList();
    }

    private List<String> keyNames() {
        return spec.keys().stream().map(Key::name).toList();
    }
}
