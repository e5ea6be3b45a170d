package org.hopsbench.bench.definition;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.Studies;
import org.hopsbench.bench.study.Study;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;

/** Finds what one definition refers to, namely algorithms, studies and other definitions' measures, and keeps a list of it. */
final class Context {
    static final String FROM = "from";

    private final Registry registry;
    private final Path base;
    private final Optional<StoredContext> stored;
    private final Consumer<String> notes;
    private final Set<String> said = new HashSet<>();
    private final SortedMap<String, String> definitions = new TreeMap<>();
    private final Set<StoredContext.PluginStudy> studies = new LinkedHashSet<>();

    /** With a stored context, nothing else is looked at. */
    Context(Registry registry, Path base, Optional<StoredContext> stored, Consumer<String> notes) {
        this.registry = registry;
        this.base = base;
        this.stored = stored;
        this.notes = notes;
    }

    Registry registry() {
        return registry;
    }

    Path base() {
        return base;
    }

    StoredContext used() {
        return new StoredContext(StoredContext.FORMAT, definitions, List.copyOf(studies));
    }

    /** Says it once. */
    void note(String message) {
        if (said.add(message)) {
            notes.accept(message);
        }
    }

    Study study(String name) {
        Study study = stored.stream()
                .<Study>flatMap(context -> context.studies().stream())
                .filter(own -> own.spec().name().equals(name))
                .findFirst()
                .orElseGet(() -> Studies.named(name, registry.guests()));
        if (!Studies.all().contains(study)) {
            studies.add(StoredContext.PluginStudy.of(study.spec()));
        }
        return study;
    }

    /** A measure of this file, over the one that it comes from, if any. */
    Section resolve(Section measure, Section file) {
        return resolve(measure, file, new HashSet<>());
    }

    private Section resolve(Section measure, Section file, Set<String> path) {
        if (!measure.has(FROM)) {
            return measure;
        }
        String source = StringUtils.substringBefore(measure.text(FROM), "#");

        Section other = source.isEmpty()
                ? file
                : Section.parse(source, measure.at(FROM, () -> text(source)), Definition.FORMAT);
        if (!path.add(measure.place(FROM))) {
            throw measure.error(FROM, "this measure comes from itself in the end; write one of them out");
        }
        List<Section> measures = other.sections("measure");
        List<String> names =
                measures.stream().map(own -> name(own, other, path)).toList();
        String name = StringUtils.substringAfter(measure.text(FROM), "#");
        if (name.isEmpty() && names.size() != 1) {
            throw measure.error(
                    FROM,
                    "'" + source + "' has " + Numbers.counted(names.size(), "measure") + "; add one's name after a #");
        }
        int index = name.isEmpty() ? 0 : names.indexOf(Names.require(measure, FROM, "measure", name, names));
        return measure.over(resolve(measures.get(index), other, path));
    }

    /** A measure may have its name from another. One that refers to this file does not, or two would have the same. */
    private String name(Section measure, Section file, Set<String> path) {
        boolean own = measure.has("name") || measure.text(FROM, "#").startsWith("#");
        Section whole = own ? measure : resolve(measure, file, new HashSet<>(path));
        return whole.text("name", whole.text("study", ""));
    }

    private String text(String source) {
        return definitions.computeIfAbsent(
                source,
                any -> stored.isEmpty()
                        ? TextLines.readAll(locate(source), this::note)
                        : Optional.ofNullable(stored.get().definitions().get(source))
                                .orElseThrow(() -> new InputException("context.json lacks '" + source
                                        + "'; restore it or run the experiment again")));
    }

    private Path locate(String source) {
        if (!source.endsWith(".toml")) {
            return Definitions.bundledFile(source);
        }
        if (source.contains("/") || source.contains("\\")) {
            throw new InputException(
                    "'" + source + "' is in another folder, where its paths mean other files; put both in one folder");
        }
        return base.resolve(source);
    }
}
