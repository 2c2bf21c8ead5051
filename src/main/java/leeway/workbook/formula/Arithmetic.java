package leeway.workbook.formula;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import leeway.workbook.formula.Term.Choice;
import leeway.workbook.formula.Term.Fixed;
import leeway.workbook.formula.Term.Single;
import leeway.workbook.formula.Term.Varying;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** Compiles operators and functions of single values. Whatever is linear stays linear. */
final class Arithmetic {
    private final Graph graph;

    Arithmetic(Graph graph) {
        this.graph = graph;
    }

    static Single term(Affine value) {
        return value.isConstant() || !Double.isFinite(value.constant())
                ? Fixed.of(value.constant())
                : new Varying(value, false);
    }

    /** A value as arithmetic reads it. */
    Affine number(Single value) {
        return number(value, Values::number);
    }

    Affine number(Single value, ToDoubleFunction<ValueEval> reading) {
        if (value instanceof Choice choice) {
            return pick(
                    choice.position(),
                    choice.options().stream()
                            .map(option -> number(option, reading))
                            .toList());
        }
        return value instanceof Fixed fixed
                ? Affine.of(reading.applyAsDouble(fixed.value()))
                : ((Varying) value).value();
    }

    /** Null if the function is not one of single values that can be compiled. */
    @Nullable
    Single apply(String name, List<Single> arguments) {
        return switch (name) {
            case "IF" ->
                branch(
                        number(arguments.get(0)),
                        arguments.get(1),
                        arguments.size() > 2 ? arguments.get(2) : new Fixed(BoolEval.FALSE));
            case "IFERROR" ->
                arguments.get(0) instanceof Varying value && graph.isLinear(value.value())
                        ? value
                        : branch(
                                logical(
                                                "ISERROR",
                                                List.of(number(
                                                        arguments.get(0),
                                                        value -> value instanceof ErrorEval ? Double.NaN : 0)))
                                        .value(),
                                arguments.get(1),
                                arguments.get(0));
            case "CHOOSE" -> select(number(arguments.get(0)), arguments.subList(1, arguments.size()));
            case "=", "<>", "<", "<=", ">", ">=" -> compare(name, arguments.get(0), arguments.get(1));
            case "NOT", "ISERROR" -> logical(name, List.of(number(arguments.get(0))));
            default -> {
                Affine value =
                        numeric(name, arguments.stream().map(this::number).toList());
                yield value == null ? null : term(value);
            }
        };
    }

    private @Nullable Affine numeric(String name, List<Affine> x) {
        Graph.Operation operation = Operations.named(name);
        return switch (name) {
            case "+" -> x.get(0).plus(x.get(1));
            case "-" -> x.get(0).minus(x.get(1));
            case "*" -> graph.product(x.get(0), x.get(1));
            case "/" -> x.get(1).isConstant() ? x.get(0).over(x.get(1).constant()) : graph.apply(Operations.DIVIDE, x);
            case "^", "POWER" ->
                x.get(1).isConstant() && x.get(1).constant() == 1 ? x.get(0) : graph.apply(Operations.POWER, x);
            case "negate" -> x.get(0).times(-1);
            case "%" -> x.get(0).over(100);
            case "RADIANS" -> x.get(0).times(Math.PI / 180);
            case "DEGREES" -> x.get(0).times(180 / Math.PI);
            default -> operation == null ? null : graph.apply(operation, x);
        };
    }

    Varying logical(String name, List<Affine> arguments) {
        return new Varying(graph.apply(Objects.requireNonNull(Operations.logical(name)), arguments), true);
    }

    /** Excel puts every number before every text, and every text before FALSE and TRUE. */
    Varying compare(String name, Single left, Single right) {
        if (rank(left, right) == rank(right, left)) {
            return logical(name, List.of(number(left), number(right)));
        } else if (mayBeBlank(left) || mayBeBlank(right)) {
            throw new NotCompilable("a comparison of text with a cell that may be blank");
        }
        ToDoubleFunction<ValueEval> unlessError = value -> value instanceof ErrorEval ? Double.NaN : 0;
        return logical(
                name,
                List.of(
                        number(left, unlessError).times(0).plus(Affine.of(rank(left, right))),
                        number(right, unlessError).times(0).plus(Affine.of(rank(right, left)))));
    }

    private static int rank(Single value, Single other) {
        if (value instanceof Choice || other instanceof Choice) {
            throw new NotCompilable("a comparison of texts");
        } else if (value instanceof Fixed fixed && fixed.value() instanceof StringEval) {
            return 1;
        }
        boolean blank = value instanceof Fixed fixed && fixed.value() == BlankEval.instance;
        return isLogical(value) || (blank && isLogical(other)) ? 2 : 0;
    }

    private static boolean mayBeBlank(Single value) {
        return value instanceof Fixed fixed
                ? fixed.value() == BlankEval.instance
                : value instanceof Varying varying && varying.mayBeBlank();
    }

    private static boolean isLogical(Single value) {
        return value instanceof Fixed fixed
                ? fixed.value() instanceof BoolEval
                : value instanceof Varying varying && varying.logical();
    }

    Single branch(Affine condition, Single then, Single otherwise) {
        return select(logical("NOT", List.of(condition)).value().plus(Affine.of(1)), List.of(then, otherwise));
    }

    /** The option at a position that counts from 1. */
    Single select(Affine position, List<? extends Single> options) {
        if (position.isConstant()) {
            return position.constant() >= 1 && position.constant() < options.size() + 1
                    ? options.get((int) position.constant() - 1)
                    : new Fixed(ErrorEval.NA);
        }
        boolean anyText = options.stream()
                .anyMatch(option -> option instanceof Choice
                        || (option instanceof Fixed fixed && fixed.value() instanceof StringEval));
        long logicals = options.stream().filter(Arithmetic::isLogical).count();
        if (!anyText && (logicals == 0 || logicals == options.size())) {
            return new Varying(
                    pick(position, options.stream().map(this::number).toList()),
                    logicals > 0,
                    options.stream().anyMatch(Arithmetic::mayBeBlank));
        } else if (options.stream().allMatch(Fixed.class::isInstance)) {
            return new Choice(position, options.stream().map(Fixed.class::cast).toList());
        }
        throw new NotCompilable("a choice between numbers and other values");
    }

    private Affine pick(Affine position, List<Affine> options) {
        return graph.apply(
                Operations.SELECT,
                Stream.concat(Stream.of(position), options.stream()).toList());
    }
}
