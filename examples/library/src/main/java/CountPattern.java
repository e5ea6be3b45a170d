import java.nio.file.Path;
import java.util.List;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.Budget;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/** Counts the embeddings of the second file's tree in the first file's graph, exactly and by sampling. */
public final class CountPattern {
    private CountPattern() {}

    public static void main(String[] args) {
        Graph graph = GraphFiles.readGraph(Path.of(args[0]), System.err::println);
        Pattern tree = new Pattern("tree", GraphFiles.readGraph(Path.of(args[1]), System.err::println));
        CountOptions options = CountOptions.DEFAULT.withBudget(Budget.iterations(100_000));
        for (String name : List.of("exact", "hops")) {
            Count count = Counting.count(Algorithms.named(name), Query.of(graph, tree), options);
            System.out.println(name + ": " + count.value().orElseThrow().toPlainString());
        }
    }
}
