package org.hopsbench.bench.study.feature;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Cost;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.feature.learn.CrossValidation;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Key;

/** The cross-validated AUC of a support vector machine, a row per pattern set and kernel. */
public final class ClassificationStudy implements Study {
    private static final Key<List<GraphKernels.Kernel>> KERNELS = Key.choice(
                    "kernels", List.of(GraphKernels.Kernel.values()), "The kernels over each set of patterns.")
            .list();
    private static final Key<Integer> MAX_NEGATIVES =
            Key.count("max-negatives", "Draw so many of the negative graphs.");

    private static final Column<Boolean> SUBSAMPLED = Column.flag("subsampled");
    private static final Column<Double> AUC_SD = Column.number("auc_sd");
    private static final Column<String> COSTS = Column.text("costs");
    private static final Column<String> GAMMAS = Column.text("gammas");

    private static final StudySpec SPEC = GraphKernels.spec("classification")
            .withKeys(KERNELS, StudyKeys.FOLDS, BinaryClasses.NEGATIVE, MAX_NEGATIVES)
            .withColumns(SUBSAMPLED, Columns.AUC, AUC_SD, COSTS, GAMMAS);

    @Override
    public StudySpec spec() {
        return SPEC;
    }

    @Override
    public Cost cost(Cell cell, int patterns) {
        return FeatureProtocol.cost(cell, 2.0 * cell.get(KERNELS).size());
    }

    @Override
    public Work work(Cell cell, CellData data) {
        FeatureProtocol protocol = FeatureProtocol.of(cell, data);
        BinaryClasses sides = new BinaryClasses(cell, data);
        return () -> protocol.measure(run -> {
            List<Integer> population = protocol.population(run);
            List<Integer> chosen = protocol.limited(sides.among(population, cell.limit(MAX_NEGATIVES)));
            BitSet positive = sides.positives(chosen);
            CrossValidation validation = validation(cell, chosen.size(), positive, run);
            GraphKernels spaces = new GraphKernels(protocol, protocol.miningSample(population), data.graphsAt(chosen));
            boolean subsampled =
                    chosen.size() < sides.among(population, Integer.MAX_VALUE).size();
            Row common = Row.EMPTY
                    .with(BinaryClasses.POSITIVES, positive.cardinality())
                    .with(SUBSAMPLED, subsampled);
            return (variant, deadline) -> spaces.of(variant, cell.get(KERNELS), true, deadline).stream()
                    .map(space -> common.with(space.labels())
                            .with(describe(
                                    space, validation.run(space.variants().get(), cell.threads(), deadline))))
                    .toList();
        });
    }

    private static CrossValidation validation(Cell cell, int graphs, BitSet positive, int run) {
        try {
            return new CrossValidation(
                    graphs, positive, cell.get(StudyKeys.FOLDS), Rng.derive(cell.seed(), "folds\n" + run));
        } catch (UnsuitableDataException e) {
            throw new InputException(cell.graph() + ": " + e.getMessage(), e);
        }
    }

    /** In percent, as the papers have it. */
    private static Row describe(GraphKernels.Space space, List<CrossValidation.Fold> folds) {
        boolean hasGamma = space.labels().text(GraphKernels.KERNEL).equals(GraphKernels.Kernel.RBF.toString());
        double mean =
                folds.stream().mapToDouble(CrossValidation.Fold::auc).average().orElseThrow();
        double variance = folds.stream()
                .mapToDouble(fold -> Math.pow(fold.auc() - mean, 2))
                .average()
                .orElseThrow();
        return Row.EMPTY
                .with(Columns.AUC, 100 * mean)
                .with(AUC_SD, 100 * Math.sqrt(variance))
                .with(COSTS, joined(folds, CrossValidation.Fold::cost))
                .with(GAMMAS, hasGamma ? joined(folds, fold -> GraphKernels.gamma(fold.variant())) : "");
    }

    private static String joined(List<CrossValidation.Fold> folds, ToDoubleFunction<CrossValidation.Fold> value) {
        return folds.stream().mapToDouble(value).mapToObj(Numbers::text).collect(Collectors.joining(" "));
    }
}
