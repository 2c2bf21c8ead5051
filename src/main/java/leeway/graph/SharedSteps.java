package leeway.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import leeway.graph.Affine.Terms;
import leeway.runtime.Caps;

/**
 * All the steps of a graph, which its tapes share. A thousand rows along one chain would each copy and work out all of it
 * before them. So once the copies outgrow the graph, tapes read from one calculation of the whole.
 */
final class SharedSteps {
    /** The nodes at one point, as far as they have been asked for. */
    private static final class Calculation {
        double[] nodes = new double[0];
        int known;
    }

    private final int variables;
    private final List<Graph.Step> all;
    private final AtomicLong copied = new AtomicLong();

    /** A pool, so that each thread finds the point that it left. */
    private final Deque<Calculation> spare = new ArrayDeque<>();

    /** The list may still grow. */
    SharedSteps(int variables, List<Graph.Step> all) {
        this.variables = variables;
        this.all = all;
    }

    int variables() {
        return variables;
    }

    Graph.Step stepAt(int slot) {
        return all.get(slot - variables);
    }

    /** A formula as a row takes it. The terms are in rising order of slot, and so have the variables first. */
    Graph.Part part(Terms terms, double constant) {
        int[] slots = terms.slots();
        double[] weights = terms.weights();
        int linear = (int) Arrays.stream(slots).filter(slot -> slot < variables).count();
        Terms rest = new Terms(
                Arrays.copyOfRange(slots, linear, slots.length), Arrays.copyOfRange(weights, linear, slots.length));
        return new Graph.Part(
                Arrays.copyOf(slots, linear),
                Arrays.copyOf(weights, linear),
                constant,
                linear == slots.length ? null : new Tape(this, rest));
    }

    void noteCopied(int steps) {
        copied.addAndGet(steps);
    }

    boolean hasRoomForCopies() {
        return copied.get() < Caps.STEPS_COPIED_FREELY + (long) Caps.COPIES_OF_A_GRAPH * all.size();
    }

    /** The terms are in rising order of slot. */
    double valueAt(Terms wanted, double[] point) {
        Calculation calculation = borrowFor(point);
        int last = wanted.slots()[wanted.slots().length - 1];
        if (last >= calculation.nodes.length) {
            calculation.nodes = Arrays.copyOf(calculation.nodes, variables + all.size());
        }
        for (; calculation.known <= last; calculation.known++) {
            Graph.Step step = stepAt(calculation.known);
            calculation.nodes[step.slot()] = step.valueOf(step.argumentsAt(calculation.nodes));
        }
        double value = wanted.sum(0, calculation.nodes);
        giveBack(calculation);
        return value;
    }

    /** One that is at this point already, or else the one longest unused. */
    private synchronized Calculation borrowFor(double[] point) {
        for (Calculation calculation : spare) {
            if (Arrays.equals(calculation.nodes, 0, variables, point, 0, variables)) {
                spare.remove(calculation);
                return calculation;
            }
        }
        Calculation fresh = spare.size() < Caps.POINTS_KEPT_CALCULATED ? new Calculation() : spare.removeLast();
        if (fresh.nodes.length < variables) {
            fresh.nodes = new double[variables + all.size()];
        }
        System.arraycopy(point, 0, fresh.nodes, 0, variables);
        fresh.known = variables;
        return fresh;
    }

    private synchronized void giveBack(Calculation calculation) {
        spare.addFirst(calculation);
    }
}
