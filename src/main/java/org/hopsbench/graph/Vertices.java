package org.hopsbench.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The labels and values of a graph's vertices, numbered so that both ascend: by label, then by value. */
final class Vertices {
    final Alphabet labels;
    final Alphabet values;
    final int[] label;
    final int[] value;
    /** For each vertex, its position in the input. */
    final int[] inputIndex;

    private final int[] labelStart;

    /** Takes the labels and values in input order. */
    Vertices(Alphabet labels, int[] inputLabel, Alphabet values, int[] inputValue) {
        this.labels = labels;
        this.values = values;
        int[] identity = IntStream.range(0, inputLabel.length).toArray();
        inputIndex = stableSort(stableSort(identity, inputValue, values.size()), inputLabel, labels.size());
        label = Arrays.stream(inputIndex).map(i -> inputLabel[i]).toArray();
        value = Arrays.stream(inputIndex).map(i -> inputValue[i]).toArray();
        labelStart = starts(inputLabel, labels.size());
    }

    long withLabel(int wanted) {
        return Slice.of(labelStart[wanted], labelStart[wanted + 1]);
    }

    long withValue(int wantedLabel, int wanted) {
        return Slice.narrow(value, withLabel(wantedLabel), Slice.of(wanted, wanted + 1));
    }

    private static int[] stableSort(int[] items, int[] key, int keys) {
        int[] next = starts(key, keys);
        int[] sorted = new int[items.length];
        for (int item : items) {
            sorted[next[key[item]]++] = item;
        }
        return sorted;
    }

    private static int[] starts(int[] key, int keys) {
        int[] starts = new int[keys + 1];
        for (int k : key) {
            starts[k + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        return starts;
    }
}
