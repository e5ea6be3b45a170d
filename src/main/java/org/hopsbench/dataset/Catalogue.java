package org.hopsbench.dataset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hopsbench.core.InputException;
import org.hopsbench.support.Bundled;
import org.hopsbench.support.SafeFiles;
import org.hopsbench.support.Section;
import org.hopsbench.support.Spelling;
import org.hopsbench.support.TextLines;

/** The named datasets. */
public final class Catalogue {
    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of(
            "description",
            "citation",
            "source",
            "path",
            "sha256",
            "url",
            "generator",
            "derive",
            "graphs",
            "vertices",
            "edges",
            "label",
            "stand-in-for",
            "count",
            "only");

    private final Map<String, Dataset> entries = new LinkedHashMap<>();

    /** Takes the text of each catalogue file by its name. */
    public Catalogue(Map<String, String> files) {
        files.forEach((name, text) -> {
            Section file = Section.parse(name, text, FORMAT);
            file.allowOnly(List.of("format", "sources", "graph", "database", "patterns"));
            for (Dataset.Kind kind : Dataset.Kind.values()) {
                Section ofKind = file.section(kind.toString());
                for (String key : ofKind.keys()) {
                    if (entries.put(key, parse(key, kind, ofKind.section(key), file.section("sources"))) != null) {
                        throw ofKind.error(key, "'" + key + "' is in the catalogue twice; rename one");
                    }
                }
            }
        });
    }

    /** The catalogue that ships with the program. */
    public static Catalogue bundled() {
        Map<String, String> files = new LinkedHashMap<>();
        SafeFiles.list(Bundled.path("datasets"))
                .forEach(file -> files.put("datasets/" + file.getFileName(), TextLines.readAll(file)));
        return new Catalogue(files);
    }

    public List<Dataset> all() {
        return List.copyOf(entries.values());
    }

    public Optional<Dataset> find(String name) {
        return Optional.ofNullable(entries.get(name));
    }

    public Dataset named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("unknown dataset '" + name + "'; "
                        + Spelling.remedy(name, entries.keySet(), "see: hops list datasets")));
    }

    private static Dataset parse(String name, Dataset.Kind kind, Section entry, Section sources) {
        entry.allowOnly(KEYS);
        Section source = entry.has("source") ? sources.section(entry.text("source")) : entry;
        Origin origin;
        if (entry.has("generator")) {
            origin = new Origin.Generated(entry.text("generator"));
        } else if (entry.has("source")) {
            origin = new Origin.Pinned(
                    source.text("repository"),
                    source.text("commit"),
                    source.text("folder", "") + entry.text("path"),
                    entry.text("sha256"));
        } else {
            origin = entry.has("url")
                    ? new Origin.Published(entry.text("url"), entry.text("path"))
                    : new Origin.Manual(entry.text("path"));
        }
        return new Dataset(
                name,
                kind,
                entry.prose("description"),
                (entry.has("citation") ? entry : source).prose("citation"),
                origin,
                new Dataset.Shape(
                        entry.whole("graphs", 1),
                        entry.whole("vertices", 0),
                        entry.whole("edges", 0),
                        entry.text("label", ""),
                        Dataset.Derivation.valueOf(
                                entry.choice("derive", "none", "hydrogens", "centres", "disks", "neighbourhoods")
                                        .toUpperCase(Locale.ROOT)),
                        entry.text("stand-in-for", "")),
                new Dataset.Selection(entry.whole("count", 0), entry.texts("only")));
    }
}
