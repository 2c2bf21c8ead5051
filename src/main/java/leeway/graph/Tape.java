package leeway.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import leeway.graph.Affine.Terms;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/** The steps that one formula needs, in order, with slots of its own. Any number of threads may use it. */
public final class Tape implements Formula {
    private final class Workspace {
        final double[] slots = new double[inputs.length + steps.length];
        final double[][] arguments =
                Arrays.stream(steps).map(step -> step.constants().clone()).toArray(double[][]::new);
    }

    private final int variables;
    private final List<Graph.Step> all;
    private final Terms wanted;
    private final int[] inputs;
    private final int[] order;
    private final Graph.Step[] steps;
    private final Terms result;
    private final int cost;

    /** A pool, since a thread's own would outlive the search that made it. */
    private final Queue<Workspace> spare = new ConcurrentLinkedQueue<>();

    Tape(int variables, List<Graph.Step> all, Terms wanted) {
        this.variables = variables;
        this.all = all;
        this.wanted = wanted;
        BitSet used = new BitSet();
        Arrays.stream(wanted.slots()).forEach(used::set);
        int work = wanted.slots().length;
        for (int slot = used.length() - 1; slot >= variables; slot = used.previousSetBit(slot - 1)) {
            for (Terms argument : all.get(slot - variables).arguments()) {
                Arrays.stream(argument.slots()).forEach(used::set);
                work += argument.slots().length;
            }
            work += all.get(slot - variables).operation().cost();
        }
        cost = work;
        order = used.stream().toArray();
        inputs = Arrays.stream(order).filter(slot -> slot < variables).toArray();
        IntUnaryOperator own = slot -> Arrays.binarySearch(order, slot);
        steps = ownSteps().map(step -> step.renumbered(own)).toArray(Graph.Step[]::new);
        result = wanted.renumbered(own);
    }

    /** Minus the formula, which stays a tape if it is one. */
    public static Formula negated(Formula formula) {
        if (formula instanceof Tape tape) {
            return new Tape(
                    tape.variables,
                    tape.all,
                    new Terms(
                            tape.wanted.slots(),
                            Arrays.stream(tape.wanted.weights())
                                    .map(weight -> -weight)
                                    .toArray()));
        }
        return new Formula() {
            @Override
            public double valueAt(double[] values) {
                return -formula.valueAt(values);
            }

            @Override
            public int cost() {
                return formula.cost();
            }
        };
    }

    /** As the graph numbers them. */
    Stream<Graph.Step> ownSteps() {
        return Arrays.stream(order).skip(inputs.length).mapToObj(slot -> all.get(slot - variables));
    }

    Terms wanted() {
        return wanted;
    }

    /** Null for a slot that is a variable. */
    Graph.@Nullable Step stepAt(int slot) {
        return slot < variables ? null : all.get(slot - variables);
    }

    /** The variables that it reads. */
    public int[] inputs() {
        return inputs;
    }

    private Workspace forward(double[] values) {
        Workspace space = spare.poll();
        if (space == null) {
            space = new Workspace();
        }
        for (int k = 0; k < inputs.length; k++) {
            space.slots[k] = values[inputs[k]];
        }
        for (int s = 0; s < steps.length; s++) {
            Graph.Step step = steps[s];
            double[] arguments = space.arguments[s];
            for (int k = 0; k < arguments.length; k++) {
                arguments[k] = step.arguments()[k].sum(step.constants()[k], space.slots);
            }
            space.slots[step.slot()] = step.valueOf(arguments);
        }
        return space;
    }

    @Override
    public double valueAt(double[] values) {
        Workspace space = forward(values);
        double value = result.sum(0, space.slots);
        spare.add(space);
        return value;
    }

    /** The slope along each of its {@link #inputs}, by differentiation in reverse mode. One that is not finite counts as 0. */
    public double[] gradientAt(double[] values) {
        Workspace space = forward(values);
        double[] adjoints = new double[space.slots.length];
        result.spread(1, adjoints);
        for (int s = steps.length - 1; s >= 0; s--) {
            Graph.Step step = steps[s];
            for (int k = 0; adjoints[step.slot()] != 0 && k < step.arguments().length; k++) {
                if (step.arguments()[k].slots().length > 0) {
                    double slope = step.operation().partial(space.arguments[s], k, space.slots[step.slot()]);
                    step.arguments()[k].spread(Double.isFinite(slope) ? slope * adjoints[step.slot()] : 0, adjoints);
                }
            }
        }
        spare.add(space);
        return Arrays.copyOf(adjoints, inputs.length);
    }

    @Override
    public int cost() {
        return cost;
    }
}
