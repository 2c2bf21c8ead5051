package leeway.formula.function;

import java.util.List;
import java.util.Optional;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Algebra;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.graph.Affine;
import leeway.graph.Meaning;
import leeway.graph.Operation;
import leeway.graph.Operations;

/** Arithmetic, comparisons and the joining of texts. */
final class Operators {
    private static final Operation POWER = Operation.of(
            x -> Double.isNaN(x[0] + x[1]) ? Double.NaN : power(x[0], x[1]),
            (x, k, value) -> k == 1 ? value * Math.log(x[0]) : slopeInBase(x[0], x[1], value));

    private Operators() {}

    static void define(Library library) {
        library.compiled("+(left, right)", in -> Scalar.of(in.affine("left").plus(in.affine("right"))));
        library.compiled("-(left, right)", in -> Scalar.of(in.affine("left").minus(in.affine("right"))));
        library.compiled(
                "*(left, right)", in -> Scalar.of(in.algebra().graph().product(in.affine("left"), in.affine("right"))));
        library.compiled(
                "/(left, right)", in -> Scalar.of(quotient(in.algebra(), in.affine("left"), in.affine("right"))));
        library.compiled("^ POWER(number, power)", Operators::power);
        library.compiled(
                Syntax.NEGATE + "(number)", in -> Scalar.of(in.affine("number").times(-1)));
        library.compiled(Syntax.PLUS + "(value)", in -> in.scalar("value"));
        library.compiled("%(number)", in -> Scalar.of(in.affine("number").over(100)));
        library.fixed("&(left, right)", in -> Scalar.of(in.text("left") + in.text("right")));
        for (Comparison comparison : Comparison.values()) {
            library.compiled(comparison + "(left, right)", in -> compare(comparison, in));
        }
    }

    static Affine quotient(Algebra algebra, Affine dividend, Affine divisor) {
        if (!divisor.isConstant()) {
            return algebra.graph().apply(Operations.QUOTIENT, Meaning.Plain.QUOTIENT, List.of(dividend, divisor));
        }
        Arguments.require(divisor.constant() != 0, ErrorCode.DIVISION);
        return dividend.over(divisor.constant());
    }

    private static Scalar power(Arguments in) {
        Affine base = in.affine("number");
        Affine exponent = in.affine("power");
        Arguments.require(
                !base.isConstant() || !exponent.isConstant() || base.constant() != 0 || exponent.constant() >= 0,
                ErrorCode.DIVISION);
        return Scalar.of(
                exponent.isConstant() && exponent.constant() == 1
                        ? base
                        : in.algebra().graph().apply(POWER, Meaning.Plain.POWER, List.of(base, exponent)));
    }

    /** Excel takes the odd roots of negative numbers. */
    private static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        } else if (base < 0 && Math.abs(exponent) < 1 && Math.abs(Numbers.snapped(1 / exponent)) % 2 == 1) {
            return -Math.pow(-base, exponent);
        }
        return base == 0 && exponent == 0 ? Double.NaN : Math.pow(base, exponent);
    }

    static Scalar compare(Comparison comparison, Arguments in) {
        if (in.scalar(0).isNumber() != in.scalar(1).isNumber()) {
            in.algebra().noteIfText(in.scalar(in.scalar(0).isNumber() ? 1 : 0));
        }
        if (in.scalar(0).isNumber() && in.scalar(1).isNumber()) {
            return Algebra.logical(in.algebra()
                    .graph()
                    .apply(comparison, Meaning.Plain.COMPARISON, List.of(in.affine(0), in.affine(1))));
        } else if (in.scalar(0) instanceof Scalar.Choice && in.scalar(1).isFixed()) {
            return in.algebra()
                    .map(in.scalar(0), option -> compare(comparison, in.with(List.of(option, in.scalar(1)))));
        }
        if (comparison.isEquality() && in.scalar(1) instanceof Scalar.Choice) {
            Optional<Scalar> left = in.algebra().labels().codeOf(in.scalar(0));
            Optional<Scalar> right = in.algebra().labels().codeOf(in.scalar(1));
            if (left.isPresent()
                    && right.isPresent()
                    && left.get().isNumber()
                    && right.get().isNumber()) {
                return compare(comparison, in.with(List.of(left.get(), right.get())));
            }
        }
        return BlackBox.logical(in, fixed -> comparison.holds(fixed.scalar(0), fixed.scalar(1)));
    }

    private static double slopeInBase(double base, double exponent, double power) {
        return base == 0 ? exponent * power(0, exponent - 1) : exponent * power / base;
    }
}
