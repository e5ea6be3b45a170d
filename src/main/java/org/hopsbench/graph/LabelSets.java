package org.hopsbench.graph;

import java.util.Collection;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * How several labels are kept in a {@link Graph}: as one name, such as {@code actor & director}.
 *
 * @param separator what stands between the labels; empty if nothing in the graph has several
 */
record LabelSets(String separator) {
    static final LabelSets NONE = new LabelSets("");

    /** With a separator that none of these labels holds, so that joining them can be undone. */
    static LabelSets avoiding(Collection<String> labels) {
        String mark = "&";
        for (String label : labels) {
            while (label.contains(mark)) {
                mark += "&";
            }
        }
        return new LabelSets(" " + mark + " ");
    }

    String join(Collection<String> labels) {
        return String.join(separator, labels);
    }

    List<String> split(String name) {
        return isJoined(name)
                ? List.of(StringUtils.splitByWholeSeparatorPreserveAllTokens(name, separator))
                : List.of(name);
    }

    boolean occurIn(Alphabet names) {
        for (int id = 0; id < names.size() && !separator.isEmpty(); id++) {
            if (isJoined(names.name(id))) {
                return true;
            }
        }
        return false;
    }

    private boolean isJoined(String name) {
        return !separator.isEmpty() && name.contains(separator);
    }
}
