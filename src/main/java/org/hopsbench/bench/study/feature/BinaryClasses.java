package org.hopsbench.bench.study.feature;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.text.Spelling;

/** The settings that turn a database's classes into positive and negative graphs. */
final class BinaryClasses {
    private final Cell cell;
    private final List<String> classes;
    private final Set<String> positive;
    private final Set<String> negative;

    BinaryClasses(Cell cell, CellData workload) {
        this.cell = cell;
        classes = workload.classes();
        TreeSet<String> known = new TreeSet<>(classes);
        known.remove("");
        if (known.size() < 2) {
            throw new InputException(
                    cell.graph() + ": its graphs have fewer than two classes; choose a database with classes");
        }
        if (known.size() > 2 && !cell.settings().has("positive")) {
            throw new InputException(
                    cell.graph() + ": has " + known.size() + " classes; name some with the setting positive");
        }
        positive = named("positive", known).orElse(Set.of(known.last()));
        negative = named("negative", known).orElse(known).stream()
                .filter(name -> !positive.contains(name))
                .collect(Collectors.toSet());
    }

    boolean isPositive(int graph) {
        return positive.contains(classes.get(graph));
    }

    /** Those on either side, with the first so many of the negative ones. */
    List<Integer> among(List<Integer> graphs, int mostNegatives) {
        Set<Integer> negatives = graphs.stream()
                .filter(graph -> negative.contains(classes.get(graph)))
                .limit(mostNegatives)
                .collect(Collectors.toSet());
        return graphs.stream()
                .filter(graph -> isPositive(graph) || negatives.contains(graph))
                .toList();
    }

    /** By position in the list. */
    BitSet positives(List<Integer> graphs) {
        BitSet set = new BitSet();
        IntStream.range(0, graphs.size()).filter(i -> isPositive(graphs.get(i))).forEach(set::set);
        return set;
    }

    private Optional<Set<String>> named(String key, Set<String> known) {
        if (!cell.settings().has(key)) {
            return Optional.empty();
        }
        Set<String> names = new TreeSet<>(cell.settings().list(key, "", one -> one.parsed(key, "", name -> name)));
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(cell.graph() + ": has no class '" + name + "' for the setting " + key + "; "
                        + Spelling.remedy(name, known));
            }
        }
        return Optional.of(names);
    }
}
