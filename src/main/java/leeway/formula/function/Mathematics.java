package leeway.formula.function;

import static leeway.formula.call.Arguments.require;
import static leeway.formula.call.NumberFormulas.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.graph.Meaning;
import org.apache.commons.math3.util.FastMath;

/** Functions of plain numbers: powers, angles, rounding and counting. */
final class Mathematics {
    private static final int LARGEST_FACTORIAL = 170;

    /** Excel's limits for its BIT functions. */
    private static final double PAST_LAST_BIT = 0x1p48;

    private static final int LONGEST_SHIFT = 53;

    private Mathematics() {}

    static void define(Library library) {
        library.compiled("PI()", in -> Scalar.of(Math.PI));
        library.smooth("ABS(number)", Meaning.Plain.ABSOLUTE, Math::abs, (x, value) -> Math.signum(x));
        library.arithmetic("SIGN(number)", Meaning.Steps.AT_ZERO, formula(number -> Math.signum(number)));
        library.smooth("SQRT(number)", Meaning.Plain.SQUARE_ROOT, Math::sqrt, (x, value) -> 0.5 / value);
        library.unary("SQRTPI(number)", x -> Math.sqrt(x * Math.PI));
        library.smooth("EXP(number)", Math::exp, (x, value) -> value);
        library.smooth("LN(number)", Math::log, (x, value) -> 1 / x);
        library.unary("LOG10(number)", Math::log10);
        library.arithmetic(
                "LOG(number, [base = 10])",
                formula((number, base) ->
                        number > 0 && base > 0 ? divided(Math.log10(number), Math.log10(base)) : Double.NaN));
        library.arithmetic(
                "DELTA(number1, [number2 = 0])",
                Meaning.Plain.COMPARISON,
                formula((number1, number2) -> number1 == number2 ? 1 : 0));
        library.arithmetic(
                "GESTEP(number, [step = 0])",
                Meaning.Plain.COMPARISON,
                formula((number, step) -> number >= step ? 1 : 0));
        angles(library);
        rounding(library);
        counting(library);
    }

    private static void angles(Library library) {
        library.compiled(
                "RADIANS(angle)",
                in -> Scalar.of(in.affine("angle").times(Math.PI).over(180)));
        library.compiled(
                "DEGREES(number)",
                in -> Scalar.of(in.affine("number").times(180).over(Math.PI)));
        library.smooth("SIN(number)", Math::sin, (x, value) -> Math.cos(x));
        library.smooth("COS(number)", Math::cos, (x, value) -> -Math.sin(x));
        library.unary("TAN(number)", Math::tan);
        library.unary("COT(number)", x -> divided(1, Math.tan(x)));
        library.unary("SEC(number)", x -> divided(1, Math.cos(x)));
        library.unary("CSC(number)", x -> divided(1, Math.sin(x)));
        library.unary("ASIN(number)", Math::asin);
        library.unary("ACOS(number)", Math::acos);
        library.unary("ATAN(number)", Math::atan);
        library.binary("ATAN2(x_num, y_num)", (x, y) -> x == 0 && y == 0 ? divided(x, y) : Math.atan2(y, x));
        library.unary("SINH(number)", Math::sinh);
        library.unary("COSH(number)", Math::cosh);
        library.unary("TANH(number)", Math::tanh);
        library.unary("ASINH(number)", x -> FastMath.asinh(x));
        library.unary("ACOSH(number)", x -> x < 1 ? Double.NaN : FastMath.acosh(x));
        library.unary("ATANH FISHER(number)", x -> FastMath.atanh(x));
    }

    private static void rounding(Library library) {
        DoubleUnaryOperator away = x -> Math.signum(x) * Numbers.ceiling(Math.abs(x));
        Meaning toDigits = new Meaning.Rounding(x -> Math.pow(10, -Numbers.truncated(x[1])));
        Meaning toMultiple = new Meaning.Rounding(x -> Math.abs(x[1]));
        library.arithmetic("INT(number)", new Meaning.Rounding(x -> 1), formula(number -> Numbers.floor(number)));
        library.arithmetic(
                "ROUND(number, num_digits)",
                toDigits,
                formula((number, digits) -> Numbers.rounded(number, digits, Numbers::nearest)));
        library.arithmetic(
                "ROUNDUP(number, num_digits)",
                toDigits,
                formula((number, digits) -> Numbers.rounded(number, digits, away)));
        library.arithmetic(
                "ROUNDDOWN TRUNC(number, [num_digits = 0])",
                toDigits,
                formula((number, digits) -> Numbers.rounded(number, digits, Numbers::truncated)));
        library.arithmetic(
                "MROUND(number, multiple)",
                toMultiple,
                formula((number, step) -> number * step < 0 ? Double.NaN : multiple(number, step, Numbers::nearest)));
        library.arithmetic(
                "CEILING(number, significance)",
                toMultiple,
                formula((number, step) ->
                        number > 0 && step < 0 ? Double.NaN : multiple(number, step, Numbers::ceiling)));
        library.arithmetic("FLOOR(number, significance)", toMultiple, formula((number, step) -> floor(number, step)));
        library.arithmetic(
                "CEILING.MATH CEILING.PRECISE ISO.CEILING(number, [significance = 1], [mode = 0])",
                toMultiple,
                formula((number, significance, mode) ->
                        multiple(number, Math.abs(significance), mode == 0 ? Numbers::ceiling : away)));
        library.arithmetic(
                "FLOOR.MATH FLOOR.PRECISE(number, [significance = 1], [mode = 0])",
                toMultiple,
                formula((number, significance, mode) ->
                        multiple(number, Math.abs(significance), mode == 0 ? Numbers::floor : Numbers::truncated)));
        library.arithmetic("EVEN(number)", new Meaning.Rounding(x -> 2), formula(number -> multiple(number, 2, away)));
        library.unary("ODD(number)", x -> (x < 0 ? -1 : 1) * (multiple(Math.abs(x) + 1, 2, away) - 1));
        library.arithmetic("MOD(number, divisor)", Meaning.Plain.REMAINDER, formula((number, divisor) -> {
            double rest = number - divisor * Math.floor(divided(number, divisor));
            return rest * divisor < 0 ? 0 : rest;
        }));
        library.arithmetic(
                "QUOTIENT(numerator, denominator)",
                toMultiple,
                formula((numerator, denominator) -> Numbers.truncated(divided(numerator, denominator))));
    }

