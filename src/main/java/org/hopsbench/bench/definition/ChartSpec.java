package org.hopsbench.bench.definition;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/** A chart of one quantity, with the settings of its kind. */
public record ChartSpec(String name, String title, ChartKind kind, Quantity quantity, Settings settings) {
    public static final Key<String> KIND = Key.text("kind", "How it is drawn").withDefault("points");
    private static final Key<String> NAME = Key.text("name", "The name of its files");
    private static final Key<String> QUANTITY = Key.text("quantity", "The quantity that it shows");
    private static final Key<String> TITLE = Key.of("title", "TEXT", text -> text, "By default the quantity's");

    /** Those that every kind has. */
    public static final List<Key<?>> KEYS = List.of(NAME, QUANTITY, TITLE, KIND);

    /** No constant, since a kind may need this class to declare its keys. */
    public static List<ChartKind> kinds() {
        return ServiceLoader.load(ChartKind.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** A key that names a column of the quantity's measure. If that holds times, the measure's cells are timed. */
    public static Key<Column<?>> columnKey(String name, String help) {
        return Key.of(name, "COLUMN", Column::text, help);
    }

    public <T> T get(Key<T> key) {
        return settings.get(key);
    }

    /** If the key has no value, a column that is blank in every row, so that grouping by it gives one group. */
    public Column<?> column(Key<Column<?>> key) {
        List<Column<?>> known = quantity.measure().columns();
        return settings.find(key)
                .<Column<?>>map(named -> known.get(known.indexOf(named)))
                .orElse(Column.text(""));
    }

    static ChartSpec parse(Section section, List<Quantity> quantities) {
        List<ChartKind> kinds = kinds();
        String kindName = section.text(KIND.name(), Settings.NONE.get(KIND));
        ChartKind kind =
                section.at(KIND.name(), () -> Spelling.find("kind of chart", kindName, kinds, ChartKind::name));
        Settings settings = Settings.NONE;
        for (String key : section.keys()) {
            for (ChartKind other : kinds) {
                if (names(other).contains(key) && !names(kind).contains(key)) {
                    String remedy = "remove it, or use kind = \"" + other.name() + "\"";
                    throw section.error(key, "a chart of " + kindName + " has no '" + key + "'; " + remedy);
                }
            }
            settings = settings.withText(key, section.texts(key).toArray(String[]::new));
        }
        section.allowOnly(names(kind));
        Quantity quantity = Quantity.find(quantities, section.text(QUANTITY.name()), section, QUANTITY.name());
        String title = section.text(TITLE.name(), quantity.title());
        ChartSpec chart = new ChartSpec(Names.fileName(section, NAME.name()), title, kind, quantity, settings);
        try {
            kind.keys().forEach(key -> chart.settings.find(key).ifPresent(value -> chart.use(section, key, value)));
            kind.check(chart);
        } catch (Settings.Fault fault) {
            throw section.error(fault.key(), String.valueOf(fault.getMessage()));
        }
        return chart;
    }

    private void use(Section section, Key<?> key, Object value) {
        if (value instanceof List<?> items) {
            items.forEach(item -> use(section, key, item));
        } else if (value instanceof Column<?> column) {
            quantity.measure().use(section, key.name(), column.name());
        }
    }

    private static List<String> names(ChartKind kind) {
        return Stream.concat(KEYS.stream(), kind.keys().stream()).map(Key::name).toList();
    }
}
