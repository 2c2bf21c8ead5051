package leeway.piecewise.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import leeway.graph.Graph;
import leeway.graph.Meaning;
import leeway.piecewise.node.Network;
import leeway.piecewise.node.Norm;
import leeway.piecewise.node.Obstacle;
import leeway.piecewise.node.Product;
import leeway.piecewise.node.Ratio;
import leeway.piecewise.node.Squares;
import leeway.piecewise.node.Sum;
import leeway.runtime.Caps;

/** Turns one step of a formula into a sum of nodes, by the rule for its {@link Meaning}. Every rule is an exact identity. */
public final class Rules {

    private static final int YES_OR_NO = 2;

    private final Network network;
    private final Graph.Step step;
    private final List<StepValue> outcomes;
    private final List<Sum> arguments;
    private boolean hidesErrors;

    private Rules(Graph.Step step, List<StepValue> outcomes, Network network) {
        this.network = network;
        this.step = step;
        this.outcomes = outcomes;
        arguments = outcomes.stream().map(StepValue::sum).toList();
    }

    public static StepValue apply(Graph.Step step, List<StepValue> arguments, Network network) {
        network.serve(step.origin());
        Rules rules = new Rules(step, arguments, network);
        if (step.meaning() == Meaning.Plain.SELECT) {
            return rules.selected();
        } else if (step.meaning() == Meaning.Plain.ERROR_TEST) {
            return rules.errorTest();
        }
        rules.probeForHiddenErrors(rules.constants());
        StepValue outcome = rules.ofNumbers();
        if (rules.hidesErrors) {
            return rules.unknown();
        }
        return outcome.failingWhen(
                arguments.stream().flatMap(one -> one.errors().stream()).toList());
    }

    private StepValue unknown() {
        Obstacle.Reason reason = Obstacle.Reason.NOT_PIECEWISE;
        return StepValue.of(network.unknown(reason)).failingWhen(List.of(network.unknownError(reason)));
    }

    private StepValue selected() {
        StepValue position = outcomes.get(0);
        Cases cases = Cases.across(
                position.sum(), Meaning.Steps.ofPosition(outcomes.size() - 1).edges(), network);
        DoubleFunction<StepValue> option = k -> k >= 1 && k < outcomes.size() ? outcomes.get((int) k) : StepValue.ERROR;
        return cases.choose(option, network).failingWhen(position.errors());
    }

    private StepValue errorTest() {
        Cases cases = Cases.across(outcomes.get(0).errorCount(), Meaning.Steps.AT_ZERO.edges(), network);
        return cases.choose(count -> StepValue.of(count > 0 ? 1 : 2), network);
    }

    /** The rules take it that an error in an argument makes the step an error. A count, for one, passes over errors. */
    private void probeForHiddenErrors(double[] values) {
        for (int k = 0; k < outcomes.size(); k++) {
            if (!outcomes.get(k).errors().isEmpty()) {
                double[] withError = values.clone();
                withError[k] = Double.NaN;
                hidesErrors |= !Double.isNaN(step.valueOf(withError));
            }
        }
    }

    private double[] constants() {
        return arguments.stream().mapToDouble(Sum::constant).toArray();
    }

    private StepValue ofNumbers() {
        List<Sum> varying = arguments.stream().filter(one -> !one.isConstant()).toList();
        if (varying.isEmpty()
                || (varying.size() == 1 && Cases.known(varying.get(0)).isPresent())) {
            // A function of one staircase is another on the same binaries, whatever the function.
            return table(
                    arguments.stream().flatMap(one -> Cases.known(one).stream()).toList());
        }
        return byMeaning().or(this::tabulated).orElseGet(this::unknown);
    }

    private Optional<StepValue> byMeaning() {
        if (step.meaning() instanceof Meaning.Steps steps) {
            return Optional.of(table(arguments.stream()
                    .map(one -> Cases.across(one, steps.edges(), network))
                    .toList()));
        } else if (step.meaning() instanceof Meaning.Rounding rounding) {
            return rounded(rounding).map(StepValue::of);
        }
        Sum first = arguments.get(0);
        return switch ((Meaning.Plain) step.meaning()) {
            case SUBTOTAL -> Optional.of(StepValue.of(first));
            case GREATEST -> Optional.of(StepValue.of(Extremes.greatest(arguments, network)));
            case LEAST -> Optional.of(StepValue.of(Extremes.least(arguments, network)));
            case ABSOLUTE -> Optional.of(StepValue.of(Extremes.absolute(first, network)));
            case COMPARISON -> Optional.of(compared(first.minus(arguments.get(1))));
            case PRODUCT -> Optional.of(product(first, arguments.get(1)));
            case QUOTIENT -> Optional.of(quotient(first, arguments.get(1)));
            case REMAINDER -> remainder(first, arguments.get(1));
            case POWER -> power(first, arguments.get(1));
            case SQUARE_ROOT -> squareRoot(first);
            case UNKNOWN, SELECT, ERROR_TEST -> Optional.empty();
        };
    }

