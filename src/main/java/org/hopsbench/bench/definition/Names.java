package org.hopsbench.bench.definition;

import java.util.Collection;
import java.util.List;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Column;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;

/** Checks on the names that a definition gives and refers to. */
final class Names {
    private Names() {}

    static String fileName(Section section, String key) {
        String name = section.text(key);
        if (!RunFolder.isName(name) || name.equals("report.html")) {
            throw section.error(key, "'" + name + "' cannot name a file; " + RunFolder.NAME_RULE);
        }
        return name;
    }

    static String require(Section section, String key, String noun, String name, Collection<String> known) {
        if (!known.contains(name)) {
            throw section.error(
                    key,
                    "unknown " + noun + " '" + name + "'; "
                            + (known.isEmpty() ? "define it first" : Spelling.remedy(name, known)));
        }
        return name;
    }

    static Column<?> column(Section section, String key, String name, List<Column<?>> known) {
        List<String> names = known.stream().map(Column::name).toList();
        return known.get(names.indexOf(require(section, key, "column", name, names)));
    }
}
