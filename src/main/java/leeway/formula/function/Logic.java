package leeway.formula.function;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.value.Algebra;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Numbers;
import leeway.formula.value.Picked;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.graph.Graph;

/** AND, OR and the functions that ask what kind of value they have. */
final class Logic {
    private Logic() {}

    static void define(Library library) {
        library.compiled("TRUE()", in -> Scalar.Logical.TRUE);
        library.compiled("FALSE()", in -> Scalar.Logical.FALSE);
        library.compiled("NA()", in -> ErrorCode.NOT_AVAILABLE);
        library.compiled(
                "NOT(logical)",
                in -> Algebra.logical(
                        Affine.of(1).minus(in.algebra().number(in.algebra().truth(in.scalar("logical"))))));
        library.compiled("AND(logical... as range)", in -> combined(in, Graph::least));
        library.compiled("OR(logical... as range)", in -> combined(in, Graph::greatest));
        library.compiled(
                "XOR(logical... as range)",
                in -> combined(in, (graph, truths) -> graph.apply(x -> x[0] % 2, List.of(Affine.sum(truths)))));
        kind(library, "ISNUMBER", Scalar::isNumber, false);
        kind(library, "ISTEXT", Scalar.Text.class::isInstance, false);
        kind(library, "ISNONTEXT", value -> !(value instanceof Scalar.Text), true);
        kind(library, "ISBLANK", value -> value == Scalar.Empty.BLANK, false);
        kind(library, "ISLOGICAL", Scalar::isLogical, false);
        kind(library, "ISERROR", value -> false, true);
        library.compiled(
                "ISNA(value)", in -> Scalar.of(errorKind(in.scalar("value"), "ISNA") == ErrorCode.NOT_AVAILABLE));
        library.compiled(
                "ISERR(value)",
                in -> Scalar.of(errorKind(in.scalar("value"), "ISERR") instanceof ErrorCode fault
                        && fault != ErrorCode.NOT_AVAILABLE));
        library.compiled(
                "ERROR.TYPE(error_val)",
                in -> errorKind(in.scalar("error_val"), "ERROR.TYPE") instanceof ErrorCode fault
                        ? Scalar.of(errorNumber(fault))
                        : ErrorCode.NOT_AVAILABLE);
        library.compiled("ISOMITTED(argument as range)", in -> Scalar.of(!in.has("argument")));
        library.compiled(
                "ISREF(value as range)",
                in -> Scalar.of(in.get("value") instanceof Range
                        || in.get("value") instanceof Picked
                        || in.get("value") instanceof Value.Union));
        library.compiled(
                "ISEVEN(number)",
                in -> BlackBox.logical(in, fixed -> Numbers.truncated(fixed.number("number")) % 2 == 0));
        library.compiled(
                "ISODD(number)",
                in -> BlackBox.logical(in, fixed -> Numbers.truncated(fixed.number("number")) % 2 != 0));
        library.number("TYPE(value as range)", Logic::type);
        library.compiled(
                "N(value as range)",
                in -> firstOrEach(
                        in,
                        value -> value instanceof Scalar.Text
                                ? Scalar.of(0)
                                : Scalar.of(in.algebra().number(value))));
        library.compiled(
                "T(value as range)",
                in -> firstOrEach(in, value -> Coercion.checked(value) instanceof Scalar.Text ? value : Scalar.of("")));
    }

    /** Of a range, N and T read the first cell alone. */
    private static Value firstOrEach(Arguments in, UnaryOperator<Scalar> change) {
        UnaryOperator<Scalar> each = value -> Algebra.caught(() -> in.algebra().map(value, change));
        return in.get("value") instanceof Matrix array ? array.map(each) : each.apply(in.scalar("value"));
    }

    private static void kind(Library library, String name, Predicate<Scalar> test, boolean ofAnError) {
        library.compiled(
                name + "(value)",
                in -> in.algebra()
                        .recover(in.scalar("value"), value -> Scalar.of(test.test(value)), () -> Scalar.of(ofAnError)));
    }

    /** The value itself, provided that it is known which error it is, if it is one. */
    static Scalar errorKind(Scalar value, String asker) {
        if (value.hasKnownErrors()) {
            return value;
        }
        throw new NotCompilable(asker);
    }

    private static int errorNumber(ErrorCode fault) {
        return switch (fault) {
            case SPILL -> 9;
            case CALC -> 14;
            default -> List.of(ErrorCode.values()).indexOf(fault) + 1;
        };
    }

    private static double type(Arguments in) {
        if (in.get("value") instanceof Table table && !table.isSingle()) {
            return 64;
        }
        Scalar value = in.scalar("value");
        if (value instanceof Scalar.Text) {
            return 2;
        }
        if (value instanceof Scalar.Logical) {
            return 4;
        }
        return value instanceof ErrorCode ? 16 : 1;
    }

    private static Scalar combined(Arguments in, BiFunction<Graph, List<Affine>, Affine> operation) {
        Algebra algebra = in.algebra();
        List<Scalar> values = in.flattened(typed -> typed instanceof Scalar.Text text
                ? Coercion.logical(text.text()).orElse(ErrorCode.VALUE)
                : algebra.truth(typed));
        if (values.stream().anyMatch(Scalar.Choice.class::isInstance)) {
            return BlackBox.logical(in, fixed -> Coercion.truth(combined(fixed, operation)));
        }
        List<Affine> truths = values.stream()
                .filter(value -> !(value instanceof Scalar.Text) && value != Scalar.Empty.BLANK)
                .map(value -> algebra.number(algebra.truth(value)))
                .toList();
        Arguments.require(!truths.isEmpty(), ErrorCode.VALUE);
        return Algebra.logical(operation.apply(algebra.graph(), truths));
    }
}
