package leeway.anneal.invariant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.graph.Operation;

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

    /** A leaf where each test is whether a key equals one value. If that varies, every test changes at once, so they are not kept. */
    static final class AmongMatching extends Invariant {
        static final int MOST_KEYS = 64;

        private final boolean greatest;
        private final Operation test;
        private final int wanted;
        private final int[] keys;
        private final Operand[] operands;

        AmongMatching(boolean greatest, Operation test, int wanted, int[] keys, List<Operand> operands) {
            super(1 + keys.length / 8);
            this.greatest = greatest;
            this.test = test;
            this.wanted = wanted;
            this.keys = keys.clone();
            this.operands = operands.toArray(Operand[]::new);
        }

        @Override
        double valueIn(double[] values) {
            double result = greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            double sought = values[wanted];
            double near = Invariants.Compared.NEAR * Math.abs(sought);
            for (int k = 0; k < keys.length; k++) {
                double key = values[keys[k]];
                if (Math.abs(key - sought) <= near && (key == sought || test.apply(new double[] {key, sought}) != 0)) {
                    double next = operands[k].valueIn(values);
                    result = greatest ? Math.max(result, next) : Math.min(result, next);
                }
            }
            return result;
        }

        @Override
        int[] inputs() {
            return Stream.of(new int[] {wanted}, keys, inputsOf(operands))
                    .flatMapToInt(Arrays::stream)
                    .toArray();
        }
    }
}
