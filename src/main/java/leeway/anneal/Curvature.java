package leeway.anneal;

import java.util.Arrays;
import leeway.crisp.Tableau;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** An estimate of second derivatives, kept positive definite by Powell's damped BFGS update. */
final class Curvature {
    private final double[][] matrix;

    Curvature(int size, double diagonal) {
        matrix = new double[size][size];
        for (int k = 0; k < size; k++) {
            matrix[k][k] = diagonal;
        }
    }

    void learn(double[] step, double[] slopeChange) {
        double[] expected = new double[step.length];
        Arrays.setAll(expected, k -> Slopes.dot(matrix[k], step));
        double expectedBend = Slopes.dot(expected, step);
        double bend = Slopes.dot(slopeChange, step);
        if (!(expectedBend > 0) || !Double.isFinite(bend)) {
            return;
        }
        double trust = bend >= 0.2 * expectedBend ? 1 : 0.8 * expectedBend / (expectedBend - bend);
        double[] change = new double[step.length];
        Arrays.setAll(change, k -> trust * slopeChange[k] + (1 - trust) * expected[k]);
        double dampedBend = Slopes.dot(change, step);
        for (int k = 0; k < step.length; k++) {
            Tableau.addMultiple(matrix[k], change[k] / dampedBend, change);
            Tableau.addMultiple(matrix[k], -expected[k] / expectedBend, expected);
        }
    }

    /** Newton's step, with each constraint's gradient stiffening the matrix and the held columns left alone. */
    double[] step(double[] gradient, double[][] constraints, double[] stiffness, boolean[] held) {
        int size = gradient.length;
        double[][] system = new double[size][];
        double[] downhill = new double[size];
        for (int k = 0; k < size; k++) {
            system[k] = matrix[k].clone();
            for (int i = 0; i < stiffness.length; i++) {
                if (stiffness[i] * constraints[i][k] != 0) {
                    Tableau.addMultiple(system[k], stiffness[i] * constraints[i][k], constraints[i]);
                }
            }
            system[k][k] = held[k] ? 1 : system[k][k] * (1 + 1e-13);
            for (int other = 0; other < k; other++) {
                system[k][other] = held[k] || held[other] ? 0 : system[k][other];
                system[other][k] = system[k][other];
            }
            downhill[k] = held[k] ? 0 : -gradient[k];
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(system, false), 1, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(downhill, false))
                    .toArray();
        } catch (NonPositiveDefiniteMatrixException lostToRounding) {
            return new double[size];
        }
    }
}
