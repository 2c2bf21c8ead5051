package leeway.graph;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a step is, for those who need more than its value. A proof can use only what is declared here. An
 * error in an argument must make the step an error, except for SELECT and ERROR_TEST. */
public sealed interface Meaning {
    /** The meanings that need no further detail. */
    enum Plain implements Meaning {
        /** Nothing is known but the value for given arguments. */
        UNKNOWN,
        GREATEST,
        LEAST,
        ABSOLUTE,
        PRODUCT,
        QUOTIENT,
        POWER,
        SQUARE_ROOT,
        /** What is left of the first argument over whole multiples of the second, with the sign of the second. */
        REMAINDER,
        /** It depends only on whether its first argument is below, at or above its second. */
        COMPARISON,
        /** The first argument says which of the others to take, counting from 1. */
        SELECT,
        /** A linear sum that many formulas share, which stands once. It is its one argument. */
        SUBTOTAL,
        /** 1 for an error, and 2 for a number. */
        ERROR_TEST
    }

    /** It changes only where an argument reaches or leaves one of these edges, which are in rising order. */
    record Steps(double[] edges) implements Meaning {
        public static final Steps AT_ZERO = new Steps(new double[] {0});

        /** One that reads only the whole part of a position from 1 to {@code last}. */
        public static Steps ofPosition(int last) {
            return new Steps(
                    IntStream.rangeClosed(-1, last + 1).asDoubleStream().toArray());
        }
    }

    /** It rounds its first argument up, down or to the nearest multiple of a unit, which the other arguments set. It is 0 at 0,
     * and may round negative numbers another way. The rule learns the way from its values at ¼, ¾ and 1 unit. */
    record Rounding(ToDoubleFunction<double[]> unit) implements Meaning {}
}
