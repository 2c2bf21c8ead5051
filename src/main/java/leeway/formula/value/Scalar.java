package leeway.formula.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import leeway.graph.Affine;
import leeway.sheet.Content;

/** One value. All but {@link Varying}, {@link Choice} and {@link Signed} are the same for every plan. */
public sealed interface Scalar extends Value {
    record Numeric(double value) implements Scalar {}

    record Text(String text) implements Scalar {}

    enum Logical implements Scalar {
        FALSE,
        TRUE
    }

    /** An empty cell, or an argument that was left out. */
    enum Empty implements Scalar {
        BLANK,
        OMITTED
    }

    /** Excel's error values, in the order of ERROR.TYPE. */
    enum ErrorCode implements Scalar {
        NULL("#NULL!"),
        DIVISION("#DIV/0!"),
        VALUE("#VALUE!"),
        REFERENCE("#REF!"),
        NAME("#NAME?"),
        NUMBER("#NUM!"),
        NOT_AVAILABLE("#N/A"),
        SPILL("#SPILL!"),
        CALC("#CALC!");

        private final String code;

        ErrorCode(String code) {
            this.code = code;
        }

        public static Optional<ErrorCode> of(String code) {
            return Arrays.stream(values())
                    .filter(fault -> fault.code.equalsIgnoreCase(code))
                    .findFirst();
        }

        /** To be thrown: it becomes the value of the function in hand. */
        public ErrorValue raised() {
            return new ErrorValue(this);
        }

        @Override
        public String toString() {
            return code;
        }
    }

    /** A number that depends on the variables or, if {@code logical}, TRUE and FALSE as 1 and 0. NaN is an error. */
    record Varying(Affine value, boolean logical) implements Scalar {}

    /** One of several values of different kinds. {@code position} counts from 1; where it is NaN, this is an error. */
    record Choice(Affine position, List<Scalar> options) implements Scalar {}

    /** A comparison's sign before a number that varies. Only a function's criterion is ever one. */
    record Signed(String sign, Varying number) implements Scalar {
        public static Optional<Value> of(Value left, Value right) {
            if (onlyValueOf(left) instanceof Text text
                    && text.text().matches("[<>]?=?|<>")
                    && onlyValueOf(right) instanceof Varying varying
                    && !varying.logical()) {
                return Optional.of(new Signed(text.text(), varying));
            }
            return Optional.empty();
        }

        private static Value onlyValueOf(Value value) {
            return value instanceof Table table && table.isSingle() ? table.at(0) : value;
        }
    }

    static Scalar of(double number) {
        return Double.isFinite(number) ? new Numeric(number + 0.0) : ErrorCode.NUMBER;
    }

    static Scalar of(boolean truth) {
        return truth ? Logical.TRUE : Logical.FALSE;
    }

    static Scalar of(String text) {
        return text.length() > Short.MAX_VALUE ? ErrorCode.VALUE : new Text(text);
    }

    static Scalar of(Affine number) {
        return number.isConstant() || !Double.isFinite(number.constant())
                ? of(number.constant())
                : new Varying(number, false);
    }

    static Scalar of(Content content) {
        if (content instanceof Content.Numeric number) {
            return new Numeric(number.value());
        } else if (content instanceof Content.Text text) {
            return new Text(text.text());
        } else if (content instanceof Content.Logical logical) {
            return of(logical.value());
        } else if (content instanceof Content.Fault fault) {
            return ErrorCode.of(fault.code())
                    .orElseThrow(() -> new Unsupported("it reads a cell that holds " + fault.code()));
        }
        return Empty.BLANK;
    }

    /** Fixed or not. One that varies may still be an error for some plans. */
    default boolean isNumber() {
        return this instanceof Numeric || (this instanceof Varying varying && !varying.logical());
    }

    default boolean isLogical() {
        return this instanceof Logical || (this instanceof Varying varying && varying.logical());
    }

    /** Whether it is known which error it is, if it is one. */
    default boolean hasKnownErrors() {
        return isFixed() || (this instanceof Varying varying && varying.value().isLinear());
    }

    default boolean isFixed() {
        return !(this instanceof Varying || this instanceof Choice || this instanceof Signed);
    }

    /** A fixed value as a cell shows it. */
    default Content shown(Content.Display display) {
        if (this instanceof Numeric number) {
            return new Content.Numeric(number.value(), display);
        } else if (this instanceof Text text) {
            return new Content.Text(text.text());
        } else if (this instanceof Logical) {
            return new Content.Logical(this == Logical.TRUE);
        }
        return this instanceof ErrorCode ? new Content.Fault(toString()) : Content.blank();
    }
}
