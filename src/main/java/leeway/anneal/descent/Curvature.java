package leeway.anneal.descent;

import leeway.anneal.core.Vectors;
import leeway.crisp.Tableau;
import leeway.graph.Affine.Terms;
import org.jspecify.annotations.Nullable;

/** An estimate of the second derivatives of a Lagrangian. */
public interface Curvature {
    /** Up to this many columns, a full matrix is both quicker and better at kinks. */
    int DENSE = 40;

    static Curvature of(int size, double diagonal) {
        return size <= DENSE ? new DenseBfgs(size, diagonal) : new LimitedBfgs(diagonal);
    }

    void learn(double[] step, double[] slopeChange);

    /** Newton's step, with each constraint's gradient stiffening the matrix and the held columns left alone. */
    double[] step(double[] gradient, Terms[] constraints, double[] penalties, boolean[] held);

    /** Powell's damping, which keeps the estimate positive definite. Null if the step teaches nothing. */
    static double @Nullable [] damped(double[] step, double[] slopeChange, double[] expected) {
        double expectedBend = Vectors.dot(expected, step);
        double bend = Vectors.dot(slopeChange, step);
        if (!(expectedBend > 0) || !Double.isFinite(bend)) {
            return null;
        }
        double trust = bend >= 0.2 * expectedBend ? 1 : 0.8 * expectedBend / (expectedBend - bend);
        double[] change = Vectors.times(trust, slopeChange);
        Tableau.addMultiple(change, 1 - trust, expected);
        return change;
    }
}
