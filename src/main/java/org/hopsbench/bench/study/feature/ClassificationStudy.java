package org.hopsbench.bench.study.feature;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.feature.learn.CrossValidation;
import org.hopsbench.internal.text.Numbers;

/** The cross-validated AUC of a support vector machine, a row per pattern set and kernel. */
public final class ClassificationStudy implements FeatureStudy {
    @Override
    public String name() {
        return "classification";
    }

    @Override
    public List<String> keys() {
        return FeatureProtocol.keys("kernels", "sketch-sizes", "folds", "positive", "negative", "max-negatives");
    }

    @Override
    public List<String> columns() {
        return FeatureProtocol.columns(
                "method", "kernel", "positives", "subsampled", "auc", "auc_sd", "costs", "gammas");
    }

    @Override
    public void check(Cell cell) {
        expectedSeconds(cell, 0);
        folds(cell);
        mostNegatives(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 2.0 * new FeatureProtocol(cell).variantCount() * kernels(cell).size();
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        FeatureProtocol protocol = new FeatureProtocol(cell);
        BinaryClasses sides = new BinaryClasses(cell, workload);
        return () -> protocol.measure(workload, run -> {
            List<Integer> population = protocol.population(workload, run);
            List<Integer> chosen = protocol.limited(sides.among(population, mostNegatives(cell)));
            BitSet positive = sides.positives(chosen);
            CrossValidation validation = validation(cell, chosen.size(), positive, run);
            GraphKernels spaces = new GraphKernels(
                    cell, workload.graphsAt(protocol.miningSample(population)), workload.graphsAt(chosen));
            Row common = Row.EMPTY
                    .with("positives", positive.cardinality())
                    .with(
                            "subsampled",
                            Boolean.toString(chosen.size()
                                    < sides.among(population, Integer.MAX_VALUE).size()));
            return (variant, deadline) -> spaces.of(variant, kernels(cell), true, deadline).stream()
                    .map(space -> common.with(space.labels())
                            .with(describe(
                                    validation.run(space.variants().get(), protocol.threads(), deadline),
                                    space.labels().get("kernel").equals("rbf"))))
                    .toList();
        });
    }

    private static CrossValidation validation(Cell cell, int graphs, BitSet positive, int run) {
        try {
            return new CrossValidation(graphs, positive, folds(cell), Rng.derive(cell.seed(), "folds\n" + run));
        } catch (IllegalArgumentException e) {
            throw new InputException(cell.graph() + ": " + e.getMessage(), e);
        }
    }

    /** In percent, as the papers have it. */
    private static Row describe(List<CrossValidation.Fold> folds, boolean hasGamma) {
        double mean =
                folds.stream().mapToDouble(CrossValidation.Fold::auc).average().orElseThrow();
        double variance = folds.stream()
                .mapToDouble(fold -> Math.pow(fold.auc() - mean, 2))
                .average()
                .orElseThrow();
        return Row.EMPTY
                .with("auc", 100 * mean)
                .with("auc_sd", 100 * Math.sqrt(variance))
                .with(
                        "costs",
                        folds.stream().map(fold -> Numbers.text(fold.cost())).collect(Collectors.joining(" ")))
                .with(
                        "gammas",
                        folds.stream()
                                .filter(fold -> hasGamma)
                                .map(fold -> Numbers.text(GraphKernels.gamma(fold.variant())))
                                .collect(Collectors.joining(" ")));
    }

    private static List<String> kernels(Cell cell) {
        return GraphKernels.kernels(cell, "jaccard", "min-hash", "rbf", "linear");
    }

    private static int folds(Cell cell) {
        return (int) cell.settings().whole("folds", 5, 2, 100);
    }

    private static int mostNegatives(Cell cell) {
        return cell.settings().count("max-negatives", Integer.MAX_VALUE);
    }
}
