package org.hopsbench.cli;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.feature.Bits;
import org.hopsbench.feature.MinHash;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hops embed}. */
@Command(
        name = "embed",
        sortOptions = false,
        description = "Write the feature vectors or sketches of graphs, over a saved pattern set.")
final class EmbedCommand extends Subcommand implements Runnable {
    /** What standard output gets. */
    enum Form {
        CSV,
        LIBSVM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Mixin
    private FeatureOptions options = new FeatureOptions();

    @Option(names = "--output-format", paramLabel = "csv|libsvm", description = "Default: csv.")
    private Form form = Form.CSV;

    @Override
    public void run() {
        FeatureOptions.Space space = options.open(terminal());
        int patterns = space.features.size();
        int size = space.request.sketchSize();
        if (form == Form.LIBSVM && (long) size * patterns > Integer.MAX_VALUE) {
            throw new InputException("hops embed: libsvm cannot number " + size + " times " + patterns
                    + " features; lower --sketch, or write csv");
        }
        List<Transaction> graphs = space.database();
        IntFunction<String> fields;
        if (size == 0) {
            List<Bits> vectors = space.vectors(graphs);
            fields = graph -> form == Form.CSV
                    ? dense(vectors.get(graph).toBitSet(), patterns)
                    : sparse(vectors.get(graph).toBitSet().stream());
        } else {
            List<int[]> sketches = space.sketches(graphs);
            fields = graph -> sketch(sketches.get(graph), patterns);
        }
        Function<String, String> classNumber =
                form == Form.CSV ? name -> name : classNumbers(space.saved.classes(), graphs);
        if (form == Form.CSV) {
            terminal()
                    .print(IntStream.range(0, size == 0 ? patterns : size)
                            .mapToObj(i -> (size == 0 ? ",p" : ",h") + i)
                            .collect(Collectors.joining("", "graph,class", "\n")));
        }
        for (int graph = 0; graph < graphs.size(); graph++) {
            Transaction member = graphs.get(graph);
            String start = form == Form.CSV
                    ? StringUtils.chomp(Table.csvLine(List.of(member.id(), member.category())))
                    : classNumber.apply(member.category());
            terminal().print(start + fields.apply(graph) + "\n");
        }
    }

    /** For libsvm each place has a feature per pattern, so that the linear kernel counts the places that agree. */
    private String sketch(int[] sketch, int patterns) {
        return form == Form.CSV
                ? Arrays.stream(sketch)
                        .mapToObj(pattern -> pattern == MinHash.NONE ? "," : "," + pattern)
                        .collect(Collectors.joining())
                : sparse(IntStream.range(0, sketch.length)
                        .filter(i -> sketch[i] != MinHash.NONE)
                        .map(i -> i * patterns + sketch[i]));
    }

    private static String dense(BitSet vector, int patterns) {
        StringBuilder text = new StringBuilder(",0".repeat(patterns));
        vector.stream().forEach(pattern -> text.setCharAt(2 * pattern + 1, '1'));
        return text.toString();
    }

    private static String sparse(IntStream features) {
        StringBuilder text = new StringBuilder();
        features.forEach(feature -> text.append(' ').append(feature + 1).append(":1"));
        return text.toString();
    }

    /** Names are numbered from 1, the mined graphs' first, so that files for training and for testing agree. */
    private Function<String, String> classNumbers(List<String> mined, List<Transaction> graphs) {
        List<String> names = Stream.concat(
                        mined.stream(),
                        graphs.stream().map(Transaction::category).sorted())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (graphs.stream().anyMatch(graph -> graph.category().isEmpty())) {
            terminal().note("graphs without a class get the class 0");
        }
        if (names.stream().allMatch(name -> Numbers.parse(name).isPresent())) {
            return name -> name.isEmpty() ? "0" : name;
        }
        Map<String, String> numbers = new LinkedHashMap<>();
        names.forEach(name -> numbers.put(name, Integer.toString(numbers.size() + 1)));
        terminal().note("the classes are numbered " + numbers);
        return name -> numbers.getOrDefault(name, "0");
    }
}
