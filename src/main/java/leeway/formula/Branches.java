package leeway.formula;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.Scope.Mode;
import leeway.formula.call.Elementwise;
import leeway.formula.function.Library;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Algebra;
import leeway.formula.value.ErrorValue;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Numbers;
import leeway.formula.value.Picked;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.graph.Meaning;
import org.jspecify.annotations.Nullable;

/** The functions that decide which of their arguments to work out, and when. */
record Branches(Evaluation evaluation, List<Syntax> arguments, Scope outer) {
    static final Set<String> NAMES = Set.of("IF", "IFS", "SWITCH", "CHOOSE", "IFERROR", "IFNA", "LET", "LAMBDA");

    /** Null for any other function, or a count of arguments that Excel would not accept. */
    @Nullable
    Value apply(String name) {
        int count = arguments.size();
        if (name.equals("LAMBDA") && count > 0) {
            return lambda();
        } else if (count < 2) {
            return null;
        }
        return switch (name) {
            case "IF" ->
                decide(
                        selector(0),
                        this::truthPosition,
                        List.of(option(1), count > 2 ? option(2) : () -> Scalar.Logical.FALSE));
            case "IFS" -> count % 2 == 0 ? firstThatHolds(0, this::selector) : null;
            case "SWITCH" -> switched(selector(0));
            case "CHOOSE" ->
                decide(
                        selector(0),
                        this::choicePosition,
                        IntStream.range(1, count).mapToObj(this::option).toList());
            case "IFERROR" -> recovered(false);
            case "IFNA" -> recovered(true);
            case "LET" -> count % 2 == 1 ? let() : null;
            default -> null;
        };
    }

    private Algebra algebra() {
        return evaluation.site().algebra();
    }

    private Value selector(int k) {
        return evaluation.single(arguments.get(k), outer.inBranches());
    }

    private Supplier<Value> option(int k) {
        return () -> {
            Value value = evaluation.value(arguments.get(k), outer.inBranches());
            return value == Scalar.Empty.OMITTED ? Scalar.of(0) : value;
        };
    }

    private Affine truthPosition(Scalar condition) {
        return Affine.of(2).minus(algebra().number(algebra().truth(condition)));
    }

    private Affine choicePosition(Scalar index) {
        int options = arguments.size() - 1;
        return algebra()
                .graph()
                .apply(
                        x -> Numbers.floor(x[0]) >= 1 && Numbers.floor(x[0]) <= options
                                ? Numbers.floor(x[0])
                                : Double.NaN,
                        Meaning.Steps.ofPosition(options),
                        List.of(algebra().number(index)));
    }

    /** A branch that no plan takes is not worked out, and need not even be workable. */
    private Value decide(Value selector, Function<Scalar, Affine> position, List<Supplier<Value>> options) {
        Table selectors = Table.of(selector);
        if (!selectors.isSingle()) {
            List<Value> all = Stream.concat(
                            Stream.of(selector), options.stream().map(Supplier::get))
                    .toList();
            return Elementwise.apply(all, k -> true, singles -> {
                List<Scalar> outcomes = singles.stream()
                        .skip(1)
                        .map(value -> blankAsZero((Scalar) value))
                        .toList();
                return algebra().choose(position.apply((Scalar) singles.get(0)), outcomes);
            });
        }
        Affine chosen = position.apply(selectors.at(0));
        if (chosen.isConstant()) {
            return Double.isNaN(chosen.constant())
                    ? ErrorCode.VALUE
                    : options.get((int) chosen.constant() - 1).get();
        }
        return amongAll(chosen, options.stream().map(Supplier::get).toList());
    }

