package leeway.anneal;

import java.util.Arrays;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** A programme's constraints, looked up by column. */
record Incidence(int[][] constraints, double[][] weights) {
    static Incidence of(Programme programme) {
        int[] counts = new int[programme.width()];
        for (Constraint row : programme.constraints()) {
            for (int column : row.columns()) {
                counts[column]++;
            }
        }
        int[][] constraints = new int[counts.length][];
        double[][] weights = new double[counts.length][];
        Arrays.setAll(constraints, j -> new int[counts[j]]);
        Arrays.setAll(weights, j -> new double[counts[j]]);
        for (int i = 0; i < programme.height(); i++) {
            Constraint row = programme.constraints().get(i);
            for (int k = 0; k < row.columns().length; k++) {
                int column = row.columns()[k];
                counts[column]--;
                constraints[column][counts[column]] = i;
                weights[column][counts[column]] = row.weights()[k];
            }
        }
        return new Incidence(constraints, weights);
    }
}
