package leeway.anneal.descent;

import java.util.Arrays;
import leeway.anneal.core.Vectors;
import leeway.crisp.Tableau;
import leeway.graph.Affine.Terms;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** A full matrix, kept up by the BFGS update and solved by Cholesky's method. */
final class DenseBfgs implements Curvature {
    private final double[][] matrix;

    DenseBfgs(int size, double diagonal) {
        matrix = new double[size][size];
        for (int k = 0; k < size; k++) {
            matrix[k][k] = diagonal;
        }
    }

    @Override
    public void learn(double[] step, double[] slopeChange) {
        double[] expected = new double[step.length];
        Arrays.setAll(expected, k -> Vectors.dot(matrix[k], step));
        double[] change = Curvature.damped(step, slopeChange, expected);
        if (change != null) {
            double dampedBend = Vectors.dot(change, step);
            double expectedBend = Vectors.dot(expected, step);
            for (int k = 0; k < step.length; k++) {
                Tableau.addMultiple(matrix[k], change[k] / dampedBend, change);
                Tableau.addMultiple(matrix[k], -expected[k] / expectedBend, expected);
            }
        }
    }

    @Override
    public double[] step(double[] gradient, Terms[] constraints, double[] penalties, boolean[] held) {
        int size = gradient.length;
        double[][] system = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < constraints.length; i++) {
            for (int k = 0; penalties[i] != 0 && k < constraints[i].slots().length; k++) {
                constraints[i].spread(
                        penalties[i] * constraints[i].weights()[k],
                        system[constraints[i].slots()[k]]);
            }
        }
        double[] downhill = new double[size];
        for (int k = 0; k < size; k++) {
            system[k][k] = held[k] ? 1 : system[k][k] * (1 + 1e-13);
            for (int other = 0; other < k; other++) {
                if (held[k] || held[other]) {
                    system[k][other] = 0;
                }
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
