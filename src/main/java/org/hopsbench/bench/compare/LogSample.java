package org.hopsbench.bench.compare;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hopsbench.bench.definition.Statistic;

/** The logarithms of one value per fork, by their number, mean and standard error. */
record LogSample(int forks, double mean, double error) {
    static LogSample of(double[] values) {
        double[] logs = Arrays.stream(values).map(Math::log).toArray();
        return new LogSample(
                logs.length, Statistic.MEAN.of(logs), Statistic.SD.of(logs) / Math.sqrt(logs.length - 1.0));
    }

    /** Of Student's interval that misses the true mean with this probability. There must be two forks. */
    double halfWidth(double risk) {
        return error * TDistribution.of(forks - 1.0).inverseSurvivalProbability(risk / 2);
    }

    boolean differsFromZero(double risk) {
        return Math.abs(mean) > halfWidth(risk);
    }
}
