package leeway.anneal.descent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import leeway.anneal.core.Vectors;
import leeway.crisp.Tableau;
import leeway.graph.Affine.Terms;

/** Limited-memory BFGS, unrolled into a sum of outer products (Nocedal and Wright, section 7.2) and solved by conjugate gradients. */
final class LimitedBfgs implements Curvature {
    private static final int MEMORY = 10;
    private static final int MOST_ITERATIONS = 400;

    /** The square of the share of the gradient that may be left unsolved. */
    private static final double RESIDUAL = 1e-12;

    private record Pair(double[] step, double[] change) {}

    private final Deque<Pair> pairs = new ArrayDeque<>();
    private final List<double[]> added = new ArrayList<>();
    private final List<double[]> removed = new ArrayList<>();
    private double diagonal;

    LimitedBfgs(double diagonal) {
        this.diagonal = diagonal;
    }

    private double[] times(double[] vector) {
        double[] product = Vectors.times(diagonal, vector);
        for (int k = 0; k < added.size(); k++) {
            Tableau.addMultiple(product, Vectors.dot(added.get(k), vector), added.get(k));
            Tableau.addMultiple(product, -Vectors.dot(removed.get(k), vector), removed.get(k));
        }
        return product;
    }

    @Override
    public void learn(double[] step, double[] slopeChange) {
        boolean convex = Vectors.dot(step, slopeChange) > 1e-8 * diagonal * Vectors.dot(step, step);
        double[] change = convex ? slopeChange : Curvature.damped(step, slopeChange, times(step));
        if (change == null) {
            return;
        } else if (pairs.size() == MEMORY) {
            pairs.removeFirst();
        }
        pairs.add(new Pair(step, change));
        diagonal = Math.sqrt(Vectors.dot(change, change) / Vectors.dot(step, step));
        added.clear();
        removed.clear();
        for (Pair pair : pairs) {
            double[] expected = times(pair.step());
            double bend = Vectors.dot(expected, pair.step());
            if (bend > 0) {
                added.add(Vectors.times(1 / Math.sqrt(Vectors.dot(pair.change(), pair.step())), pair.change()));
                removed.add(Vectors.times(1 / Math.sqrt(bend), expected));
            }
        }
    }

    @Override
    public double[] step(double[] gradient, Terms[] constraints, double[] penalties, boolean[] held) {
        double[] step = new double[gradient.length];
        double[] residual = new double[gradient.length];
        Arrays.setAll(residual, k -> held[k] ? 0 : -gradient[k]);
        double[] direction = residual.clone();
        double left = Vectors.dot(residual, residual);
        double enough = RESIDUAL * left;
        for (int iteration = 0; iteration < MOST_ITERATIONS && left > enough; iteration++) {
            double[] product = times(direction);
            for (int i = 0; i < constraints.length; i++) {
                constraints[i].spread(penalties[i] == 0 ? 0 : penalties[i] * constraints[i].sum(0, direction), product);
            }
            for (int k = 0; k < product.length; k++) {
                if (held[k]) {
                    product[k] = 0;
                }
            }
            double length = left / Vectors.dot(direction, product);
            if (!(length > 0) || Double.isInfinite(length)) {
                break;
            }
            Tableau.addMultiple(step, length, direction);
            Tableau.addMultiple(residual, -length, product);
            double next = Vectors.dot(residual, residual);
            direction = Vectors.times(next / left, direction);
            Tableau.addMultiple(direction, 1, residual);
            left = next;
        }
        return step;
    }
}
