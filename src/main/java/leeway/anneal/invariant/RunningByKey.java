package leeway.anneal.invariant;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import leeway.graph.Operation;

/**
 * Counts and extremes by key over a range that grows down a column, as in {@code COUNTIF(B$2:B9, B9)}. Each line finds the
 * latest line with its key, and goes on from the result that stands there.
 */
final class RunningByKey {
    /** The first lines of a column may be too short to have been seen as such. With more missing, it is no running result. */
    private static final int MOST_MISSING = 5;

    private static final int NO_LINES = 0;

    enum Kind {
        TOTAL,
        GREATEST,
        LEAST;

        /** The result where no key matches. */
        double ofNone() {
            return switch (this) {
                case TOTAL -> 0;
                case GREATEST -> Double.NEGATIVE_INFINITY;
                case LEAST -> Double.POSITIVE_INFINITY;
            };
        }
    }

    /** A start of a range: the number that a shorter start was given, and one more key and value. */
    private record Lines(int before, int key, Operand value) {}

    private record Result(Kind kind, Operation test, int lines, int sought) {}

    private final InvariantBuilder builder;
    private final Map<Lines, Integer> numbers = new HashMap<>();
    private final Map<Result, Integer> nodes = new HashMap<>();

    RunningByKey(InvariantBuilder builder) {
        this.builder = builder;
    }

    /** The node for the values whose keys match. Empty unless the earlier lines have such results for their own keys. */
    OptionalInt nodeOf(Kind kind, Operation test, int[] keys, List<Operand> values, int sought) {
        Result[] results = new Result[keys.length + 1];
        int lines = NO_LINES;
        for (int k = 0; k < keys.length; k++) {
            results[k] = new Result(kind, test, lines, keys[k]);
            lines = numbers.computeIfAbsent(new Lines(lines, keys[k], values.get(k)), unused -> numbers.size() + 1);
        }
        results[keys.length] = new Result(kind, test, lines, sought);
        if (Arrays.stream(results).filter(result -> !nodes.containsKey(result)).count() > MOST_MISSING + 1) {
            return OptionalInt.empty();
        }
        int[] found = new int[results.length];
        for (int k = 0; k < results.length; k++) {
            Integer node = nodes.get(results[k]);
            if (node == null) {
                node = add(results[k], Arrays.copyOf(keys, k), values.subList(0, k), Arrays.copyOf(found, k));
                nodes.put(results[k], node);
            }
            found[k] = node;
        }
        return OptionalInt.of(found[keys.length]);
    }

    private int add(Result result, int[] keys, List<Operand> values, int[] earlier) {
        int latest = builder.shared(
                List.of(Latest.class, result.test(), result.sought(), IntBuffer.wrap(keys)),
                () -> new Latest(result.test(), result.sought(), keys));
        return builder.add(() -> new Continued(result.kind(), latest, values, earlier));
    }

    /** The position of the last key that matches, or -1. */
    static final class Latest extends Invariant {
        private final Operation test;
        private final int wanted;
        private final int[] keys;

        private Latest(Operation test, int wanted, int[] keys) {
            super(2);
            this.test = test;
            this.wanted = wanted;
            this.keys = keys;
        }

        @Override
        double valueIn(double[] values) {
            double sought = values[wanted];
            double near = Invariants.Compared.NEAR * Math.abs(sought);
            for (int k = keys.length - 1; k >= 0; k--) {
                double key = values[keys[k]];
                if (Math.abs(key - sought) <= near && (key == sought || test.apply(new double[] {key, sought}) != 0)) {
                    return k;
                }
            }
            return -1;
        }

        @Override
        int[] inputs() {
            return IntStream.concat(IntStream.of(wanted), Arrays.stream(keys)).toArray();
        }
    }

    /** The value on the latest line that matches, taken together with that line's own result. */
    static final class Continued extends Invariant {
        private final Kind kind;
        private final int latest;
        private final Operand[] operands;
        private final int[] earlier;

        private Continued(Kind kind, int latest, List<Operand> operands, int[] earlier) {
            this.kind = kind;
            this.latest = latest;
            this.operands = operands.toArray(Operand[]::new);
            this.earlier = earlier;
        }

        @Override
        double valueIn(double[] values) {
            int line = (int) values[latest];
            if (line < 0) {
                return kind.ofNone();
            }
            double own = operands[line].valueIn(values);
            double before = values[earlier[line]];
            if (kind == Kind.TOTAL) {
                return own + before;
            }
            return kind == Kind.GREATEST ? Math.max(own, before) : Math.min(own, before);
        }

        @Override
        int[] inputs() {
            IntStream results = IntStream.concat(IntStream.of(latest), Arrays.stream(earlier));
            return IntStream.concat(results, Arrays.stream(inputsOf(operands))).toArray();
        }
    }
}
