package leeway.workbook.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/** The non-linear steps of a model's formulas. Each is compiled once, however many cells use it. */
final class Graph {
    /** Works out one step from the slots before it. NaN stands for an error value. */
    @FunctionalInterface
    interface Operation {
        double apply(Affine[] arguments, double[] slots);
    }

    private record Step(int slot, Operation operation, Affine[] arguments) {}

    private final int variables;
    private final List<Step> steps = new ArrayList<>();
    private double[] slots = new double[0];

    Graph(int variables) {
        this.variables = variables;
    }

    Affine apply(Operation operation, List<Affine> arguments) {
        Affine[] operands = arguments.toArray(Affine[]::new);
        if (arguments.stream().allMatch(Affine::isConstant)) {
            return Affine.of(operation.apply(operands, slots));
        }
        steps.add(new Step(variables + steps.size(), operation, operands));
        return Affine.slot(variables + steps.size() - 1);
    }

    boolean isLinear(Affine value) {
        return Arrays.stream(value.slots()).allMatch(slot -> slot < variables);
    }

    Affine product(Affine left, Affine right) {
        if (left.isConstant() || right.isConstant()) {
            Affine product = left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
            boolean vanishes =
                    isLinear(product) && Arrays.stream(product.weights()).allMatch(weight -> weight == 0);
            return vanishes ? Affine.of(product.constant()) : product;
        }
        return apply((a, at) -> a[0].at(at) * a[1].at(at), List.of(left, right));
    }

    /** The weight of each variable. */
    double[] linearPart(Affine value) {
        double[] weights = new double[variables];
        for (int k = 0; k < value.slots().length && value.slots()[k] < variables; k++) {
            weights[value.slots()[k]] = value.weights()[k];
        }
        return weights;
    }

    /** What is left without the constant and the variables' own terms; null if nothing is. */
    @Nullable
    Formula nonLinearPart(Affine value) {
        int first = (int)
                Arrays.stream(value.slots()).filter(slot -> slot < variables).count();
        int end = value.slots().length;
        return first == end
                ? null
                : new Tape(new Affine(
                        0,
                        Arrays.copyOfRange(value.slots(), first, end),
                        Arrays.copyOfRange(value.weights(), first, end)));
    }

    /** The steps that one formula needs, in order. */
    private final class Tape implements Formula {
        private final Affine result;
        private final int[] inputs;
        private final Step[] needed;
        private final int cost;

        Tape(Affine result) {
            this.result = result;
            BitSet used = new BitSet();
            Arrays.stream(result.slots()).forEach(used::set);
            int work = result.slots().length;
            for (int slot = used.length() - 1; slot >= variables; slot = used.previousSetBit(slot - 1)) {
                for (Affine argument : steps.get(slot - variables).arguments()) {
                    Arrays.stream(argument.slots()).forEach(used::set);
                    work += argument.slots().length;
                }
                work += 5;
            }
            cost = work;
            inputs = used.stream().filter(slot -> slot < variables).toArray();
            needed = used.stream()
                    .filter(slot -> slot >= variables)
                    .mapToObj(slot -> steps.get(slot - variables))
                    .toArray(Step[]::new);
            slots = new double[variables + steps.size()];
        }

        @Override
        public double valueAt(double[] values) {
            synchronized (Graph.this) {
                double[] at = slots;
                for (int input : inputs) {
                    at[input] = values[input];
                }
                for (Step step : needed) {
                    double value = step.operation().apply(step.arguments(), at);
                    at[step.slot()] = Double.isInfinite(value) ? Double.NaN : value;
                }
                return result.at(at);
            }
        }

        @Override
        public int cost() {
            return cost;
        }
    }
}
