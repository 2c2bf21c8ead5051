package leeway.formula.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.call.ExcelFunction.Body;
import leeway.formula.value.Algebra;
import leeway.formula.value.ErrorValue;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.Choice;
import leeway.formula.value.Scalar.Varying;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.graph.Meaning;
import leeway.graph.Operation;
import leeway.runtime.Caps;

/** Compiles a function that is written for fixed values alone. */
public final class BlackBox {

    /** The work of one call, and of each value that it reads, in the steps of {@link Operation#cost}. */
    private static final int CALL_COST = Operation.SLOW;

    private static final int VALUE_COST = 10;

    private BlackBox() {}

    /** The function is worked out for every way in which its single arguments can be chosen. */
    public static Value ofChoices(Arguments arguments, Body body) {
        String name = arguments.signature().names().get(0);
        if (!varies(arguments)) {
            return body.apply(arguments);
        }
        List<Value> values = new ArrayList<>(arguments.values());
        values.replaceAll(value -> value instanceof Varying varying && varying.logical() ? asChoice(varying) : value);
        double outcomes = values.stream()
                .mapToDouble(value ->
                        value instanceof Choice choice ? choice.options().size() : 1)
                .reduce(1, (a, b) -> a * b);
        int chosen = IntStream.range(0, values.size())
                .filter(k -> values.get(k) instanceof Choice)
                .findFirst()
                .orElse(-1);
        if (chosen < 0 || outcomes > Caps.TEXT_OUTCOMES) {
            throw new NotCompilable(name.equals("&") ? "a joining of texts" : name);
        }
        return arguments.algebra().map((Scalar) values.get(chosen), option -> {
            List<Value> one = new ArrayList<>(values);
            one.set(chosen, option);
            if (ofChoices(arguments.with(one), body) instanceof Scalar result) {
                return result;
            }
            throw new NotCompilable(name);
        });
    }

    private static Choice asChoice(Varying truth) {
        return new Choice(Affine.of(2).minus(truth.value()), List.of(Scalar.Logical.TRUE, Scalar.Logical.FALSE));
    }

    public static Scalar number(Arguments arguments, Function<Arguments, Scalar> body) {
        return number(arguments, Meaning.Plain.UNKNOWN, body);
    }

    /** The meaning speaks of the values that vary, as if they were the only arguments. */
    public static Scalar number(Arguments arguments, Meaning meaning, Function<Arguments, Scalar> body) {
        return varies(arguments) ? Scalar.of(step(arguments, meaning, body)) : body.apply(arguments);
    }

    public static Scalar logical(Arguments arguments, Predicate<Arguments> body) {
        if (!varies(arguments)) {
            return Scalar.of(body.test(arguments));
        }
        return Algebra.logical(step(arguments, Meaning.Plain.UNKNOWN, fixed -> Scalar.of(body.test(fixed) ? 1 : 0)));
    }

    public static boolean varies(Arguments arguments) {
        return arguments.site().compiling()
                && arguments.values().stream().flatMap(BlackBox::distinctValues).anyMatch(value -> !value.isFixed());
    }

    private static Stream<Scalar> distinctValues(Value value) {
        return value instanceof Value.Lambda
                ? Stream.empty()
                : Arguments.tables(value).stream()
                        .flatMap(table ->
                                IntStream.range(0, table.distinctSize()).mapToObj(table::at));
    }

    /** One step of the graph, which puts a plan's values into the arguments and calls the function. */
    private static Affine step(Arguments arguments, Meaning meaning, Function<Arguments, Scalar> body) {
        List<Affine> inputs = new ArrayList<>();
        List<Function<double[], Value>> makers =
                arguments.values().stream().map(value -> maker(value, inputs)).toList();
        Signature signature = arguments.signature();
        Site site = arguments.site().forOnePlan();
        int cost = CALL_COST
                + VALUE_COST
                        * (int) arguments.values().stream()
                                .flatMap(BlackBox::distinctValues)
                                .count();
        return arguments
                .algebra()
                .graph()
                .apply(
                        new Operation() {
                            @Override
                            public double apply(double[] x) {
                                try {
                                    return body.apply(new Arguments(
                                                            makers.stream()
                                                                    .map(maker -> maker.apply(x))
                                                                    .toList(),
                                                            signature,
                                                            site))
                                                    instanceof Scalar.Numeric number
                                            ? number.value()
                                            : Double.NaN;
                                } catch (ErrorValue | Unsupported noValue) {
                                    return Double.NaN;
                                }
                            }

                            @Override
                            public int cost() {
                                return cost;
                            }
                        },
                        meaning,
                        inputs);
    }

    private static Function<double[], Value> maker(Value value, List<Affine> inputs) {
        if (value instanceof Scalar scalar) {
            return scalarMaker(scalar, inputs)::apply;
        }
        Table table = value instanceof Value.Union union
                ? Matrix.column(union.ranges().stream()
                        .flatMap(range -> range.filledValues().stream())
                        .toList())
                : Table.of(value);
        Matrix copy = table.map(UnaryOperator.identity());
        if (Arrays.stream(copy.cells()).allMatch(Scalar::isFixed)) {
            return x -> copy;
        }
        List<Function<double[], Scalar>> cells = Arrays.stream(copy.cells())
                .map(cell -> scalarMaker(cell, inputs))
                .toList();
        return x -> Matrix.of(
                copy.height(),
                copy.width(),
                copy.distinctRows(),
                (row, column) -> cells.get(row * copy.width() + column).apply(x));
    }

    private static Function<double[], Scalar> scalarMaker(Scalar value, List<Affine> inputs) {
        int input = inputs.size();
        if (value instanceof Varying varying) {
            inputs.add(varying.value());
            return x -> varying.logical() && !Double.isNaN(x[input]) ? Scalar.of(x[input] != 0) : Scalar.of(x[input]);
        } else if (value instanceof Choice choice) {
            inputs.add(choice.position());
            List<Function<double[], Scalar>> options = choice.options().stream()
                    .map(option -> scalarMaker(option, inputs))
                    .toList();
            return x -> x[input] >= 1 && x[input] < options.size() + 1
                    ? options.get((int) x[input] - 1).apply(x)
                    : Scalar.ErrorCode.VALUE;
        }
        return x -> value;
    }
}
