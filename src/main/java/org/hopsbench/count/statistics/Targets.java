package org.hopsbench.count.statistics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.count.Observation;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;
import org.hopsbench.internal.text.Numbers;

/**
 * The cells of a confusion matrix: one for each combination of values on the images of a pattern's target vertices.
 *
 * <p>A cell's id is a number with one digit for each target. A target whose values are all numbers also gets a mean and
 * a variance.
 *
 * @see "Ravkic, Žnidaršič, Ramon and Davis, DMKD 32(4), 2018, Section 8.1"
 */
public final class Targets implements Observation {
    private final List<Axis> axes = new ArrayList<>();
    private final int[] numeric;

    /** One target, with the distinct labels and values of the vertices that fit it. */
    private static final class Axis {
        final int vertex;
        final String title;
        final long place;
        final int first;
        /** For each vertex of the target's range. */
        final int[] digit;

        final List<String> names = new ArrayList<>();
        /** Not a number for a value that is none. */
        final DoubleArrayList numbers = new DoubleArrayList();

        Axis(Query query, int vertex, long place, IntUnaryOperator inData) {
            this.vertex = vertex;
            this.place = place;
            Graph data = query.data();
            String label = query.pattern().graph().labelName(vertex);
            title = (label.isEmpty() ? "" : label + ":") + query.pattern().vertexId(vertex);
            first = Slice.from(query.candidates(vertex));
            digit = new int[Slice.length(query.candidates(vertex))];
            Long2IntOpenHashMap digits = new Long2IntOpenHashMap();
            for (int i = 0; i < digit.length; i++) {
                int v = inData.applyAsInt(first + i);
                if (query.fits(vertex, first + i)) {
                    digit[i] = digits.computeIfAbsent(Slice.of(data.label(v), data.value(v)), (long key) -> {
                        names.add(name(data, v, label));
                        numbers.add(Numbers.parse(data.valueName(v)).orElse(Double.NaN));
                        return names.size() - 1;
                    });
                }
            }
        }

        /** The label is left out where the pattern states it. */
        private static String name(Graph data, int v, String asked) {
            if (data.valueName(v).isEmpty()) {
                return data.labelName(v);
            }
            return data.labelName(v).equals(asked) ? data.valueName(v) : data.labelName(v) + "=" + data.valueName(v);
        }

        int radix() {
            return Math.max(1, names.size());
        }
    }

    /** Throws {@link UnsuitableDataException} if the matrix would have more cells than a long can number. */
    public Targets(Query query, int[] vertices) {
        IntUnaryOperator inData = inData(query);
        long place = 1;
        for (int i = vertices.length - 1; i >= 0; i--) {
            Axis axis = new Axis(query, vertices[i], place, inData);
            if (place > Long.MAX_VALUE / axis.radix()) {
                throw new UnsuitableDataException("the targets' values have over 10^18 combinations; choose fewer");
            }
            place *= axis.radix();
            axes.add(0, axis);
        }
        numeric = IntStream.range(0, axes.size())
                .filter(t -> axes.get(t).numbers.doubleStream().allMatch(Double::isFinite))
                .toArray();
    }

    /** A graph whose labels the pattern does not use is numbered anew. */
    private static IntUnaryOperator inData(Query query) {
        if (!query.isPlain() || query.graph().equals(query.data())) {
            return v -> v;
        }
        int[] byInput = new int[query.data().vertexCount()];
        for (int v = 0; v < byInput.length; v++) {
            byInput[query.data().inputIndex(v)] = v;
        }
        return v -> byInput[query.graph().inputIndex(v)];
    }

    public int size() {
        return axes.size();
    }

    /** The target's label and id, such as {@code salary:14}. */
    public String title(int target) {
        return axes.get(target).title;
    }

    /** The values that the target can take. */
    public List<String> range(int target) {
        return axes.get(target).names;
    }

    /** The position in the target's range of its value in a cell. */
    public int digit(int target, long cell) {
        return (int) (cell / axes.get(target).place % axes.get(target).radix());
    }

    /** The cell with the target's first value in place of its own. */
    long without(int target, long cell) {
        return cell - digit(target, cell) * axes.get(target).place;
    }

    /** The target that a number belongs to. */
    public int targetOf(int number) {
        return numeric[number];
    }

    @Override
    public boolean reads(int vertex) {
        return axes.stream().anyMatch(axis -> axis.vertex == vertex);
    }

    @Override
    public long cell(int[] image) {
        long cell = 0;
        for (int t = 0; t < axes.size(); t++) {
            Axis axis = axes.get(t);
            cell += axis.place * axis.digit[image[axis.vertex] - axis.first];
        }
        return cell;
    }

    @Override
    public int numbers() {
        return numeric.length;
    }

    @Override
    public double number(int index, long cell) {
        return axes.get(numeric[index]).numbers.getDouble(digit(numeric[index], cell));
    }
}
