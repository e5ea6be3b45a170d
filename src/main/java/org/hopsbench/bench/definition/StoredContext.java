package org.hopsbench.bench.definition;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Column;
import org.hopsbench.setting.Key;

/**
 * What a stored definition needs besides its own text, so that its results open whatever becomes of other files.
 *
 * @param definitions the texts that its measures come {@code from}, by the name that it gives them
 * @param studies those that plug-ins brought
 */
public record StoredContext(int format, SortedMap<String, String> definitions, List<PluginStudy> studies) {
    static final int FORMAT = 1;

    /** All that a report needs to know of a study, without its code. */
    public record PluginStudy(
            String name, StudySpec.Input input, boolean algorithms, List<String> keys, List<PluginColumn> columns)
            implements Study {
        static PluginStudy of(StudySpec spec) {
            return new PluginStudy(
                    spec.name(),
                    spec.input(),
                    spec.takesAlgorithms(),
                    spec.keys().stream().map(Key::name).toList(),
                    spec.columns().stream()
                            .map(column ->
                                    new PluginColumn(column.name(), column.unit(), column.better(), column.digits()))
                            .toList());
        }

        @Override
        public StudySpec spec() {
            StudySpec spec = new StudySpec(name, input)
                    .withKeys(keys.stream().map(key -> Key.text(key, "")).toList())
                    .withColumns(columns.stream()
                            .map(own -> Column.text(own.name)
                                    .in(own.unit)
                                    .better(own.better)
                                    .digits(own.digits))
                            .toList());
            return algorithms ? spec.measuring(any -> true) : spec;
        }

        @Override
        public Work work(Cell cell, CellData data) {
            throw new IllegalStateException("only its plug-in can run the study " + name);
        }
    }

    /** One of its columns. */
    public record PluginColumn(String name, Column.Unit unit, Column.Better better, int digits) {}

    static StoredContext read(Path file) {
        return Files.exists(file)
                ? Json.read(file, StoredContext.class, FORMAT)
                : new StoredContext(FORMAT, new TreeMap<>(), List.of());
    }

    /** Whether the definition needs any of it. */
    public boolean needed() {
        return !definitions.isEmpty() || !studies.isEmpty();
    }
}
