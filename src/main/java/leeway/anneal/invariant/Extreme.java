package leeway.anneal.invariant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The greatest or the least of a few operands. More are split into a tree, so a change climbs only as far as it matters. */
final class Extreme extends Invariant {
    static final int MOST_OPERANDS = 8;

    private final boolean greatest;
    private final Operand[] operands;

    Extreme(boolean greatest, List<Operand> operands) {
        super(1 + operands.size() / 4);
        this.greatest = greatest;
        this.operands = Operand.beside(operands);
    }

    @Override
    double valueIn(double[] values) {
        double result = operands[0].valueIn(values);
        for (int k = 1; k < operands.length; k++) {
            double next = operands[k].valueIn(values);
            result = greatest ? Math.max(result, next) : Math.min(result, next);
        }
        return result;
    }

    @Override
    int[] inputs() {
        return inputsOf(operands);
    }

    /** A leaf of such a tree for MAXIFS or MINIFS: of the operands that pass their tests. It is infinite if none does. */
    static final class AmongPassing extends Invariant {
        private final boolean greatest;
        private final int[] tests;
        private final Operand[] operands;

        AmongPassing(boolean greatest, int[] tests, List<Operand> operands) {
            super(1 + operands.size() / 4);
            this.greatest = greatest;
            this.tests = tests.clone();
            this.operands = Operand.beside(operands);
        }

        @Override
        double valueIn(double[] values) {
            double result = greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            for (int k = 0; k < tests.length; k++) {
                double passes = values[tests[k]];
                if (passes != 0) {
                    // A test that is an error makes this one.
                    double next = passes * operands[k].valueIn(values);
                    result = greatest ? Math.max(result, next) : Math.min(result, next);
                }
            }
            return result;
        }

        @Override
        int[] inputs() {
            return IntStream.concat(Arrays.stream(tests), Arrays.stream(inputsOf(operands)))
                    .toArray();
        }
    }

    /** The root of such a tree. */
    static final class OrZero extends Invariant {
        private final int extreme;

        OrZero(int extreme) {
            this.extreme = extreme;
        }

        @Override
        double valueIn(double[] values) {
            return Double.isInfinite(values[extreme]) ? 0 : values[extreme];
        }

        @Override
        int[] inputs() {
            return new int[] {extreme};
        }
    }

    /** A leaf where each test is whether a key equals one value. */
    static final class AmongMatching extends Invariant {
        private final boolean greatest;
        private final int[] matchings;
        private final Operand[] operands;

        AmongMatching(boolean greatest, int[] matchings, List<Operand> operands) {
            super(1 + matchings.length / 2);
            this.greatest = greatest;
            this.matchings = matchings.clone();
            this.operands = operands.toArray(Operand[]::new);
        }

        @Override
        double valueIn(double[] values) {
            double result = greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            for (long left = Matching.bitsOf(matchings, values); left != 0; left &= left - 1) {
                double next = operands[Long.numberOfTrailingZeros(left)].valueIn(values);
                result = greatest ? Math.max(result, next) : Math.min(result, next);
            }
            return result;
        }

        @Override
        int[] inputs() {
            return IntStream.concat(Arrays.stream(matchings), Arrays.stream(inputsOf(operands)))
                    .toArray();
        }
    }
}
