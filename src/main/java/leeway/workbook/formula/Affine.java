package leeway.workbook.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A constant plus a weighted sum of slots. The first slots are the variables and the rest are the non-linear steps of a
 * {@link Graph}, so a formula is linear exactly when it uses none of the rest.
 */
record Affine(double constant, int[] slots, double[] weights) {
    static Affine of(double constant) {
        return new Affine(constant, new int[0], new double[0]);
    }

    static Affine slot(int slot) {
        return new Affine(0, new int[] {slot}, new double[] {1});
    }

    /** Terms with a weight of 0 stay, because nought times an error is an error. */
    static Affine sum(List<Affine> terms) {
        Map<Integer, Double> merged = new TreeMap<>();
        double total = 0;
        for (Affine term : terms) {
            total += term.constant;
            for (int k = 0; k < term.slots.length; k++) {
                merged.merge(term.slots[k], term.weights[k], Double::sum);
            }
        }
        return new Affine(
                total,
                merged.keySet().stream().mapToInt(Integer::intValue).toArray(),
                merged.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    Affine plus(Affine other) {
        return sum(List.of(this, other));
    }

    Affine minus(Affine other) {
        return plus(other.times(-1));
    }

    Affine times(double factor) {
        return new Affine(
                constant * factor,
                slots,
                Arrays.stream(weights).map(weight -> weight * factor).toArray());
    }

    Affine over(double divisor) {
        return new Affine(
                constant / divisor,
                slots,
                Arrays.stream(weights).map(weight -> weight / divisor).toArray());
    }

    boolean isConstant() {
        return slots.length == 0;
    }

    double at(double[] values) {
        double sum = constant;
        for (int k = 0; k < slots.length; k++) {
            sum += weights[k] * values[slots[k]];
        }
        return sum;
    }
}
