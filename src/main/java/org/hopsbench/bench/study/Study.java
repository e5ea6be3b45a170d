package org.hopsbench.bench.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.counting.AccuracyStudy;
import org.hopsbench.bench.study.counting.DecompositionStudy;
import org.hopsbench.bench.study.counting.ExactCountStudy;
import org.hopsbench.bench.study.counting.LearningStudy;
import org.hopsbench.bench.study.counting.StatisticsStudy;
import org.hopsbench.bench.study.counting.ThroughputStudy;
import org.hopsbench.bench.study.feature.ClassificationStudy;
import org.hopsbench.bench.study.feature.EmbeddingStudy;
import org.hopsbench.bench.study.feature.RetrievalStudy;
import org.hopsbench.bench.study.graph.GraphSizeStudy;
import org.hopsbench.bench.study.graph.LoadingStudy;
import org.hopsbench.bench.study.graph.StructureStudy;
import org.hopsbench.bench.study.mining.ApproximateStudy;
import org.hopsbench.bench.study.mining.ImportanceStudy;
import org.hopsbench.bench.study.mining.KernelStudy;
import org.hopsbench.bench.study.mining.MiningStudy;
import org.hopsbench.bench.study.mining.PhaseStudy;
import org.hopsbench.bench.study.mining.SpanningTreeStudy;
import org.hopsbench.bench.study.mining.VariationStudy;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Spelling;
import org.hopsbench.setting.Settings;

/** One kind of measurement. Implementations are stateless. */
public interface Study {
    /** What a study's cells load. */
    enum Input {
        GRAPH_AND_PATTERNS,
        /** The entry's patterns are a folder of clauses. */
        GRAPH_AND_CLAUSES,
        /** Any number of graphs. */
        DATABASE
    }

    static List<Study> all() {
        return List.of(
                new GraphSizeStudy(),
                new LoadingStudy(),
                new ExactCountStudy(),
                new AccuracyStudy(),
                new StatisticsStudy(),
                new LearningStudy(),
                new DecompositionStudy(),
                new ThroughputStudy(),
                new KernelStudy(),
                new MiningStudy(),
                new ApproximateStudy(),
                new PhaseStudy(),
                new VariationStudy(),
                new SpanningTreeStudy(),
                new StructureStudy(),
                new ImportanceStudy(),
                new EmbeddingStudy(),
                new ClassificationStudy(),
                new RetrievalStudy());
    }

    static Study named(String name) {
        return Spelling.find("study", name, all(), Study::name);
    }

    String name();

    /** The settings that it takes. */
    List<String> keys();

    /** The columns of its rows. */
    List<String> columns();

    default Input input() {
        return Input.GRAPH_AND_PATTERNS;
    }

    /** The algorithms of the registry that it can measure. */
    default Set<Role> roles() {
        return Set.of();
    }

    /** What a definition may list as its algorithms, besides those of the registry. */
    default List<String> subjects() {
        return List.of();
    }

    /** Throws {@link Settings.Fault} if the cell cannot be run as it is. Loads no data. */
    void check(Cell cell);

    /** A guess, for the display of time left. */
    double expectedSeconds(Cell cell, int patterns);

    /** How long the cell may take if it uses up its budgets and deadlines. A scheduler is asked for that much. */
    default double allowedSeconds(Cell cell, int patterns) {
        // Without a budget there is only the guess, which is for small data.
        return rounds(cell).map(Work.Rounds::seconds).orElse(100 * expectedSeconds(cell, patterns));
    }

    /** Sets the measurement up, in the fork. */
    Work work(Cell cell, CellData workload);

    /** For a study of steady-state speed, how JMH is to run it; otherwise the work runs once. */
    default Optional<Work.Rounds> rounds(Cell cell) {
        return Optional.empty();
    }

    /** A cell whose rows {@link #complete} needs. */
    default Optional<Cell> prerequisite(Cell cell) {
        return Optional.empty();
    }

    /** A cell whose times set this one's budget or choose its patterns. Without that cell's data, the budget stays as it is. */
    default Optional<Cell> pacer(Cell cell) {
        return Optional.empty();
    }

    /** The cell to measure, given the rows of its {@link #pacer}. */
    default Cell paced(Cell cell, List<Row> pacer) {
        return cell;
    }

    /** The cell's final rows, given those of its prerequisite. */
    default List<Row> complete(Cell cell, List<Row> rows, List<Row> prerequisite) {
        return rows;
    }
}
