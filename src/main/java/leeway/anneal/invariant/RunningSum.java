package leeway.anneal.invariant;

import java.util.Arrays;
import leeway.graph.Affine.Terms;

/**
 * A long sum that takes in each term's change. It is kept as a high and a low part, with twice the digits of a double. So a
 * term that leaves takes exactly what it brought, and the sum does not drift.
 */
final class RunningSum extends Invariant {
    /** A term of so many times the largest weight may have pushed the others' digits out of even the low part. */
    private static final double SWAMPING = 0x1p40;

    final Terms terms;

    /** Where the high part stands among the values. The low part follows it. */
    final int parts;

    private final double constant;
    private final double swamping;

    RunningSum(double constant, Terms terms, int parts) {
        this.parts = parts;
        this.constant = constant;
        this.terms = terms;
        swamping =
                SWAMPING * Arrays.stream(terms.weights()).map(Math::abs).max().orElse(0);
    }

    void replace(double[] values, double leaving, double coming) {
        double rise = coming - leaving;
        if (Math.abs(leaving) > swamping) {
            spoil(values);
        } else if (rise + leaving == coming && coming - rise == leaving) {
            // The difference is exact, as it always is with whole numbers.
            add(values, rise);
        } else {
            add(values, -leaving);
            add(values, coming);
        }
    }

    /** It will be added up afresh. An error in a term does the same, since that may have gone again. */
    void spoil(double[] values) {
        values[parts] = Double.NaN;
    }

    /** Knuth's two-sum. */
    private void add(double[] values, double term) {
        double high = values[parts];
        double sum = high + term;
        double taken = sum - high;
        values[parts + 1] += (high - (sum - taken)) + (term - taken);
        values[parts] = sum;
    }

    @Override
    double valueIn(double[] values) {
        if (!Double.isFinite(values[parts])) {
            values[parts] = constant;
            values[parts + 1] = 0;
            for (int k = 0; k < terms.slots().length; k++) {
                add(values, terms.weights()[k] * values[terms.slots()[k]]);
            }
        }
        double low = values[parts + 1];
        values[parts + 1] = 0;
        add(values, low);
        return values[parts];
    }

    @Override
    int[] inputs() {
        return terms.slots();
    }
}
