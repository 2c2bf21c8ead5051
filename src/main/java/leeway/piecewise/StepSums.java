package leeway.piecewise;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.graph.Affine;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Leaf;
import leeway.piecewise.node.Network;
import leeway.piecewise.node.Sum;
import leeway.piecewise.rule.Rules;
import leeway.piecewise.rule.StepValue;
import leeway.runtime.Budget;

/** Every step of a programme's formulas, as a sum of nodes. The same steps come out simpler under narrower limits. */
final class StepSums {
    private final Network network;
    private final List<Leaf> columns = new ArrayList<>();
    private final List<StepValue> outcomes = new ArrayList<>();

    StepSums(Programme programme, Circuit circuit, ImpliedLimits limits, Budget budget) {
        network = new Network(limits.rowRanges(), budget);
        for (Column column : programme.columns()) {
            Interval range = limits.of(columns.size());
            Leaf leaf = new Leaf(network.tag(), column.between(range.low(), range.high()));
            columns.add(leaf);
            outcomes.add(StepValue.of(leaf.sum()));
        }
        for (Graph.Step step : circuit.steps()) {
            List<StepValue> arguments = new ArrayList<>();
            for (int k = 0; k < step.arguments().length; k++) {
                arguments.add(argument(step.arguments()[k], step.constants()[k]));
            }
            StepValue outcome = Rules.apply(step, arguments, network);
            outcomes.add(new StepValue(outcome.sum().within(limits.of(step.slot())), outcome.errors()));
        }
    }

    /** Inside a formula, a value that the limits pin down is a constant. */
    private StepValue argument(Affine.Terms terms, double constant) {
        StepValue outcome = of(terms, constant);
        Sum sum = network.limited(outcome.sum());
        boolean pinned = sum.range().low() == sum.range().high();
        return new StepValue(pinned ? Sum.of(sum.range().low()) : sum, outcome.errors());
    }

    /** A constant plus a weighted sum of the circuit's nodes. */
    StepValue of(Affine.Terms terms, double constant) {
        if (!Double.isFinite(constant)) {
            return StepValue.ERROR;
        }
        List<Sum> addends = new ArrayList<>(List.of(Sum.of(constant)));
        List<Sum> errors = new ArrayList<>();
        for (int k = 0; k < terms.slots().length; k++) {
            StepValue term = outcomes.get(terms.slots()[k]);
            addends.add(term.sum().times(terms.weights()[k]));
            errors.addAll(term.errors());
        }
        return StepValue.of(Sum.total(addends)).failingWhen(errors);
    }

    Interval rangeOf(int slot) {
        return outcomes.get(slot).sum().range();
    }

    List<Leaf> columns() {
        return columns;
    }

    Network network() {
        return network;
    }
}
