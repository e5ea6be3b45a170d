package org.hopsbench.bench.report.chart;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Arrays;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;

/**
 * Places a small connected graph in the plane so that distances come close to those in the graph, with edges of length 1.
 *
 * @see "Gansner, Koren and North, Graph Drawing 2004"
 */
final class StressLayout {
    private static final int STARTS = 8;
    private static final int SWEEPS = 120;

    private StressLayout() {}

    /** The best of a few seeded starts, turned so that it is widest along x. */
    static Point2D.Double[] of(Graph graph) {
        int[][] distance = distances(graph);
        Rng rng = new Rng(1);
        Point2D.Double[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < STARTS; start++) {
            Point2D.Double[] points = new Point2D.Double[distance.length];
            Arrays.setAll(points, v -> new Point2D.Double(rng.nextDouble(), rng.nextDouble()));
            double stress = 0;
            for (int sweep = 0; sweep < SWEEPS && points.length > 1; sweep++) {
                stress = 0;
                for (int v = 0; v < points.length; v++) {
                    stress += relax(points, v, distance[v]);
                }
            }
            if (stress < least) {
                least = stress;
                best = points;
            }
        }
        level(best);
        return best;
    }

    /** Moves a vertex to the weighted mean of where the others want it, and returns its stress before. */
    private static double relax(Point2D.Double[] points, int v, int[] distance) {
        double x = 0;
        double y = 0;
        double weights = 0;
        double stress = 0;
        for (int w = 0; w < points.length; w++) {
            if (w != v) {
                double weight = 1.0 / (distance[w] * distance[w]);
                double apart = Math.max(1e-9, points[v].distance(points[w]));
                x += weight * (points[w].x + distance[w] * (points[v].x - points[w].x) / apart);
                y += weight * (points[w].y + distance[w] * (points[v].y - points[w].y) / apart);
                weights += weight;
                stress += weight * (apart - distance[w]) * (apart - distance[w]);
            }
        }
        points[v].setLocation(x / weights, y / weights);
        return stress;
    }

    /** Turns the principal axis onto x. */
    private static void level(Point2D.Double[] points) {
        double covariance = 0;
        double excess = 0;
        for (Point2D.Double a : points) {
            for (Point2D.Double b : points) {
                covariance += (a.x - b.x) * (a.y - b.y);
                excess += (a.x - b.x) * (a.x - b.x) - (a.y - b.y) * (a.y - b.y);
            }
        }
        AffineTransform.getRotateInstance(-Math.atan2(2 * covariance, excess) / 2)
                .transform(points, 0, points, 0, points.length);
    }

    private static int[][] distances(Graph graph) {
        int n = graph.vertexCount();
        int[][] distance = new int[n][n];
        for (int v = 0; v < n; v++) {
            Arrays.fill(distance[v], n);
            for (int w : graph.neighbours(v)) {
                distance[v][w] = 1;
            }
        }
        for (int via = 0; via < n; via++) {
            for (int[] row : distance) {
                for (int w = 0; w < n; w++) {
                    row[w] = Math.min(row[w], row[via] + distance[via][w]);
                }
            }
        }
        return distance;
    }
}
