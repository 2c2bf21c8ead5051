package leeway.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import leeway.model.Formula;
import leeway.model.LeftSide;
import leeway.model.Variable;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** The non-linear steps of a model's formulas. Each is compiled once, however many cells use it. */
public final class Graph {
    /** A formula as a row takes it. {@code formula} is null if it is linear. */
    public record Part(
            int[] variables,
            double[] coefficients,
            double constant,
            @Nullable Formula formula) {
        public static Part of(double constant, @Nullable Formula formula) {
            return new Part(new int[0], new double[0], constant, formula);
        }

        /** Its coefficients must be finite. */
        public LeftSide leftSide() {
            return LeftSide.sparse(variables, coefficients).with(constant, formula);
        }

        /** Whether nothing is left of its non-linear steps, as in {@code x^2 - x^2}. */
        public boolean isLinearInEffect() {
            return formula == null || (formula instanceof Tape tape && tape.cancels());
        }

        /** Whether it reads variables, and they cancel. A variable times 0 is not read at all. */
        public boolean cancels() {
            boolean readsAny = variables.length > 0 || formula != null;
            return readsAny && isLinearInEffect() && Arrays.stream(coefficients).allMatch(weight -> weight == 0);
        }
    }

    /** Fills a slot from arguments that are each a constant plus some terms. */
    public record Step(
            int slot,
            Operation operation,
            double[] constants,
            Affine.Terms[] arguments,
            Meaning meaning,
            Origin origin) {
        /** An overflow is an error, as it is in Excel. */
        public double valueOf(double[] values) {
            double value = operation.apply(values);
            return Double.isInfinite(value) ? Double.NaN : value;
        }

        /** What it is given, when the nodes before it have these values. */
        double[] argumentsAt(double[] nodes) {
            double[] given = new double[constants.length];
            fillArguments(nodes, given);
            return given;
        }

        /** Writes the arguments into an array that the caller keeps, so that a hot loop makes none. */
        public void fillArguments(double[] nodes, double[] given) {
            for (int k = 0; k < given.length; k++) {
                given[k] = arguments[k].sum(constants[k], nodes);
            }
        }

        Step renumbered(IntUnaryOperator number) {
            return new Step(
                    number.applyAsInt(slot),
                    operation,
                    constants,
                    Arrays.stream(arguments)
                            .map(terms -> terms.renumbered(number))
                            .toArray(Affine.Terms[]::new),
                    meaning,
                    origin);
        }
    }

    private final List<Variable> variables;
    private final List<Step> steps = new ArrayList<>();
    private final SharedSteps shared;
    private Supplier<Origin> origin = () -> Origin.NONE;
    private long runningTerms;
    private boolean cutsRunningTotals;
    private final IdentityHashMap<Affine, Long> termsRead = new IdentityHashMap<>();
    private final IdentityHashMap<Affine, Affine> grandTotals = new IdentityHashMap<>();

    public Graph(List<Variable> variables) {
        this.variables = variables;
        shared = new SharedSteps(variables.size(), steps);
    }

    public List<Variable> variables() {
        return variables;
    }

    public Affine variable(int position) {
        return Affine.slot(position, true);
    }

    /** Does some work, and notes where the steps that it makes come from. */
    public <T> T within(Supplier<Origin> source, Supplier<T> work) {
        Supplier<Origin> outer = origin;
        origin = source;
        try {
            return work.get();
        } finally {
            origin = outer;
        }
    }

    public Affine apply(Operation operation, List<Affine> arguments) {
        return apply(operation, Meaning.Plain.UNKNOWN, arguments);
    }

    public Affine apply(Operation operation, Meaning meaning, List<Affine> arguments) {
        double[] constants = arguments.stream().mapToDouble(Affine::constant).toArray();
        if (arguments.stream().allMatch(Affine::isConstant)) {
            return Affine.of(operation.apply(constants));
        }
        Step step = new Step(
                variables.size() + steps.size(),
                operation,
                constants,
                arguments.stream().map(Affine::terms).toArray(Affine.Terms[]::new),
                meaning,
                origin.get());
        return linearised(step).orElseGet(() -> {
            steps.add(step);
            return Affine.slot(step.slot(), false);
        });
    }

