package leeway.anneal.invariant;

import java.util.Arrays;
import java.util.stream.IntStream;
import leeway.graph.Operation;

/**
 * A few keys that are each tested for being equal to one value. Its value has a bit for each key that matches. If the
 * value varies, every test changes at once, so the tests get no nodes of their own.
 */
final class Matching extends Invariant {
    /** Few enough that a change of one key has little to go over again. */
    static final int MOST_KEYS = 16;

    /** Those of several nodes are read together, as the bits of a long. */
    static final int MOST_TOGETHER = Long.SIZE;

    private final Operation test;
    private final int wanted;
    private final int[] keys;

    Matching(Operation test, int wanted, int[] keys) {
        super(1 + keys.length / 8);
        this.test = test;
        this.wanted = wanted;
        this.keys = keys.clone();
    }

    @Override
    double valueIn(double[] values) {
        double sought = values[wanted];
        double near = Invariants.Compared.NEAR * Math.abs(sought);
        // The sign bits are gathered with no branch, since the processor cannot foresee which keys match.
        long far = 0;
        for (int k = keys.length - 1; k >= 0; k--) {
            far = (far << 1)
                    | (Double.doubleToRawLongBits(near - Math.abs(values[keys[k]] - sought)) >>> (Long.SIZE - 1));
        }
        int matches = (int) ~far & ((1 << keys.length) - 1);
        for (int left = matches; left != 0; left &= left - 1) {
            double key = values[keys[Integer.numberOfTrailingZeros(left)]];
            if (key != sought && test.apply(new double[] {key, sought}) == 0) {
                matches &= ~Integer.lowestOneBit(left);
            }
        }
        return matches;
    }

    @Override
    int[] inputs() {
        return IntStream.concat(IntStream.of(wanted), Arrays.stream(keys)).toArray();
    }

    /** The bits of some such nodes, one after another. */
    static long bitsOf(int[] matchings, double[] values) {
        long bits = 0;
        for (int k = 0; k < matchings.length; k++) {
            bits |= (long) values[matchings[k]] << (k * MOST_KEYS);
        }
        return bits;
    }

    /** The weights of the keys that match, added up, as in COUNTIF. */
    static final class Total extends Invariant {
        private final int[] matchings;
        private final double[] weights;

        Total(int[] matchings, double[] weights) {
            super(1 + matchings.length / 2);
            this.matchings = matchings.clone();
            this.weights = weights.clone();
        }

        @Override
        double valueIn(double[] values) {
            double total = 0;
            for (long left = bitsOf(matchings, values); left != 0; left &= left - 1) {
                total += weights[Long.numberOfTrailingZeros(left)];
            }
            return total;
        }

        @Override
        int[] inputs() {
            return matchings;
        }
    }
}