    private Value amongAll(Affine position, List<Value> options) {
        if (options.stream()
                .anyMatch(option -> !(option instanceof Scalar || option instanceof Table)
                        || !Table.of(option).hasShapeOf(Table.of(options.get(0))))) {
            throw new NotCompilable("a choice between ranges of different sizes");
        }
        Table shape = Table.of(options.get(0));
        Matrix all = Matrix.of(
                shape.height(),
                shape.width(),
                (row, column) -> algebra()
                        .choose(
                                position,
                                options.stream()
                                        .map(option -> Table.of(option).at(row, column))
                                        .toList()));
        if (!all.isSingle() && !outer.inBranches().intersects()) {
            return all;
        }
        // SUM counts TRUE or "3" where it is typed, and not where it is in a cell.
        List<Value> others = options.stream()
                .filter(option -> !isPlainNumber(Table.of(option).at(0)))
                .toList();
        if (all.isSingle() && others.stream().allMatch(Scalar.class::isInstance)) {
            return all.at(0);
        } else if (all.isSingle() && others.stream().noneMatch(Scalar.class::isInstance)) {
            return new Picked(all.at(0));
        }
        throw new NotCompilable("a choice between cells and other values");
    }

    private static boolean isPlainNumber(Scalar value) {
        return value.isNumber() || value instanceof ErrorCode;
    }

    private Value firstThatHolds(int k, IntFunction<Value> condition) {
        if (k + 1 >= arguments.size()) {
            return k < arguments.size() ? option(k).get() : ErrorCode.NOT_AVAILABLE;
        }
        return decide(condition.apply(k), this::truthPosition, List.of(option(k + 1), () -> {
            try {
                return firstThatHolds(k + 2, condition);
            } catch (ErrorValue error) {
                return error.fault();
            }
        }));
    }

    private Value switched(Value subject) {
        return firstThatHolds(
                1,
                k -> Objects.requireNonNull(Library.find("=")).apply(List.of(subject, selector(k)), evaluation.site()));
    }

    private Value recovered(boolean onlyNotAvailable) {
        Value risky = selector(0);
        Supplier<Value> instead = () -> selector(1);
        BiFunction<Scalar, Supplier<Scalar>, Scalar> mend = (value, other) -> {
            if (onlyNotAvailable && !value.hasKnownErrors()) {
                throw new NotCompilable("IFNA");
            }
            return onlyNotAvailable && value != ErrorCode.NOT_AVAILABLE
                    ? value
                    : algebra().recover(value, sound -> sound, other);
        };
        if (risky instanceof Table table && !table.isSingle()) {
            return Elementwise.apply(
                    List.of(risky, instead.get()),
                    k -> true,
                    singles -> mend.apply((Scalar) singles.get(0), () -> (Scalar) singles.get(1)));
        }
        Scalar value =
                risky instanceof Value.Union ? ErrorCode.VALUE : Table.of(risky).at(0);
        if (value instanceof ErrorCode && (!onlyNotAvailable || value == ErrorCode.NOT_AVAILABLE)) {
            return instead.get();
        }
        return mend.apply(value, () -> {
            Table other = Table.of(instead.get());
            if (!other.isSingle()) {
                throw new NotCompilable("a choice between ranges of different sizes");
            }
            return other.at(0);
        });
    }

    private Value let() {
        Scope scope = outer.in(Mode.ARRAY);
        for (int k = 0; k + 1 < arguments.size(); k += 2) {
            scope = scope.with(parameter(k), evaluation.value(arguments.get(k + 1), scope));
        }
        return evaluation.value(arguments.get(arguments.size() - 1), scope);
    }

    private Value lambda() {
        int parameters = arguments.size() - 1;
        return new Value.Lambda(given -> {
            Scope scope = outer.in(Mode.ARRAY);
            for (int k = 0; k < parameters; k++) {
                String name = parameter(k);
                boolean optional = name.startsWith("_xlop.");
                if (given.size() > parameters || (k >= given.size() && !optional)) {
                    return ErrorCode.VALUE;
                }
                scope = scope.with(
                        name.replace("_xlop.", "_xlpm."), k < given.size() ? given.get(k) : Scalar.Empty.OMITTED);
            }
            Scope inside = scope;
            return evaluation.nested(() -> evaluation.value(arguments.get(parameters), inside));
        });
    }

    private String parameter(int k) {
        if (arguments.get(k) instanceof Syntax.Name name) {
            return name.name();
        }
        throw new Unsupported("it gives LET or LAMBDA something other than a name");
    }

    private Scalar blankAsZero(Scalar value) {
        return algebra().map(value, option -> option == Scalar.Empty.BLANK ? Scalar.of(0) : option);
    }
}