    /** A value that later ones may build on. Written out, the days of a long running total would cost the square of their number. */
    public Affine running(Affine value) {
        if (value.depth() < Caps.LINKS_BETWEEN_SUBTOTALS || !value.isLinear()) {
            return value;
        }
        runningTerms += value.depth();
        cutsRunningTotals |= runningTerms >= Caps.TERMS_IN_FULL || value.depth() >= Caps.LINKS_IN_FULL;
        return cutsRunningTotals ? subtotal(value) : value;
    }

    /** A value for one more of its readers. A grand total that every line is compared with would be written out in each. */
    public Affine read(Affine value) {
        int width = Math.min(value.width(), variables.size());
        if (width < Caps.GRAND_TOTAL_TERMS
                || !value.isLinear()
                || termsRead.merge(value, (long) width, Long::sum) < Caps.TERMS_IN_FULL) {
            return value;
        }
        return grandTotals.computeIfAbsent(value, this::subtotal);
    }

    /** The same value as one term, so that each of its many readers holds just that. */
    public Affine subtotal(Affine value) {
        int slot = variables.size() + steps.size();
        Meaning meaning = value.isLinear() ? Meaning.Plain.SUBTOTAL : Meaning.Plain.UNKNOWN;
        steps.add(new Step(
                slot, Operations.IDENTITY, new double[1], new Affine.Terms[] {value.terms()}, meaning, origin.get()));
        return Affine.slot(slot, value.isLinear()).plus(Affine.of(value.constant()));
    }

    /** Any function of one variable that can take just two values is the straight line through them. */
    private Optional<Affine> linearised(Step step) {
        int[] slots = Arrays.stream(step.arguments())
                .flatMapToInt(terms -> Arrays.stream(terms.slots()))
                .distinct()
                .limit(2)
                .toArray();
        Variable only = slots.length == 1 && slots[0] < variables.size() ? variables.get(slots[0]) : null;
        if (only == null || !isTwoValued(only)) {
            return Optional.empty();
        }
        double low = valueWith(step, only.minimum());
        double rise = valueWith(step, only.maximum()) - low;
        if (!Double.isFinite(rise)) {
            return Optional.empty();
        }
        return Optional.of(
                rise == 0
                        ? Affine.of(low)
                        : variable(slots[0]).times(rise).plus(Affine.of(low - rise * only.minimum())));
    }

    public static boolean isTwoValued(Variable variable) {
        return variable.whole() && variable.maximum() - variable.minimum() <= 1;
    }

    private static double valueWith(Step step, double value) {
        return step.operation()
                .apply(IntStream.range(0, step.constants().length)
                        .mapToDouble(k -> step.constants()[k]
                                + value
                                        * Arrays.stream(step.arguments()[k].weights())
                                                .sum())
                        .toArray());
    }

    public Affine product(Affine left, Affine right) {
        if (!left.isConstant() && !right.isConstant()) {
            return apply(Operations.PRODUCT, Meaning.Plain.PRODUCT, List.of(left, right));
        }
        Affine other = left.isConstant() ? right : left;
        double factor = left.isConstant() ? left.constant() : right.constant();
        return factor == 0 && other.isLinear() ? Affine.of(0 * other.constant()) : other.times(factor);
    }

    public Affine least(List<Affine> values) {
        return apply(Operations.LEAST, Meaning.Plain.LEAST, values);
    }

    public Affine greatest(List<Affine> values) {
        return apply(Operations.GREATEST, Meaning.Plain.GREATEST, values);
    }

    public Part part(Affine value) {
        return shared.part(value.terms(), value.constant());
    }
}