    private static void counting(Library library) {
        library.unary("FACT(number)", n -> falling(n, n, 1));
        library.unary("FACTDOUBLE(number)", n -> falling(n, n, 2));
        library.binary("PERMUT(number, number_chosen)", (n, k) -> falling(n, k, 1));
        library.binary(
                "PERMUTATIONA(number, number_chosen)",
                (n, k) -> n < 0 || k < 0 ? Double.NaN : Math.pow(Math.floor(n), Math.floor(k)));
        library.binary("COMBIN(number, number_chosen)", Mathematics::combinations);
        library.binary(
                "COMBINA(number, number_chosen)",
                (n, k) -> n == 0 && k == 0 ? 1 : combinations(Math.floor(n) + Math.floor(k) - 1, k));
        library.number("MULTINOMIAL(number... as range)", in -> {
            double[] counts = Arrays.stream(in.numbers()).map(Math::floor).toArray();
            double total = Arrays.stream(counts).sum();
            return Arrays.stream(counts).reduce(falling(total, total, 1), (ways, n) -> ways / falling(n, n, 1));
        });
        library.number(
                "GCD(number... as range)",
                in -> wholes(in).reduce(BigInteger.ZERO, BigInteger::gcd).doubleValue());
        library.number(
                "LCM(number... as range)",
                in -> wholes(in)
                        .reduce(
                                BigInteger.ONE,
                                (a, b) -> a.signum() * b.signum() == 0
                                        ? BigInteger.ZERO
                                        : a.multiply(b).divide(a.gcd(b)))
                        .doubleValue());
        library.binary("BITAND(number1, number2)", (x, y) -> (double) (bits(x) & bits(y)));
        library.binary("BITOR(number1, number2)", (x, y) -> (double) (bits(x) | bits(y)));
        library.binary("BITXOR(number1, number2)", (x, y) -> (double) (bits(x) ^ bits(y)));
        library.binary("BITLSHIFT(number, shift_amount)", (x, by) -> shifted(x, by));
        library.binary("BITRSHIFT(number, shift_amount)", (x, by) -> shifted(x, -by));
        library.number("SERIESSUM(x, n, m, coefficients as range)", in -> {
            double[] factors = in.numbers("coefficients");
            return IntStream.range(0, factors.length)
                    .mapToDouble(k -> factors[k] * Math.pow(in.number("x"), in.number("n") + k * in.number("m")))
                    .sum();
        });
    }

    static double divided(double dividend, double divisor) {
        require(divisor != 0, ErrorCode.DIVISION);
        return dividend / divisor;
    }

    private static double multiple(double x, double step, DoubleUnaryOperator toWhole) {
        return step == 0 ? 0 : step * toWhole.applyAsDouble(x / step);
    }

    /** n (n − step) (n − 2 step) and so on, over {@code count} numbers. */
    private static double falling(double n, double count, int step) {
        require(count >= 0 && Math.floor(count) <= n && count <= 2 * LARGEST_FACTORIAL);
        double product = 1;
        for (int k = 0; k < (int) count; k += step) {
            product *= Math.floor(n) - k;
        }
        return product;
    }

    private static double combinations(double n, double k) {
        require(k >= 0 && Math.floor(k) <= n);
        double fewer = Math.min(Math.floor(k), Math.floor(n) - Math.floor(k));
        double ways = 1;
        for (int taken = 1; taken <= fewer && Double.isFinite(ways); taken++) {
            ways = ways * (Math.floor(n) - fewer + taken) / taken;
        }
        return Math.rint(ways);
    }

    private static Stream<BigInteger> wholes(Arguments in) {
        return Arrays.stream(in.numbers()).mapToObj(x -> BigInteger.valueOf(natural(x < 0 ? x : Numbers.floor(x))));
    }

    private static double shifted(double x, double by) {
        require(Math.abs((int) by) <= LONGEST_SHIFT);
        return (double) bits(Math.floor(Math.scalb((double) bits(x), (int) by)));
    }

    private static long bits(double x) {
        require(x < PAST_LAST_BIT);
        return natural(x);
    }

    private static long natural(double x) {
        require(x >= 0 && x == Math.floor(x) && x < 0x1p53);
        return (long) x;
    }

    private static double floor(double number, double significance) {
        if (number > 0 && significance < 0) {
            return Double.NaN;
        }
        return number == 0 ? 0 : significance * Numbers.floor(divided(number, significance));
    }
}
