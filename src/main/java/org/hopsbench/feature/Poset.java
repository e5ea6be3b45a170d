package org.hopsbench.feature;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Which patterns contain which. A parent is a pattern with one edge less, and comes before its children.
 *
 * <p>Built by one canonical form per pattern and removable edge. A set that lacks some parents only allows fewer
 * deductions.
 *
 * @see "Welke 2019, Section 6.1"
 */
final class Poset {
    final int[][] parents;
    /** Those with the longest chains above them come first. */
    final int[][] children;
    /** The number of patterns in the longest chain that starts here. */
    final int[] height;

    final BitSet roots = new BitSet();

    Poset(List<Shape> shapes) {
        int size = shapes.size();
        Object2IntOpenHashMap<Shape> numbers = new Object2IntOpenHashMap<>(size);
        numbers.defaultReturnValue(-1);
        parents = new int[size][];
        int[] childCount = new int[size];
        ShapeBuilder sketch = new ShapeBuilder();
        for (int p = 0; p < size; p++) {
            Shape shape = shapes.get(p);
            if (numbers.put(shape, p) >= 0
                    || (p > 0 && shape.edges() < shapes.get(p - 1).edges())) {
                throw new IllegalArgumentException(
                        "pattern " + p + " repeats another, or has fewer edges than the one before");
            }
            parents[p] = smaller(shape, sketch).stream()
                    .mapToInt(numbers::getInt)
                    .filter(q -> q >= 0)
                    .distinct()
                    .sorted()
                    .toArray();
            roots.set(p, parents[p].length == 0);
            Arrays.stream(parents[p]).forEach(q -> childCount[q]++);
        }
        children = new int[size][];
        Arrays.setAll(children, p -> new int[childCount[p]]);
        height = new int[size];
        for (int p = size - 1; p >= 0; p--) {
            IntArrays.mergeSort(children[p], (a, b) -> height[b] - height[a]);
            height[p] = 1 + (children[p].length == 0 ? 0 : height[children[p][0]]);
            for (int q : parents[p]) {
                children[q][--childCount[q]] = p;
            }
        }
    }

    int size() {
        return parents.length;
    }

    private static List<Shape> smaller(Shape shape, ShapeBuilder sketch) {
        List<Shape> smaller = new ArrayList<>();
        long[] neighbours = shape.neighbours();
        for (int end = 0; end < 2 * shape.edges(); end++) {
            int a = end % 2 == 0 ? shape.from(end / 2) : shape.to(end / 2);
            int b = shape.from(end / 2) + shape.to(end / 2) - a;
            boolean leaf = Long.bitCount(neighbours[b]) == 1;
            if (leaf || (a < b && !shape.isTree() && Shape.onCycle(neighbours, a, b))) {
                sketch.copyWithout(shape, a, b, leaf);
                smaller.add(sketch.shape());
            }
        }
        return smaller;
    }
}
