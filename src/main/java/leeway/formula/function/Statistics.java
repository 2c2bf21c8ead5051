package leeway.formula.function;

import static leeway.formula.call.Arguments.require;
import static leeway.formula.call.NumberFormulas.formula;
import static leeway.formula.function.Mathematics.divided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.runtime.Caps;

/** The spread, the middle and the order of a list of numbers. */
final class Statistics {

    private Statistics() {}

    static void define(Library library) {
        spread(library, "VAR VAR.S", "VARA", 1, false);
        spread(library, "VARP VAR.P", "VARPA", 0, false);
        spread(library, "STDEV STDEV.S", "STDEVA", 1, true);
        spread(library, "STDEVP STDEV.P", "STDEVPA", 0, true);
        library.number("AVERAGEA(number... as range)", in -> mean(everything(in)));
        library.number(
                "MAXA(number... as range)",
                in -> Arrays.stream(everything(in)).max().orElse(0));
        library.number(
                "MINA(number... as range)",
                in -> Arrays.stream(everything(in)).min().orElse(0));
        library.compiled("DEVSQ(number... as range)", in -> {
            List<Affine> squares = squaredDeviations(in);
            return squares.isEmpty()
                    ? BlackBox.number(in, fixed -> Scalar.of(moment(some(fixed.numbers()), 2)))
                    : Scalar.of(Affine.sum(squares));
        });
        ofNumbers(library, "AVEDEV", x -> {
            double mean = mean(some(x));
            return Arrays.stream(x).map(value -> Math.abs(value - mean)).sum() / x.length;
        });
        ofNumbers(
                library,
                "GEOMEAN",
                x -> Math.exp(mean(positive(x).map(Math::log).toArray())));
        ofNumbers(
                library,
                "HARMEAN",
                x -> 1 / mean(positive(x).map(value -> 1 / value).toArray()));
        ofNumbers(
                library,
                "SKEW",
                x -> divided(
                        x.length * moment(x, 3), (x.length - 1.0) * (x.length - 2) * Math.pow(variance(x, 1), 1.5)));
        ofNumbers(library, "SKEW.P", x -> divided(moment(x, 3), x.length * Math.pow(variance(x, 0), 1.5)));
        ofNumbers(library, "KURT", x -> {
            double n = x.length;
            return divided(
                    n * (n + 1) * divided(moment(x, 4), Math.pow(variance(x, 1), 2)) / (n - 1) - 3 * (n - 1) * (n - 1),
                    (n - 2) * (n - 3));
        });
        library.arithmetic(
                "STANDARDIZE(x, mean, standard_dev)",
                formula((x, mean, standardDev) -> standardDev > 0 ? (x - mean) / standardDev : Double.NaN));
        order(library);
    }

    private static void order(Library library) {
        ofNumbers(library, "MEDIAN", x -> at(x, (x.length - 1) / 2.0));
        library.number("MODE MODE.SNGL(number... as array)", in -> modes(in).get(0));
        library.fixed(
                "MODE.MULT(number... as array)",
                in -> Matrix.column(modes(in).stream()
                        .map(mode -> Scalar.of(mode.doubleValue()))
                        .toList()));
        ranked(library, "SMALL", (x, k) -> at(x, Numbers.floor(k) - 1));
        ranked(library, "LARGE", (x, k) -> at(x, x.length - Numbers.ceiling(k)));
        ranked(
                library,
                "PERCENTILE PERCENTILE.INC",
                (x, share) -> share < 0 || share > 1 ? Double.NaN : at(x, share * (x.length - 1)));
        ranked(library, "PERCENTILE.EXC", (x, share) -> at(x, share * (x.length + 1) - 1));
        ranked(
                library,
                "QUARTILE QUARTILE.INC",
                (x, quarter) ->
                        quarter < 0 || quarter >= 5 ? Double.NaN : at(x, Math.floor(quarter) / 4 * (x.length - 1)));
        ranked(library, "QUARTILE.EXC", (x, quarter) -> at(x, Math.floor(quarter) / 4 * (x.length + 1) - 1));
        ranked(library, "TRIMMEAN", (x, share) -> {
            require(share >= 0 && share < 1);
            int cut = (int) Numbers.floor(some(x).length * share / 2);
            return mean(Arrays.stream(x)
                    .sorted()
                    .skip(cut)
                    .limit(x.length - 2L * cut)
                    .toArray());
        });
        library.number("RANK RANK.EQ(number, ref as range, [order])", in -> rank(in, 0));
        library.number("RANK.AVG(number, ref as range, [order])", in -> rank(in, 0.5));
        library.number("PERCENTRANK PERCENTRANK.INC(array as range, x, [significance])", in -> percentRank(in, 0));
        library.number("PERCENTRANK.EXC(array as range, x, [significance])", in -> percentRank(in, 1));
        library.fixed("FREQUENCY(data_array as array, bins_array as array)", Statistics::frequency);
    }

    private static void ofNumbers(Library library, String names, ToDoubleFunction<double[]> function) {
        library.number(names + "(number... as range)", in -> function.applyAsDouble(in.numbers()));
    }

    /** A variance, or with {@code root} a standard deviation. */
    private static void spread(Library library, String names, String countingText, int freedomLost, boolean root) {
        ToDoubleFunction<double[]> function =
                x -> root ? Math.sqrt(variance(x, freedomLost)) : variance(x, freedomLost);
        library.number(countingText + "(value... as range)", in -> function.applyAsDouble(everything(in)));
        library.compiled(names + "(number... as range)", in -> {
            List<Affine> squares = squaredDeviations(in);
            if (squares.isEmpty()) {
                return BlackBox.number(in, fixed -> Scalar.of(function.applyAsDouble(fixed.numbers())));
            }
            Scalar variance = Scalar.of(Affine.sum(squares).over(squares.size() - freedomLost));
            return root ? Library.get("SQRT").apply(in.with(List.of(variance))) : variance;
        });
    }

