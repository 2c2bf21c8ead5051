package leeway.anneal.core;

import leeway.crisp.Tableau;

/** Arithmetic on arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += left[k] * right[k];
        }
        return sum;
    }

    public static double[] times(double factor, double[] vector) {
        double[] product = new double[vector.length];
        Tableau.addMultiple(product, factor, vector);
        return product;
    }
}
