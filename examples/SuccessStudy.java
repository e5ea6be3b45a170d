import java.util.List;
import org.hopsbench.bench.study.*;
import org.hopsbench.bench.table.*;
import org.hopsbench.count.*;
import org.hopsbench.graph.Pattern;
import org.hopsbench.setting.Key;

/** How many iterations an estimator needs for one success, a row per pattern. */
public class SuccessStudy implements Study {
    static final Key<Integer> TRIALS =
            Key.count("trials", "Iterations for each pattern.").withDefault(10_000);
    static final Column<Double> EFFORT =
            Column.number("iterations_per_success").better(Column.Better.LOWER).digits(5);

    public StudySpec spec() {
        return new StudySpec("success", StudySpec.Input.GRAPH_AND_PATTERNS)
                .measuring(Estimator.class)
                .withKeys(TRIALS)
                .withColumns(Columns.PATTERN, EFFORT)
                .clockFree();
    }

    public Work work(Cell cell, CellData data) {
        Estimator estimator = data.algorithm(Estimator.class);
        CountOptions options =
                CountOptions.DEFAULT.withSeed(cell.seed()).withBudget(Budget.iterations(cell.get(TRIALS)));
        List<Pattern> patterns = data.patterns();
        return () -> patterns.stream()
                .map(pattern -> {
                    Count count = Counting.count(estimator, Query.of(data.graph(), pattern), options);
                    return Row.of(count.status(), count.note())
                            .with(Columns.PATTERN, pattern.name())
                            .with(EFFORT, (double) count.iterations() / count.successes());
                })
                .toList();
    }
}
