package leeway.formula.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.value.Algebra;
import leeway.formula.value.Coercion;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.TypedText;
import leeway.formula.value.Unsupported;
import leeway.graph.Affine;
import leeway.graph.Meaning;
import leeway.graph.Operations;
import leeway.sheet.DateSystem;

/** A test such as {@code ">=50%"} or {@code "North*"}. {@code signed} is whether it spells its comparison out. */
record Criterion(Comparison comparison, Scalar operand, boolean signed, DateSystem dates) {
    private static final Operations.Match SAME_NUMBER = x -> Comparison.EQUAL.apply(x) == 1 ? 1 : 0;

    static Criterion of(Scalar typed, DateSystem dates) {
        if (typed instanceof Scalar.Signed signed) {
            return new Criterion(of(Scalar.of(signed.sign()), dates).comparison(), signed.number(), true, dates);
        }
        if (!(typed instanceof Scalar.Text text)) {
            return new Criterion(Comparison.EQUAL, typed instanceof Scalar.Empty ? Scalar.of(0) : typed, false, dates);
        }
        Optional<Comparison> sign = Arrays.stream(Comparison.values())
                .filter(known -> text.text().startsWith(known.toString()))
                .findFirst();
        String rest = text.text()
                .substring(sign.map(known -> known.toString().length()).orElse(0));
        Scalar operand = Coercion.logical(rest)
                .or(() -> ErrorCode.of(rest))
                .orElseGet(() -> numberOrText(rest, sign.orElse(Comparison.EQUAL), dates));
        return new Criterion(sign.orElse(Comparison.EQUAL), operand, sign.isPresent(), dates);
    }

    static Scalar numberOrText(String text, Comparison comparison, DateSystem dates) {
        try {
            OptionalDouble number = TypedText.number(text, dates);
            return number.isPresent() ? Scalar.of(number.getAsDouble()) : Scalar.of(text);
        } catch (Unsupported unsure) {
            // A label such as 1-5 equals itself however it is read. It is in doubt only beside a number.
            if (comparison.isEquality()) {
                return Scalar.of(text);
            }
            throw unsure;
        }
    }

    /** Both the value and the operand are fixed. */
    boolean accepts(Scalar value) {
        if (comparison.isEquality()) {
            return isEqualTo(value) == (comparison == Comparison.EQUAL);
        }
        return value.getClass() == operand.getClass()
                && !(value instanceof ErrorCode)
                && comparison.holds(value, operand);
    }

    private boolean isEqualTo(Scalar value) {
        if (operand instanceof Scalar.Text wanted) {
            if (wanted.text().isEmpty()) {
                return value instanceof Scalar.Empty || (!signed && value.equals(operand));
            } else if (value instanceof Scalar.Numeric) {
                return TypedText.number(wanted.text(), dates).isPresent();
            }
            return value instanceof Scalar.Text text && new Wildcards(wanted.text()).matches(text.text());
        } else if (operand instanceof Scalar.Numeric
                && value instanceof Scalar.Text text
                && comparison == Comparison.EQUAL) {
            // Text that reads as the number is equal to it, and yet unequal to it too.
            return numberOrText(text.text(), comparison, dates) instanceof Scalar.Numeric read
                    && Coercion.equal(read, operand);
        }
        return value.getClass() == operand.getClass()
                && (value instanceof ErrorCode ? value.equals(operand) : Coercion.equal(value, operand));
    }

    /** 1 where the value passes and 0 where it does not. Either side may vary. */
    Affine indicator(Scalar value, Arguments in) {
        if (value.isFixed() && operand.isFixed()) {
            return Affine.of(accepts(value) ? 1 : 0);
        } else if (operand instanceof ErrorCode) {
            throw new NotCompilable("a criterion that is an error");
        } else if (operand.isFixed() && value.isNumber()) {
            Scalar passes = operand instanceof Scalar.Numeric
                    ? Operators.compare(comparison, in.with(List.of(value, operand)))
                    : Scalar.of(accepts(Scalar.of(0)));
            return in.algebra()
                    .number(in.algebra()
                            .recover(value, sound -> passes, () -> Scalar.of(comparison == Comparison.UNEQUAL)));
        } else if (!operand.isFixed() && operand.isNumber() && (value.isFixed() || value.isNumber())) {
            return againstVaryingNumber(value, in);
        }
        return byLabels(value, in).orElseGet(() -> forEachPlan(value, in));
    }

    /** Where the operand is an error, nothing passes. */
    private Affine againstVaryingNumber(Scalar value, Arguments in) {
        Algebra algebra = in.algebra();
        boolean isEqual = comparison == Comparison.EQUAL;
        Scalar read =
                isEqual && value instanceof Scalar.Text text ? numberOrText(text.text(), comparison, dates) : value;
        if (isEqual) {
            return read.isNumber() ? same(algebra.number(read), algebra.number(operand), algebra) : Affine.of(0);
        }
        Scalar ofOtherKind = Scalar.of(comparison == Comparison.UNEQUAL);
        Scalar passes = read.isNumber()
                ? algebra.recover(
                        read,
                        sound -> Operators.compare(comparison, in.with(List.of(read, operand))),
                        () -> ofOtherKind)
                : ofOtherKind;
        return algebra.number(algebra.recover(operand, sound -> passes, () -> Scalar.of(false)));
    }

    /** 1 or 0. */
    static Affine same(Affine one, Affine other, Algebra algebra) {
        return algebra.graph().apply(SAME_NUMBER, Meaning.Plain.COMPARISON, List.of(one, other));
    }

    private Optional<Affine> byLabels(Scalar value, Arguments in) {
        Algebra algebra = in.algebra();
        Optional<Scalar> wanted =
                comparison == Comparison.EQUAL ? algebra.labels().codeOf(operand) : Optional.empty();
        if (wanted.isPresent() && value.isFixed() && !(value instanceof Scalar.Text)) {
            return Optional.of(Affine.of(0));
        }
        return wanted.flatMap(code -> algebra.labels()
                .codeOf(value)
                .map(own -> same(algebra.numberOrNaN(own), algebra.numberOrNaN(code), algebra)));
    }

    private Affine forEachPlan(Scalar value, Arguments in) {
        Predicate<Arguments> test = fixed -> {
            Criterion settled = operand.isFixed() || (signed && fixed.scalar(1).isNumber())
                    ? new Criterion(comparison, fixed.scalar(1), signed, dates)
                    : of(fixed.scalar(1), dates);
            return settled.accepts(fixed.scalar(0));
        };
        return in.algebra().number(BlackBox.logical(in.with(List.of(value, operand)), test));
    }
}