    private Optional<StepValue> tabulated() {
        List<Cases> all = new ArrayList<>();
        double combinations = 1;
        for (Sum argument : arguments) {
            Optional<Cases> cases = Cases.every(argument, Caps.TABULATED_VALUES, network);
            combinations *= cases.map(found -> found.values().size()).orElse(0);
            if (cases.isEmpty() || combinations > Caps.TABULATED_VALUES) {
                return Optional.empty();
            }
            all.add(cases.get());
        }
        return Optional.of(table(all));
    }

    private StepValue table(List<Cases> cases) {
        return table(cases, constants(), 0);
    }

    /** Goes through the cases of each argument from {@code next} on, with the earlier ones at their {@code values}. */
    private StepValue table(List<Cases> cases, double[] values, int next) {
        if (next == cases.size()) {
            probeForHiddenErrors(values);
            return StepValue.of(step.valueOf(values));
        }
        DoubleFunction<StepValue> withValue = value -> {
            values[next] = value;
            return table(cases, values, next + 1);
        };
        return cases.get(next).choose(withValue, network);
    }

    private StepValue compared(Sum difference) {
        Cases cases = Cases.across(difference, Meaning.Steps.AT_ZERO.edges(), network);
        return cases.choose(value -> StepValue.of(step.valueOf(new double[] {value, 0})), network);
    }

    private Optional<Sum> rounded(Meaning.Rounding rounding) {
        if (!arguments.stream().skip(1).allMatch(Sum::isConstant)) {
            return Optional.empty();
        }
        double[] values = constants();
        DoubleUnaryOperator function = number -> {
            values[0] = number;
            return step.valueOf(values);
        };
        return Roundings.rounded(arguments.get(0), function, rounding.unit().applyAsDouble(values), network);
    }

    private Optional<StepValue> remainder(Sum number, Sum divisor) {
        if (!divisor.isConstant() || divisor.constant() == 0) {
            return Optional.empty();
        }
        return Optional.of(StepValue.of(Roundings.remainder(number, divisor.constant(), network)));
    }

    private StepValue product(Sum left, Sum right) {
        if (left.equals(right)) {
            Optional<Cases> cases = Cases.every(left, Caps.FEW_TABULATED_VALUES, network);
            if (cases.isPresent()) {
                return cases.get().choose(value -> StepValue.of(value * value), network);
            }
        }
        // A factor that has cases chooses among multiples of the other. The one with fewer cases needs fewer gates.
        Optional<Cases> ofLeft = Cases.every(left, YES_OR_NO, network);
        Optional<Cases> ofRight = Cases.every(right, YES_OR_NO, network);
        if (ofLeft.isPresent()
                && (ofRight.isEmpty()
                        || ofLeft.get().values().size()
                                <= ofRight.get().values().size())) {
            return ofLeft.get().choose(value -> StepValue.of(right.times(value)), network);
        } else if (ofRight.isPresent()) {
            return ofRight.get().choose(value -> StepValue.of(left.times(value)), network);
        }
        return StepValue.of(network.once(Product.class, List.of(left, right), tag -> new Product(tag, left, right)));
    }

    private StepValue quotient(Sum numerator, Sum denominator) {
        Optional<Cases> cases = Cases.every(
                denominator, numerator.isConstant() ? Caps.TABULATED_VALUES : Caps.FEW_TABULATED_VALUES, network);
        if (cases.isPresent()) {
            return cases.get()
                    .choose(value -> value == 0 ? StepValue.ERROR : StepValue.of(numerator.times(1 / value)), network);
        }
        StepValue ratio =
                StepValue.of(network.once(Ratio.class, arguments, tag -> new Ratio(tag, numerator, denominator, step)));
        if (denominator.range().low() > 0 || denominator.range().high() < 0) {
            return ratio;
        }
        return ratio.failingWhen(List.of(network.unknownError(Obstacle.Reason.DENOMINATOR_CHANGES_SIGN)));
    }

    private Optional<StepValue> power(Sum base, Sum exponent) {
        if (exponent.equals(Sum.of(2))) {
            return Optional.of(product(base, base));
        }
        return exponent.equals(Sum.of(0.5)) ? squareRoot(base) : Optional.empty();
    }

    private Optional<StepValue> squareRoot(Sum argument) {
        return Squares.rootsOf(argument)
                .map(roots ->
                        network.once(Norm.class, List.of(argument), tag -> new Norm(tag, roots, argument.range())))
                .map(StepValue::of);
    }
}