    /** As a sum of squares, a variance has a gradient and can be proven. Empty unless some numbers vary, and no plan makes them anything else. */
    private static List<Affine> squaredDeviations(Arguments in) {
        if (!BlackBox.varies(in)) {
            return List.of();
        }
        List<Affine> numbers = new ArrayList<>();
        for (Scalar value : in.flattened()) {
            if (Totals.isDoubtful(value) || value instanceof Scalar.ErrorCode) {
                return List.of();
            } else if (value.isNumber()) {
                numbers.add(in.algebra().number(value));
            }
        }
        if (numbers.size() < 2) {
            return List.of();
        }
        Affine mean = Affine.sum(numbers).over(numbers.size());
        if (numbers.size() > Caps.SQUARES_IN_FULL) {
            mean = in.algebra().graph().subtotal(mean);
        }
        List<Affine> squares = new ArrayList<>();
        for (Affine number : numbers) {
            Affine deviation = number.minus(mean);
            squares.add(in.algebra().graph().product(deviation, deviation));
        }
        return squares;
    }

    private static void ranked(Library library, String names, ToDoubleBiFunction<double[], Double> function) {
        library.number(
                names + "(array as range, k)", in -> function.applyAsDouble(in.numbers("array"), in.number("k")));
    }

    /** With text as 0, and TRUE as 1. */
    private static double[] everything(Arguments in) {
        return in.flattened().stream()
                .filter(value -> value != Scalar.Empty.BLANK)
                .mapToDouble(value -> value instanceof Scalar.Text ? 0 : Coercion.number(value, in.dates()))
                .toArray();
    }

    private static double[] some(double[] x) {
        require(x.length > 0);
        return x;
    }

    private static DoubleStream positive(double[] x) {
        require(Arrays.stream(some(x)).allMatch(value -> value > 0));
        return Arrays.stream(x);
    }

    static double mean(double[] x) {
        return divided(Arrays.stream(x).sum(), x.length);
    }

    private static double moment(double[] x, int power) {
        double mean = mean(x);
        return Arrays.stream(x).map(value -> Math.pow(value - mean, power)).sum();
    }

    private static double variance(double[] x, int freedomLost) {
        return divided(moment(x, 2), x.length - freedomLost);
    }

    /** The value at a place in rising order, counting from 0, and in a straight line between places. */
    private static double at(double[] x, double position) {
        double place = Numbers.snapped(position + 1) - 1;
        require(place >= 0 && place <= x.length - 1);
        double[] sorted = x.clone();
        Arrays.sort(sorted);
        double below = sorted[(int) place];
        return below + place % 1 * (sorted[(int) Math.ceil(place)] - below);
    }

    private static List<Double> modes(Arguments in) {
        for (Value value : in.values()) {
            require(
                    !Table.of(value).isSingle()
                            || Coercion.checked(Table.of(value).at(0)).isNumber(),
                    ErrorCode.VALUE);
        }
        Map<Double, Integer> counts = new LinkedHashMap<>();
        Arrays.stream(in.numbers()).forEach(value -> counts.merge(value, 1, Integer::sum));
        int most = counts.values().stream().reduce(0, Math::max);
        require(most > 1, ErrorCode.NOT_AVAILABLE);
        return counts.entrySet().stream()
                .filter(count -> count.getValue() == most)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static double rank(Arguments in, double shareOfTies) {
        double value = in.number("number");
        double[] x = in.flattened(typed -> Scalar.Empty.BLANK).stream()
                .skip(1)
                .filter(Scalar.Numeric.class::isInstance)
                .mapToDouble(cell -> ((Scalar.Numeric) cell).value())
                .toArray();
        int sign = in.number("order", 0) == 0 ? 1 : -1;
        double ties = (double) Arrays.stream(x).filter(other -> other == value).count();
        require(ties > 0, ErrorCode.NOT_AVAILABLE);
        return 1
                + (double) Arrays.stream(x)
                        .filter(other -> sign * other > sign * value)
                        .count()
                + shareOfTies * (ties - 1);
    }

    private static double percentRank(Arguments in, int margin) {
        double[] x = Arrays.stream(some(in.numbers("array"))).sorted().toArray();
        double value = in.number("x");
        require(in.whole("significance", 3) >= 1);
        require(value >= x[0] && value <= x[x.length - 1], ErrorCode.NOT_AVAILABLE);
        int below = (int) Arrays.stream(x).filter(other -> other < value).count();
        double place = x[below] == value ? below : below - (x[below] - value) / (x[below] - x[below - 1]);
        return x.length == 1
                ? 1
                : Numbers.rounded(
                        (place + margin) / (x.length - 1 + 2 * margin),
                        in.whole("significance", 3),
                        Numbers::truncated);
    }

    private static Value frequency(Arguments in) {
        double[] bins = in.numbers("bins_array");
        int[] counts = new int[bins.length + 1];
        for (double value : in.numbers("data_array")) {
            int bin = bins.length;
            for (int k = 0; k < bins.length; k++) {
                if (value <= bins[k] && (bin == bins.length || bins[k] < bins[bin])) {
                    bin = k;
                }
            }
            counts[bin]++;
        }
        return Matrix.of(counts.length, 1, (row, column) -> Scalar.of(counts[row]));
    }
}
