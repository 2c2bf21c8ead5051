package leeway.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import leeway.graph.Affine.Terms;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/**
 * Several formulas as one network, in which a step that they share stands once. Its nodes are the columns and then the
 * steps, in an order in which each follows what it reads. A formula that is not compiled is one step that reads every column.
 */
public final class Circuit {
    private final int columns;
    private final List<Graph.Step> steps = new ArrayList<>();
    private final IdentityHashMap<Graph.Step, Integer> nodes = new IdentityHashMap<>();

    public Circuit(int columns) {
        this.columns = columns;
    }

    /** A row's linear terms and its formula, if it has one, as one weighted sum of nodes. */
    public Terms add(Terms linear, @Nullable Formula formula) {
        return formula == null ? linear : linear.followedBy(add(formula));
    }

    /** Adds a formula, and gives it as a weighted sum of nodes. */
    public Terms add(Formula formula) {
        if (!(formula instanceof Tape tape)) {
            Terms[] every = IntStream.range(0, columns)
                    .mapToObj(j -> new Terms(new int[] {j}, new double[] {1}))
                    .toArray(Terms[]::new);
            Origin origin = formula instanceof Origin.Uncompiled uncompiled ? uncompiled.origin() : Origin.NONE;
            steps.add(
                    new Graph.Step(size(), opaque(formula), new double[columns], every, Meaning.Plain.UNKNOWN, origin));
            return new Terms(new int[] {size() - 1}, new double[] {1});
        }
        IntUnaryOperator node =
                slot -> tape.stepAt(slot) == null ? slot : Objects.requireNonNull(nodes.get(tape.stepAt(slot)));
        for (Graph.Step step : newStepsOf(tape)) {
            nodes.put(step, size());
            steps.add(step.renumbered(node));
        }
        return tape.wanted().renumbered(node);
    }

    /** In the graph's order. It looks no further back than the steps that are here already. */
    private Collection<Graph.Step> newStepsOf(Tape tape) {
        Map<Integer, Graph.Step> found = new TreeMap<>();
        Deque<Terms> waiting = new ArrayDeque<>(List.of(tape.wanted()));
        while (!waiting.isEmpty()) {
            for (int slot : waiting.pop().slots()) {
                Graph.Step step = tape.stepAt(slot);
                if (step != null && !nodes.containsKey(step) && found.put(slot, step) == null) {
                    waiting.addAll(List.of(step.arguments()));
                }
            }
        }
        return found.values();
    }

    private static Operation opaque(Formula formula) {
        return new Operation() {
            @Override
            public double apply(double[] arguments) {
                return formula.valueAt(arguments);
            }

            @Override
            public int cost() {
                return formula.cost();
            }
        };
    }

    /** The value of every node. Columns that the point lacks are 0. */
    public double[] valuesAt(double[] point) {
        double[] values = new double[size()];
        System.arraycopy(point, 0, values, 0, Math.min(columns, point.length));
        for (Graph.Step step : steps) {
            values[step.slot()] = step.valueOf(step.argumentsAt(values));
        }
        return values;
    }

    public int size() {
        return columns + steps.size();
    }

    public List<Graph.Step> steps() {
        return steps;
    }
}
