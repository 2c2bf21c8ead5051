package leeway.chance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import leeway.graph.Affine.Terms;

/** Many weighted sums, laid end to end, so that a trial works them out in one pass through memory. */
final class Sums {
    record Sum(double constant, Terms terms) {}

    private final double[] constants;
    private final int[] ends;
    private final int[] slots;
    private final double[] weights;
    private final double[] values;

    Sums(List<Sum> sums) {
        constants = sums.stream().mapToDouble(Sum::constant).toArray();
        ends = sums.stream().mapToInt(sum -> sum.terms().slots().length).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        slots = sums.stream()
                .flatMapToInt(sum -> Arrays.stream(sum.terms().slots()))
                .toArray();
        weights = sums.stream()
                .flatMapToDouble(sum -> Arrays.stream(sum.terms().weights()))
                .toArray();
        values = constants.clone();
    }

    IntStream slots() {
        return Arrays.stream(slots);
    }

    /** The next call overwrites the array that this gives. */
    double[] at(double[] nodes) {
        int term = 0;
        for (int k = 0; k < ends.length && slots.length > 0; k++) {
            double value = constants[k];
            for (; term < ends[k]; term++) {
                value += weights[term] * nodes[slots[term]];
            }
            values[k] = value;
        }
        return values;
    }
}
