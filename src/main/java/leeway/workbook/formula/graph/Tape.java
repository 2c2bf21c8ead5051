package leeway.workbook.formula.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import leeway.model.Formula;

/** The steps that one formula needs, in order, with slots of its own. */
final class Tape implements Formula {
    private final int[] inputs;
    private final Graph.Step[] steps;
    private final Affine.Terms result;
    private final double[] slots;
    private final double[][] arguments;
    private final int cost;

    Tape(int variables, List<Graph.Step> all, Affine.Terms wanted) {
        BitSet used = new BitSet();
        Arrays.stream(wanted.slots()).forEach(used::set);
        int work = wanted.slots().length;
        for (int slot = used.length() - 1; slot >= variables; slot = used.previousSetBit(slot - 1)) {
            for (Affine.Terms argument : all.get(slot - variables).arguments()) {
                Arrays.stream(argument.slots()).forEach(used::set);
                work += argument.slots().length;
            }
            work += all.get(slot - variables).operation().cost();
        }
        cost = work;
        int[] order = used.stream().toArray();
        UnaryOperator<Affine.Terms> renumbered = terms -> new Affine.Terms(
                Arrays.stream(terms.slots())
                        .map(slot -> Arrays.binarySearch(order, slot))
                        .toArray(),
                terms.weights());
        inputs = Arrays.stream(order).filter(slot -> slot < variables).toArray();
        steps = IntStream.range(inputs.length, order.length)
                .mapToObj(slot -> {
                    Graph.Step step = all.get(order[slot] - variables);
                    return new Graph.Step(
                            slot,
                            step.operation(),
                            step.constants(),
                            Arrays.stream(step.arguments()).map(renumbered).toArray(Affine.Terms[]::new));
                })
                .toArray(Graph.Step[]::new);
        result = renumbered.apply(wanted);
        slots = new double[order.length];
        arguments = Arrays.stream(steps).map(step -> step.constants().clone()).toArray(double[][]::new);
    }

    @Override
    public synchronized double valueAt(double[] values) {
        for (int k = 0; k < inputs.length; k++) {
            slots[k] = values[inputs[k]];
        }
        for (int s = 0; s < steps.length; s++) {
            Graph.Step step = steps[s];
            for (int k = 0; k < arguments[s].length; k++) {
                arguments[s][k] = sum(step.constants()[k], step.arguments()[k]);
            }
            double value = step.operation().apply(arguments[s]);
            slots[step.slot()] = Double.isInfinite(value) ? Double.NaN : value;
        }
        return sum(0, result);
    }

    private double sum(double constant, Affine.Terms terms) {
        double sum = constant;
        for (int k = 0; k < terms.slots().length; k++) {
            sum += terms.weights()[k] * slots[terms.slots()[k]];
        }
        return sum;
    }

    @Override
    public int cost() {
        return cost;
    }
}
