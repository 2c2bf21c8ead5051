package leeway.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import leeway.graph.Affine.Terms;

/**
 * A circuit near one point, without its jumps. Each comparison, lookup or rounding keeps the value that it has there, and
 * gives a fence within which that is true.
 */
public final class SmoothPiece {
    /** A sum of the circuit's nodes, the ends between which it must stay, and its {@code room} as a share of its size. */
    public record Fence(Terms sum, double low, double high, double room) {}

    /** An edge may itself belong to the other side, so a fence stands short of it by this share. */
    private static final double CLEARANCE = 1e-8;

    private final SharedSteps shared;
    private final double[] values;
    private final BitSet movable;
    private final List<Graph.Step> steps = new ArrayList<>();
    private final List<Fence> fences = new ArrayList<>();

    /** Only the {@code fractional} columns are going to move. */
    public SmoothPiece(Circuit circuit, double[] point, int[] fractional) {
        shared = new SharedSteps(circuit.size() - circuit.steps().size(), steps);
        values = circuit.valuesAt(point);
        movable = new BitSet();
        Arrays.stream(fractional).forEach(movable::set);
        for (Graph.Step step : circuit.steps()) {
            boolean moves = Arrays.stream(step.arguments()).anyMatch(this::moves);
            if (moves && !addFences(step)) {
                movable.set(step.slot());
                steps.add(step);
            } else {
                steps.add(frozen(step));
            }
        }
    }

    public List<Fence> fences() {
        return fences;
    }

    /** A sum of the circuit's nodes, as a row takes it. */
    public Graph.Part part(Terms ofNodes) {
        return shared.part(ofNodes.sorted(), 0);
    }

    private boolean moves(Terms argument) {
        return Arrays.stream(argument.slots()).anyMatch(movable::get);
    }

    private Graph.Step frozen(Graph.Step step) {
        double[] value = {values[step.slot()]};
        return new Graph.Step(
                step.slot(),
                Operations.IDENTITY,
                value,
                new Terms[] {Terms.NONE},
                Meaning.Plain.UNKNOWN,
                step.origin());
    }

    /** Returns whether the step is one that only jumps. */
    private boolean addFences(Graph.Step step) {
        double[] given = step.argumentsAt(values);
        if (step.meaning() == Meaning.Plain.COMPARISON && given.length == 2) {
            Terms right = step.arguments()[1];
            Terms less = new Terms(
                    right.slots(),
                    Arrays.stream(right.weights()).map(weight -> -weight).toArray());
            double constant = step.constants()[0] - step.constants()[1];
            double[] ends = endsOfLevel(new double[] {given[1]}, step, given, 0);
            addFence(step.arguments()[0].followedBy(less), constant + given[1], ends, given[0]);
        } else if (step.meaning() instanceof Meaning.Steps known) {
            for (int k = 0; k < given.length; k++) {
                addFence(
                        step.arguments()[k], step.constants()[k], endsOfLevel(known.edges(), step, given, k), given[k]);
            }
        } else if (step.meaning() instanceof Meaning.Rounding rounding) {
            double half = Math.abs(rounding.unit().applyAsDouble(given)) / 2;
            double[] edges = IntStream.rangeClosed(-5, 5)
                    .mapToDouble(k -> (Math.rint(given[0] / half) + k) * half)
                    .toArray();
            addFence(step.arguments()[0], step.constants()[0], endsOfLevel(edges, step, given, 0), given[0]);
        } else {
            return false;
        }
        return true;
    }

    /** The nearest edges, below and above one argument, past which the step has another value. */
    private static double[] endsOfLevel(double[] edges, Graph.Step step, double[] given, int argument) {
        double[] ends = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        double level = step.valueOf(given);
        double[] probe = given.clone();
        for (double edge : edges) {
            probe[argument] = edge - clearance(edge);
            if (edge <= given[argument] && step.valueOf(probe) != level) {
                ends[0] = edge + clearance(edge);
            }
            probe[argument] = edge + clearance(edge);
            if (edge >= given[argument] && step.valueOf(probe) != level) {
                ends[1] = Math.min(ends[1], edge - clearance(edge));
            }
        }
        return ends[0] <= ends[1] ? ends : new double[] {given[argument], given[argument]};
    }

    private static double clearance(double edge) {
        return CLEARANCE * Math.max(1, Math.abs(edge));
    }

    private void addFence(Terms sum, double constant, double[] ends, double value) {
        double room = Math.min(value - ends[0], ends[1] - value) / Math.max(1, Math.abs(value));
        if (moves(sum) && Double.isFinite(room)) {
            fences.add(new Fence(sum, ends[0] - constant, ends[1] - constant, room));
        }
    }
}
