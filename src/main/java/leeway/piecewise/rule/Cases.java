package leeway.piecewise.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import leeway.piecewise.node.Breakpoints;
import leeway.piecewise.node.Decimals;
import leeway.piecewise.node.Indicator;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Leaf;
import leeway.piecewise.node.Network;
import leeway.piecewise.node.Node;
import leeway.piecewise.node.Sum;

/**
 * The few values that a sum can take, or one value for each stretch that matters. They are told apart by ordered binaries:
 * the sum has value number {@code k} when just the first {@code k} binaries are 1.
 */
record Cases(List<Node> binaries, List<Double> values) {
    /** Those of a sum that is made of the indicators of one axis, or of one binary, and so needs no new ones. */
    static Optional<Cases> known(Sum sum) {
        List<Node> binaries = new ArrayList<>(sum.terms().keySet());
        if (binaries.stream().allMatch(node -> isOnSameAxis(node, binaries.get(0)))) {
            binaries.sort(Comparator.comparing(node -> ((Indicator) node).edge(), Indicator.Edge.RISING));
        } else if (!(binaries.size() == 1 && binaries.get(0) instanceof Leaf leaf && leaf.isBinary())) {
            return Optional.empty();
        }
        List<Double> values = new ArrayList<>(List.of(Decimals.tidy(sum.constant())));
        for (Node binary : binaries) {
            double rise = sum.terms().getOrDefault(binary, 0.0);
            values.add(Decimals.tidy(Decimals.sum(values.get(values.size() - 1), rise)));
        }
        return Optional.of(new Cases(binaries, values));
    }

    private static boolean isOnSameAxis(Node node, Node first) {
        return node instanceof Indicator indicator
                && first instanceof Indicator other
                && indicator.breakpoints().equals(other.breakpoints());
    }

    /** Every value of a sum. Empty if that would take new binaries, and there are more than {@code most}. */
    static Optional<Cases> every(Sum sum, int most, Network network) {
        Optional<Cases> known = known(sum);
        if (known.isPresent() || sum.valueCount() > most) {
            return known;
        }
        double first = sum.firstValue();
        double step = sum.step();
        double[] values = new double[(int) sum.valueCount()];
        Arrays.setAll(values, k -> Decimals.tidy(Decimals.sum(first, k * step)));
        return Optional.of(across(sum, values, network));
    }

    /**
     * A value at each of some rising edges, and one in each stretch around them. The edges 0 and 10 give −1, 0, 5, 10 and
     * 20. A value is left out if the sum cannot get into its stretch.
     */
    static Cases across(Sum sum, double[] edges, Network network) {
        Optional<Cases> known = known(sum);
        if (known.isPresent()) {
            return known.get();
        }
        Breakpoints breakpoints = network.breakpointsOf(sum);
        // The binaries rise with the axis, so a sum that falls along it meets its edges from the last.
        int direction = sum.scale() > 0 ? 1 : -1;
        double[] along = new double[edges.length];
        Arrays.setAll(along, k -> edges[direction > 0 ? k : edges.length - 1 - k]);
        Cases cases = new Cases(new ArrayList<>(), new ArrayList<>(List.of(beyond(along[0], -direction))));
        for (int k = 0; k < along.length; k++) {
            double after = k + 1 < along.length ? along[k] / 2 + along[k + 1] / 2 : beyond(along[k], direction);
            cases.add(breakpoints.isPast(sum.axisAt(along[k]), false), along[k]);
            cases.add(breakpoints.isPast(sum.axisAt(along[k]), true), after);
        }
        return cases;
    }

    private static double beyond(double edge, int direction) {
        return edge + direction * Math.max(1, Math.abs(edge));
    }

    /** Starts a case at a test. If that is the same as the last test, no plan has the last case, and this takes its place. */
    private void add(Sum isPast, double value) {
        Sum lastTest =
                binaries.isEmpty() ? Sum.ONE : binaries.get(binaries.size() - 1).sum();
        if (isPast.equals(lastTest)) {
            values.set(values.size() - 1, value);
        } else if (!isPast.isConstant()) {
            binaries.add(isPast.terms().firstKey());
            values.add(value);
        }
    }

    /** The outcome of the case that holds, given one for each. An error counts only in its own case. */
    StepValue choose(DoubleFunction<StepValue> outcomeOf, Network network) {
        List<StepValue> outcomes = values.stream().map(outcomeOf::apply).toList();
        StepValue standIn = outcomes.stream()
                .filter(one -> !one.isAlwaysError())
                .findFirst()
                .orElse(StepValue.ERROR);
        List<Sum> sums = new ArrayList<>();
        for (StepValue outcome : outcomes) {
            // An error takes its neighbour's value, which adds no step.
            standIn = outcome.isAlwaysError() ? standIn : outcome;
            sums.add(standIn.sum());
        }
        Sum errors = chosen(outcomes.stream().map(StepValue::errorCount).toList(), network);
        return StepValue.of(chosen(sums, network)).failingWhen(List.of(errors));
    }

    private Sum chosen(List<Sum> options, Network network) {
        List<Sum> changes = new ArrayList<>(List.of(options.get(0)));
        Interval range = options.get(0).range();
        for (int k = 1; k < options.size(); k++) {
            changes.add(Gating.of(binaries.get(k - 1), options.get(k).minus(options.get(k - 1)), network));
            range = range.hull(options.get(k).range());
        }
        return Sum.total(changes).within(range);
    }
}
