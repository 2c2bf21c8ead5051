package leeway.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntUnaryOperator;
import leeway.graph.Affine.Terms;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/** The steps that one formula needs, in order, with slots of its own. Any number of threads may use it. */
public final class Tape implements Formula {
    /** Its own steps, renumbered. They are sorted out when first needed, since many rows may hang on one long chain. */
    private static final class Compiled {
        final int[] inputs;
        final Graph.Step[] steps;
        final Terms result;
        final int cost;

        /** A pool, since a thread's own would outlive the search that made it. */
        final Queue<Workspace> spare = new ConcurrentLinkedQueue<>();

        Compiled(SharedSteps shared, Terms wanted) {
            int variables = shared.variables();
            BitSet used = new BitSet();
            Arrays.stream(wanted.slots()).forEach(used::set);
            int work = wanted.slots().length;
            for (int slot = used.length() - 1; slot >= variables; slot = used.previousSetBit(slot - 1)) {
                for (Terms argument : shared.stepAt(slot).arguments()) {
                    Arrays.stream(argument.slots()).forEach(used::set);
                    work += argument.slots().length;
                }
                work += shared.stepAt(slot).operation().cost();
            }
            cost = work;
            int[] order = used.stream().toArray();
            inputs = Arrays.stream(order).filter(slot -> slot < variables).toArray();
            IntUnaryOperator own = slot -> Arrays.binarySearch(order, slot);
            steps = Arrays.stream(order)
                    .skip(inputs.length)
                    .mapToObj(slot -> shared.stepAt(slot).renumbered(own))
                    .toArray(Graph.Step[]::new);
            result = wanted.renumbered(own);
            shared.noteCopied(steps.length);
        }

        Workspace forward(double[] values) {
            Workspace space = spare.poll();
            if (space == null) {
                space = new Workspace(
                        new double[inputs.length + steps.length],
                        Arrays.stream(steps)
                                .map(step -> step.constants().clone())
                                .toArray(double[][]::new));
            }
            for (int k = 0; k < inputs.length; k++) {
                space.slots[k] = values[inputs[k]];
            }
            for (int s = 0; s < steps.length; s++) {
                Graph.Step step = steps[s];
                double[] arguments = space.arguments[s];
                step.fillArguments(space.slots, arguments);
                space.slots[step.slot()] = step.valueOf(arguments);
            }
            return space;
        }
    }

    private record Workspace(double[] slots, double[][] arguments) {}

    private final SharedSteps shared;
    private final Terms wanted;

    /** Two threads may each make one, and either will do. */
    private volatile @Nullable Compiled compiled;

    Tape(SharedSteps shared, Terms wanted) {
        this.shared = shared;
        this.wanted = wanted;
    }

    private Compiled compiled() {
        Compiled known = compiled;
        if (known == null) {
            known = new Compiled(shared, wanted);
            compiled = known;
        }
        return known;
    }

    /** Minus the formula, which stays a tape if it is one. */
    public static Formula negated(Formula formula) {
        if (formula instanceof Tape tape) {
            return new Tape(
                    tape.shared,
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

    Terms wanted() {
        return wanted;
    }

    /** Null for a slot that is a variable. */
    Graph.@Nullable Step stepAt(int slot) {
        return slot < shared.variables() ? null : shared.stepAt(slot);
    }

    /** Whether its steps cancel, so that it is 0 wherever it has a value. */
    boolean cancels() {
        return Arrays.stream(wanted.weights()).allMatch(weight -> weight == 0);
    }

    /** The variables that it reads. */
    public int[] inputs() {
        return compiled().inputs;
    }

    @Override
    public double valueAt(double[] values) {
        if (compiled == null && !shared.hasRoomForCopies()) {
            return shared.valueAt(wanted, values);
        }
        Compiled own = compiled();
        Workspace space = own.forward(values);
        double value = own.result.sum(0, space.slots);
        own.spare.add(space);
        return value;
    }

    /** The slope along each of its {@link #inputs}, by differentiation in reverse mode. One that is not finite counts as 0. */
    public double[] gradientAt(double[] values) {
        Compiled own = compiled();
        Workspace space = own.forward(values);
        double[] adjoints = new double[space.slots.length];
        own.result.spread(1, adjoints);
        for (int s = own.steps.length - 1; s >= 0; s--) {
            Graph.Step step = own.steps[s];
            for (int k = 0; adjoints[step.slot()] != 0 && k < step.arguments().length; k++) {
                if (step.arguments()[k].slots().length > 0) {
                    double slope = step.operation().partial(space.arguments[s], k, space.slots[step.slot()]);
                    step.arguments()[k].spread(Double.isFinite(slope) ? slope * adjoints[step.slot()] : 0, adjoints);
                }
            }
        }
        own.spare.add(space);
        return Arrays.copyOf(adjoints, own.inputs.length);
    }

    @Override
    public int cost() {
        return compiled().cost;
    }
}
