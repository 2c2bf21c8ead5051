package leeway.graph;

/** The steps that the compiler itself makes. */
public final class Operations {
    public static final Operation PRODUCT = Operation.of(x -> x[0] * x[1], (x, k, value) -> x[1 - k]);
    public static final Operation QUOTIENT =
            Operation.of(x -> x[0] / x[1], (x, k, value) -> (k == 0 ? 1 : -value) / x[1]);
    public static final Operation LEAST = Operation.of(x -> extreme(x, -1), Operations::ifFirstEqual);
    public static final Operation GREATEST = Operation.of(x -> extreme(x, 1), Operations::ifFirstEqual);

    static final Operation IDENTITY = Operation.of(x -> x[0], (x, k, value) -> 1);

    /** 1 for an error, and 2 for a number: a position for {@link #SELECT}. */
    public static final Operation ERROR_FIRST = x -> Double.isNaN(x[0]) ? 1 : 2;

    /** The first argument says which of the others to take, counting from 1. */
    public static final Operation SELECT = Operation.of(
            x -> x[0] >= 1 && x[0] < x.length ? x[(int) x[0]] : Double.NaN, (x, k, value) -> k == (int) x[0] ? 1 : 0);

    private Operations() {}

    /** As {@link #SELECT}, among fixed numbers. */
    public record Listed(double[] numbers) implements Operation {
        @Override
        public double apply(double[] x) {
            return x[0] >= 1 && x[0] < numbers.length + 1 ? numbers[(int) x[0] - 1] : Double.NaN;
        }

        @Override
        public double partial(double[] x, int position, double value) {
            return 0;
        }
    }

    /** Takes a row and a column, and gives that cell's position in a grid, row by row. All three count from 1. */
    public interface GridPlace extends Operation {
        int width();
    }

    /** 1 where its two arguments are one number to Excel, and otherwise 0. An error matches nothing. */
    public interface Match extends Operation {}

    /** MAXIFS or MINIFS. Its arguments come in pairs: 1 or 0 for whether a value passes, and the value. It is 0 if none does. */
    public record ExtremeOfPassing(boolean greatest) implements Operation {
        @Override
        public double apply(double[] x) {
            double result = greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            for (int k = 0; k < x.length; k += 2) {
                if (x[k] != 0) {
                    double value = Double.isNaN(x[k]) ? Double.NaN : x[k + 1];
                    result = greatest ? Math.max(result, value) : Math.min(result, value);
                }
            }
            return Double.isInfinite(result) ? 0 : result;
        }

        @Override
        public double partial(double[] x, int position, double value) {
            for (int k = 1; position % 2 == 1 && k <= position; k += 2) {
                if (x[k - 1] != 0 && x[k] == value) {
                    return k == position ? 1 : 0;
                }
            }
            return 0;
        }
    }

    private static double extreme(double[] numbers, int sign) {
        double result = numbers[0];
        for (int k = 1; k < numbers.length; k++) {
            result = sign > 0 ? Math.max(result, numbers[k]) : Math.min(result, numbers[k]);
        }
        return result;
    }

    private static double ifFirstEqual(double[] numbers, int position, double value) {
        for (int k = 0; numbers[position] == value && k < position; k++) {
            if (numbers[k] == value) {
                return 0;
            }
        }
        return numbers[position] == value ? 1 : 0;
    }
}
