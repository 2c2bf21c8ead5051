package leeway.formula.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.call.ExcelFunction;
import leeway.formula.call.ExcelFunction.Body;
import leeway.formula.call.Signature;
import leeway.formula.value.ErrorValue;
import leeway.formula.value.Scalar;
import leeway.formula.value.Unsupported;
import leeway.graph.Affine;
import leeway.graph.Meaning;
import leeway.graph.Operation;
import org.jspecify.annotations.Nullable;

/** Every function that Leeway can work out, and the ways to define one. */
public final class Library {

    private static final Library INSTANCE = new Library();

    private final Map<String, ExcelFunction> functions = new ConcurrentHashMap<>();
    private int familiesLoaded;
    private boolean allLoaded;

    private Library() {}

    public static @Nullable ExcelFunction find(String name) {
        ExcelFunction function = INSTANCE.functions.get(name);
        return function != null ? function : INSTANCE.load(name);
    }

    static ExcelFunction get(String name) {
        return Objects.requireNonNull(find(name));
    }

    /** In alphabetical order, with the operators. */
    public static Set<String> names() {
        INSTANCE.load("");
        return new TreeSet<>(INSTANCE.functions.keySet());
    }

    /** The commonest come first. A family is loaded only when those before it lack a function. */
    private synchronized @Nullable ExcelFunction load(String name) {
        while (!functions.containsKey(name) && !allLoaded) {
            switch (familiesLoaded++) {
                case 0 -> Operators.define(this);
                case 1 -> Totals.define(this);
                case 2 -> Logic.define(this);
                case 3 -> Mathematics.define(this);
                case 4 -> Conditionals.define(this);
                case 5 -> Lookups.define(this);
                case 6 -> ReferenceFunctions.define(this);
                case 7 -> Texts.define(this);
                case 8 -> Dates.define(this);
                case 9 -> Statistics.define(this);
                case 10 -> ArrayShapes.define(this);
                case 11 -> Finance.define(this);
                case 12 -> Regression.define(this);
                case 13 -> Distributions.define(this);
                default -> allLoaded = true;
            }
        }
        return functions.get(name);
    }

    /** A function that copes with values that vary, or throws {@link NotCompilable}. {@link Signature} says how to declare one. */
    void compiled(String declaration, Body body) {
        ExcelFunction function = new ExcelFunction(Signature.of(declaration), body);
        function.signature().names().forEach(name -> functions.put(name, function));
    }

    /** A function of fixed values. It is compiled only for a choice among them. */
    void fixed(String declaration, Body body) {
        compiled(declaration, arguments -> BlackBox.ofChoices(arguments, body));
    }

    /** A function that gives a number. It is written for fixed values, and called for each plan. */
    void number(String declaration, ToDoubleFunction<Arguments> body) {
        compiled(declaration, arguments -> BlackBox.number(arguments, fixed -> Scalar.of(body.applyAsDouble(fixed))));
    }

    void unary(String declaration, DoubleUnaryOperator function) {
        arithmetic(declaration, x -> function.applyAsDouble(x[0]));
    }

    /** One that never throws, with its slope from its argument and its value. */
    void smooth(String declaration, DoubleUnaryOperator function, DoubleBinaryOperator slope) {
        smooth(declaration, Meaning.Plain.UNKNOWN, function, slope);
    }

    void smooth(String declaration, Meaning meaning, DoubleUnaryOperator function, DoubleBinaryOperator slope) {
        Operation step =
                Operation.of(x -> function.applyAsDouble(x[0]), (x, k, value) -> slope.applyAsDouble(x[0], value));
        compiled(declaration, in -> Scalar.of(in.algebra().graph().apply(step, meaning, List.of(in.affine(0)))));
    }

    void binary(String declaration, DoubleBinaryOperator function) {
        arithmetic(declaration, x -> function.applyAsDouble(x[0], x[1]));
    }

    /** A function of numbers alone, for which NaN is #NUM!. Each optional parameter declares its usual number. */
    void arithmetic(String declaration, Operation function) {
        arithmetic(declaration, Meaning.Plain.UNKNOWN, function);
    }

    /** With a meaning, a model that uses the function can still be proven. */
    void arithmetic(String declaration, Meaning meaning, Operation function) {
        Operation step = guarded(function);
        compiled(declaration, arguments -> {
            List<Affine> numbers = new ArrayList<>();
            for (Signature.Parameter parameter : arguments.signature().parameters()) {
                boolean given = numbers.size() < arguments.count();
                numbers.add(given ? arguments.affine(numbers.size()) : Affine.of(parameter.usual()));
            }
            if (numbers.stream().allMatch(Affine::isConstant)) {
                return Scalar.of(function.apply(
                        numbers.stream().mapToDouble(Affine::constant).toArray()));
            }
            return Scalar.of(arguments.algebra().graph().apply(step, meaning, numbers));
        });
    }

    private static Operation guarded(Operation function) {
        return x -> {
            for (double argument : x) {
                if (Double.isNaN(argument)) {
                    return Double.NaN;
                }
            }
            try {
                return function.apply(x);
            } catch (ErrorValue | Unsupported noValue) {
                return Double.NaN;
            }
        };
    }
}
