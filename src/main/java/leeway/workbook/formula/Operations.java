package leeway.workbook.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import leeway.workbook.formula.Graph.Operation;
import org.jspecify.annotations.Nullable;

/** Excel's functions of plain numbers, as steps of a graph. */
final class Operations {
    static final Operation DIVIDE = binary((x, y) -> x / y);
    static final Operation POWER = binary((x, y) -> y == 2 ? x * x : x == 0 && y == 0 ? Double.NaN : Math.pow(x, y));

    /** The first argument says which of the others to take, counting from 1. */
    static final Operation SELECT = (a, at) -> {
        double position = Math.floor(snapped(a[0].at(at)));
        return position >= 1 && position < a.length ? a[(int) position].at(at) : Double.NaN;
    };

    private Operations() {}

    static @Nullable Operation named(String name) {
        return switch (name) {
            case "ABS" -> unary(Math::abs);
            case "SQRT" -> unary(Math::sqrt);
            case "EXP" -> unary(Math::exp);
            case "LN" -> unary(Math::log);
            case "LOG10" -> unary(Math::log10);
            case "LOG" ->
                optional(
                        10,
                        (x, base) -> base == 10 ? Math.log10(x) : base > 0 ? Math.log(x) / Math.log(base) : Double.NaN);
            case "SIN" -> unary(Math::sin);
            case "COS" -> unary(Math::cos);
            case "TAN" -> unary(Math::tan);
            case "ASIN" -> unary(Math::asin);
            case "ACOS" -> unary(Math::acos);
            case "ATAN" -> unary(Math::atan);
            case "ATAN2" -> binary((x, y) -> x == 0 && y == 0 ? Double.NaN : Math.atan2(y, x));
            case "SINH" -> unary(Math::sinh);
            case "COSH" -> unary(Math::cosh);
            case "TANH" -> unary(Math::tanh);
            case "SIGN" -> unary(Math::signum);
            case "INT" -> unary(x -> Math.floor(snapped(x)));
            case "ROUND" -> rounding(size -> Math.floor(snapped(size + 0.5)));
            case "ROUNDUP" -> rounding(size -> Math.ceil(snapped(size)));
            case "ROUNDDOWN", "TRUNC" -> rounding(size -> Math.floor(snapped(size)));
            case "MOD" -> binary((x, y) -> x - y * Math.floor(snapped(x / y)));
            case "CEILING" ->
                binary((x, step) ->
                        x > 0 && step < 0 ? Double.NaN : step == 0 ? x * 0 : step * Math.ceil(snapped(x / step)));
            case "FLOOR" ->
                binary((x, step) ->
                        x > 0 && step < 0 ? Double.NaN : x == 0 ? step * 0 : step * Math.floor(snapped(x / step)));
            default -> null;
        };
    }

    /** The functions and operators that give TRUE or FALSE. */
    static @Nullable Operation logical(String name) {
        return switch (name) {
            case "=" -> comparison(order -> order == 0);
            case "<>" -> comparison(order -> order != 0);
            case "<" -> comparison(order -> order < 0);
            case "<=" -> comparison(order -> order <= 0);
            case ">" -> comparison(order -> order > 0);
            case ">=" -> comparison(order -> order >= 0);
            case "NOT" -> unary(x -> 1 - Math.signum(Math.abs(x)));
            case "ISERROR" -> unary(x -> Double.isNaN(x) ? 1 : 0);
            case "AND" -> fold(1, (all, x) -> Math.min(all, Math.signum(Math.abs(x))));
            case "OR" -> fold(0, (any, x) -> Math.max(any, Math.signum(Math.abs(x))));
            default -> null;
        };
    }

    static Operation fold(double start, DoubleBinaryOperator next) {
        return (a, at) -> {
            double result = start;
            for (Affine argument : a) {
                result = next.applyAsDouble(result, argument.at(at));
            }
            return result;
        };
    }

    /** Excel compares numbers to fifteen digits. */
    static int compare(double x, double y) {
        return Math.abs(x - y) <= 2e-15 * Math.abs(x) ? 0 : Double.compare(x, y);
    }

    /** Folding constants can leave 49/49 a hair under 1, which must not round down to 0. */
    private static double snapped(double x) {
        return compare(x, Math.rint(x)) == 0 ? Math.rint(x) : x;
    }

    private static Operation comparison(IntPredicate holds) {
        return binary((x, y) -> Double.isNaN(x + y) ? Double.NaN : holds.test(compare(x, y)) ? 1 : 0);
    }

    private static Operation rounding(DoubleUnaryOperator toWhole) {
        return optional(0, (x, digits) -> {
            double scale = Math.pow(10, digits < 0 ? Math.ceil(digits) : Math.floor(digits));
            return Math.signum(x) * toWhole.applyAsDouble(Math.abs(x) * scale) / scale;
        });
    }

    private static Operation unary(DoubleUnaryOperator function) {
        return (a, at) -> function.applyAsDouble(a[0].at(at));
    }

    private static Operation binary(DoubleBinaryOperator function) {
        return optional(Double.NaN, function);
    }

    private static Operation optional(double second, DoubleBinaryOperator function) {
        return (a, at) -> {
            double x = a[0].at(at);
            double y = a.length > 1 ? a[1].at(at) : second;
            return Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : function.applyAsDouble(x, y);
        };
    }
}
