package leeway.workbook.formula.graph;

import java.util.function.DoubleBinaryOperator;

/** The steps that the compiler itself makes. */
public final class Operations {
    public static final Operation PRODUCT = x -> x[0] * x[1];
    public static final Operation QUOTIENT = x -> x[0] / x[1];
    public static final Operation LEAST = x -> fold(x, Math::min);
    public static final Operation GREATEST = x -> fold(x, Math::max);

    /** 1 for an error, and 2 for a number: a position for {@link #SELECT}. */
    public static final Operation ERROR_FIRST = x -> Double.isNaN(x[0]) ? 1 : 2;

    /** The first argument says which of the others to take, counting from 1. */
    public static final Operation SELECT = x -> x[0] >= 1 && x[0] < x.length ? x[(int) x[0]] : Double.NaN;

    private Operations() {}

    /** As {@link #SELECT}, among fixed numbers. */
    public static Operation table(double[] numbers) {
        return x -> x[0] >= 1 && x[0] < numbers.length + 1 ? numbers[(int) x[0] - 1] : Double.NaN;
    }

    private static double fold(double[] numbers, DoubleBinaryOperator next) {
        double result = numbers[0];
        for (int k = 1; k < numbers.length; k++) {
            result = next.applyAsDouble(result, numbers[k]);
        }
        return result;
    }
}
