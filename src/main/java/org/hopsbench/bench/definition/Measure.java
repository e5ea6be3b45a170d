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
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.config.Section;
import org.hopsbench.setting.Settings;

/**
 * A study applied to datasets and algorithms, which expands to cells.
 *
 * <p>A setting is taken from the first of these that has it: the sweep, the scale's table, the dataset's entry, the
 * measure. Its value may be a table by algorithm.
 */
public final class Measure {
    /** The columns that every row of the measurements starts with. */
    public static final List<String> KEY_COLUMNS = List.of(
            "measure", "dataset", "stand_in_for", "graph", "pattern_set", "algorithm", "parameters", "repetition");

    private static final List<String> SHAPE_KEYS = List.of("data", "algorithms", "repetitions", "sweep");
    private static final int MOST_CELLS = 1_000_000;

    private final Section section;
    private final Study study;
    private final String name;
    private final Registry registry;
    private final boolean finalOnly;
    private final Map<String, Set<String>> labelValues = new HashMap<>();

    /**
     * A cell with the columns that label its rows.
     *
     * @param data the entry that names its graph and patterns, for error messages
     */
    public record Planned(Cell cell, Row labels, Section data) {}

    Measure(Section section, Registry registry) {
        this.section = section;
        this.registry = registry;
        String studyName = section.text("study");
        study = section.at("study", () -> Study.named(studyName));
        name = section.text("name", studyName);
        section.allowOnly(withSettings(
                List.of("name", "study", "data", "algorithms", "repetitions", "sweep", "keep", "smoke", "paper")));
        finalOnly = section.choice("keep", "all", "final").equals("final");
        for (Scale scale : Scale.values()) {
            section.section(scale.toString()).allowOnly(withSettings(SHAPE_KEYS));
            cells(scale, 0)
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
        return !finalOnly
                || !row.get("measure").equals(name)
                || !row.get("final").equals("false");
    }

    /** Whether its algorithms are miners, if it has any. */
    public boolean mines() {
        return !takesPatterns();
    }

    /** Whether the scale changes anything about this measure. */
    public boolean isChangedBy(Scale scale) {
        return section.has(scale.toString());
    }

    /** Repetition by repetition, so that a drift of the machine spreads over all algorithms. */
    public List<Planned> cells(Scale scale, long seed) {
        return cells(scale, seed, 0);
    }

    /** Batch 0 is what the definition asks for; each later one has as many further repetitions. */
    public List<Planned> cells(Scale scale, long seed, int batch) {
        Section scaled = section.section(scale.toString());
        Function<String, Section> holder = key -> scaled.has(key) ? scaled : section;
        List<Section> data = holder.apply("data").sections("data");
        if (data.isEmpty()) {
            throw section.error("data", "this measure has no data; add data = [{ graph = \"...\" }]");
        }
        MeasuredAlgorithms measured = MeasuredAlgorithms.of(holder.apply("algorithms"), study, registry);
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
                                List.of(section, entry, scaled), sweep, point, measured, algorithm, repetition, seed));
                    }
                }
            }
        }
        return cells;
    }

    /** Every column that this measure's rows can have. */
    public List<String> columns() {

        return Stream.of(
                        KEY_COLUMNS.stream(),
                        sweptColumns().stream(),
                        study.columns().stream(),
                        Stream.of("status", "note"))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Those that tell the points of its sweeps apart. */
    public List<String> sweptColumns() {
        return Stream.concat(
                        Stream.of(section),
                        Arrays.stream(Scale.values()).map(scale -> section.section(scale.toString())))
                .flatMap(holder -> holder.section("sweep").keys().stream())
                .map(this::sweptColumn)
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
    Set<String> values(String column) {
        return labelValues.getOrDefault(column, Set.of());
    }

    private Planned plan(
            List<Section> layers,
            Section sweep,
            Row point,
            MeasuredAlgorithms measured,
            String algorithm,
            int repetition,
            long seed) {
        Section entry = layers.get(1);
        Settings settings = Settings.NONE;
        Map<String, Section> origin = new HashMap<>();
        for (String key : study.keys()) {
            for (Section layer : layers) {
                if (layer.has(key)) {
                    settings = settings.with(
                            key,
                            layer.isSection(key)
                                    ? value(layer.section(key), measured.keyIn(layer.section(key), algorithm))
                                    : value(layer, key));
                    origin.put(key, layer);
                }
            }
            if (sweep.has(key)) {
                settings = settings.with(key, point.get(key));
                origin.put(key, sweep);
            }
        }
        String graph = filled(entry.text("graph"), point);
        String patterns = takesPatterns() ? filled(entry.text("patterns"), point) : "";
        Cell cell = Cell.of(study.name(), graph, patterns, algorithm, settings, repetition, seed);
        try {
            study.check(cell);
        } catch (Settings.Fault fault) {
            throw origin.getOrDefault(fault.key(), section).error(fault.key(), String.valueOf(fault.getMessage()));
        }
        study.pacer(cell)
                .filter(pacer -> pacer.study().equals(study.name()))
                .ifPresent(pacer -> Names.require(
                        origin.getOrDefault("time-of", section),
                        "time-of",
                        "algorithm",
                        pacer.algorithm(),
                        measured.all()));
        Row labels = Row.EMPTY
                .with("measure", name)
                .with("dataset", filled(entry.text("name", graph), point))
                .with("graph", graph)
                .with("pattern_set", patterns)
                .with("algorithm", algorithm)
                .with("parameters", settings.toString())
                .with("repetition", repetition);
        for (String key : point.fields().keySet()) {
            labels = labels.with(sweptColumn(key), point.get(key));
        }
        return new Planned(cell, labels, entry);
    }

    /** What was asked for must not overwrite what was measured, as the iterations at a checkpoint. */
    private String sweptColumn(String key) {
        return Stream.of(KEY_COLUMNS, study.columns(), List.of("status", "note"))
                        .anyMatch(names -> names.contains(key))
                ? "swept_" + key
                : key;
    }

    private boolean takesPatterns() {
        return study.input() != Study.Input.DATABASE;
    }

    /** A setting that takes no list refuses one as it does any other bad value. */
    private static String value(Section holder, String key) {
        return holder.has(key) ? String.join(Settings.LIST_SEPARATOR, holder.texts(key)) : holder.text(key);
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
                Names.require(sweep, key, "setting", key, study.keys());
            }
            if (sweep.texts(key).isEmpty()) {
                throw sweep.error(key, "'" + key + "' has no values to sweep; list some");
            }
            points = points.stream()
                    .flatMap(point -> sweep.texts(key).stream().distinct().map(value -> point.with(key, value)))
                    .toList();
        }
        return points;
    }

    private static String filled(String template, Row point) {
        String text = template;
        for (String key : point.fields().keySet()) {
            text = text.replace("{" + key + "}", point.get(key));
        }
        return text;
    }

    private List<String> withSettings(List<String> keys) {
        return Stream.concat(keys.stream(), study.keys().stream()).toList();
    }
}
