package org.hopsbench.bench.definition;

import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;

/** The algorithms of one measure: those that its definition lists, and then the plug-ins that its study can take. */
record MeasuredAlgorithms(List<String> listed, List<String> all, StudySpec study, Context context) {
    private static final String KEY = "algorithms";
    private static final String DEFAULT = "default";

    static MeasuredAlgorithms of(Section holder, StudySpec study, Context context) {
        Registry registry = context.registry();
        List<String> names = holder.texts(KEY).stream().distinct().toList();
        if (!study.takesAlgorithms()) {
            if (!names.isEmpty()) {
                throw holder.error(KEY, "the study '" + study.name() + "' takes no algorithms; remove them");
            }
            return new MeasuredAlgorithms(List.of(""), List.of(""), study, context);
        }
        List<String> known = Stream.concat(
                        study.subjects().stream(), Registry.names(registry.all(), study::takes).stream())
                .toList();
        if (names.isEmpty()) {
            String example = known.stream().findFirst().orElse("hops");
            throw holder.error(KEY, "this measure has no algorithms; add algorithms = [\"" + example + "\"]");
        }
        String choices = "use one of " + String.join(", ", known);
        for (String name : names) {
            if (!registry.open() && !known.contains(name)) {
                throw holder.error(
                        KEY,
                        registry.find(name, any -> true).isPresent()
                                ? "the study '" + study.name() + "' cannot measure " + name + "; " + choices
                                : "unknown algorithm '" + name + "'; "
                                        + Spelling.remedy(name, known, "give it with --plugin, or " + choices));
            }
        }
        List<String> all = Stream.concat(names.stream(), Registry.names(registry.guests(), study::takes).stream())
                .distinct()
                .toList();
        return new MeasuredAlgorithms(names, all, study, context);
    }

    /** A setting's value, or its list. In a table by algorithm without a default, a plug-in follows the first listed. */
    List<String> value(Section holder, String key, String algorithm) {
        if (!holder.isSection(key)) {
            return holder.texts(key);
        }
        Section table = holder.section(key);
        table.keys().forEach(name -> check(table, name));
        String own = Stream.of(algorithm, DEFAULT)
                .filter(table::has)
                .findFirst()
                .orElse(listed.contains(algorithm) ? algorithm : listed.get(0));
        return table.has(own) ? table.texts(own) : List.of(table.text(own));
    }

    /** A name that nothing has is a typo if it is close to one that the table lacks. Otherwise it may be an absent plug-in's. */
    private void check(Section table, String name) {
        Registry registry = context.registry();
        if (registry.open()
                || name.equals(DEFAULT)
                || study.subjects().contains(name)
                || registry.find(name, study::takes).isPresent()) {
            return;
        }
        String remedy = Spelling.remedy(
                name,
                Stream.concat(all.stream(), Stream.of(DEFAULT))
                        .filter(known -> !table.has(known))
                        .toList(),
                "");
        if (!remedy.isEmpty()) {
            throw table.error(
                    name, "unknown algorithm '" + name + "'; " + remedy + " If it is a plug-in, give it with --plugin");
        }
        context.note(table.place(name) + ": no algorithm that this study can measure is named '" + name
                + "', so its value is not used");
    }
}
