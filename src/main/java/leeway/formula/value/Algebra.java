package leeway.formula.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import leeway.formula.value.Scalar.Choice;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Scalar.Varying;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.graph.Meaning;
import leeway.graph.Operation;
import leeway.graph.Operations;
import leeway.sheet.DateSystem;

/** Works with values that may depend on the variables. Whatever is linear stays linear, and what is fixed stays fixed. */
public final class Algebra {
    private static final Scalar ZERO = Scalar.of(0);

    private final Graph graph;
    private final DateSystem dates;
    private final LabelCodes labels;
    private final Consumer<String> passedOver;
    private final Map<List<Scalar>, Operation> tables = new HashMap<>();

    /** {@code passedOver} hears of text that stood where a number would have counted. */
    public Algebra(Graph graph, DateSystem dates, Consumer<String> passedOver) {
        this.passedOver = passedOver;
        this.graph = graph;
        this.dates = dates;
        labels = new LabelCodes(this, dates);
    }

    public LabelCodes labels() {
        return labels;
    }

    public Graph graph() {
        return graph;
    }

    /** The value of some work that may throw an error value. */
    public static Scalar caught(Supplier<Scalar> work) {
        try {
            return work.get();
        } catch (ErrorValue error) {
            return error.fault();
        }
    }

    /** As arithmetic reads a value. Throws the error that every plan would give. */
    public Affine number(Scalar value) {
        Scalar plain = value instanceof Choice ? map(value, option -> Scalar.of(number(option))) : value;
        return plain instanceof Varying varying ? varying.value() : Affine.of(Coercion.number(plain, dates));
    }

    /** As SUM reads a cell: text, TRUE and FALSE count for nothing. */
    public Affine addend(Scalar value) {
        return number(map(value, option -> {
            if (option instanceof Varying varying) {
                return varying.logical() ? Scalar.of(graph.product(varying.value(), Affine.of(0))) : option;
            }
            noteIfText(option);
            return option instanceof Scalar.Numeric || option instanceof ErrorCode ? option : ZERO;
        }));
    }

    /** For a value that counts only if it is a number. */
    public void noteIfText(Scalar value) {
        if (value instanceof Scalar.Text text) {
            passedOver.accept(text.text());
        }
    }

    /** Applies something to whichever option is chosen. An error in the choosing stays an error. */
    public Scalar map(Scalar value, UnaryOperator<Scalar> change) {
        if (!(value instanceof Choice choice)) {
            return change.apply(value);
        }
        return choose(
                choice.position(),
                choice.options().stream()
                        .map(option -> caught(() -> map(option, change)))
                        .toList());
    }

    /** As {@link #map}, but {@code onError} stands for every error, whose kind is not known for one that varies. */
    public Scalar recover(Scalar value, UnaryOperator<Scalar> change, Supplier<Scalar> onError) {
        if (value.isFixed()) {
            return value instanceof ErrorCode ? onError.get() : change.apply(value);
        }
        Affine risky = value instanceof Choice choice ? choice.position() : ((Varying) value).value();
        Scalar sound = value instanceof Choice choice
                ? choose(
                        choice.position(),
                        choice.options().stream()
                                .map(option -> recover(option, change, onError))
                                .toList())
                : change.apply(value);
        return risky.isLinear()
                ? sound
                : choose(
                        graph.apply(Operations.ERROR_FIRST, Meaning.Plain.ERROR_TEST, List.of(risky)),
                        List.of(onError.get(), sound));
    }

    /** As IF reads a value. */
    public Scalar truth(Scalar value) {
        return map(value, option -> {
            if (!(option instanceof Varying varying)) {
                return Scalar.of(Coercion.truth(option));
            }
            return varying.logical()
                    ? option
                    : logical(graph.apply(
                            x -> Math.signum(Math.abs(x[0])), Meaning.Steps.AT_ZERO, List.of(varying.value())));
        });
    }

    public Scalar branch(Scalar condition, Scalar then, Scalar otherwise) {
        return choose(Affine.of(2).minus(number(truth(condition))), List.of(then, otherwise));
    }

    /** From 1 and 0. */
    public static Scalar logical(Affine value) {
        Scalar number = Scalar.of(value);
        if (number instanceof Scalar.Numeric fixed) {
            return Scalar.of(fixed.value() != 0);
        }
        return number.isFixed() ? number : new Varying(value, true);
    }

    /** The option at a position that counts from 1. The position is a whole number in range, or NaN. */
    public Scalar choose(Affine position, List<Scalar> options) {
        if (position.isConstant()) {
            return Double.isNaN(position.constant()) ? ErrorCode.VALUE : options.get((int) position.constant() - 1);
        }
        return chooser(options).apply(position);
    }

    /** The same for a position that varies. The options are looked over once, however many positions choose among them. */
    public Function<Affine, Scalar> chooser(List<Scalar> options) {
        boolean numbers = options.stream().allMatch(option -> option.isNumber() || option instanceof ErrorCode);
        boolean logicals =
                !numbers && options.stream().allMatch(option -> option.isLogical() || option instanceof ErrorCode);
        if (!numbers && !logicals) {
            return position -> new Choice(position, options);
        }
        Function<Affine, Affine> picked = picker(options);
        return logicals ? picked.andThen(Algebra::logical) : picked.andThen(Scalar::of);
    }

    private Function<Affine, Affine> picker(List<Scalar> options) {
        if (options.stream().allMatch(Scalar::isFixed)) {
            Operation table = tables.computeIfAbsent(options, this::table);
            Meaning steps = Meaning.Steps.ofPosition(options.size());
            return position -> graph.apply(table, steps, List.of(position));
        }
        List<Affine> numbers = options.stream().map(this::numberOrNaN).toList();
        return position -> graph.apply(
                Operations.SELECT,
                Meaning.Plain.SELECT,
                Stream.concat(Stream.of(position), numbers.stream()).toList());
    }

    private Operation table(List<Scalar> options) {
        return new Operations.Listed(options.stream()
                .mapToDouble(option -> numberOrNaN(option).constant())
                .toArray());
    }

    public Affine numberOrNaN(Scalar value) {
        return value instanceof ErrorCode ? Affine.of(Double.NaN) : number(value);
    }
}
