package leeway.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import leeway.graph.Affine.Terms;
import leeway.model.Model;
import leeway.model.Row;

/**
 * Finds the steps of some formulas that a plan leaves within rounding of a jump, where another spreadsheet may take the
 * other side. A plan of short decimals that is exactly on an edge is safe: 100 is at least 100 everywhere.
 */
public final class Edges {
    /** Spreadsheets agree on about 15 digits of a sum's largest term. This leaves a clear distance. */
    private static final MathContext SAFE_DIGITS = new MathContext(12);

    private static final double CLEAR = 1e-12;

    /** A smooth step moves half as far for half the nudge. One that moves more than this share has jumped. */
    private static final double JUMP = 0.75;

    private static final double STILL = 1e-10;

    private static final Set<Meaning> WITHOUT_JUMPS = Set.of(
            Meaning.Plain.GREATEST,
            Meaning.Plain.LEAST,
            Meaning.Plain.ABSOLUTE,
            Meaning.Plain.PRODUCT,
            Meaning.Plain.SELECT,
            Meaning.Plain.SUBTOTAL,
            Meaning.Plain.ERROR_TEST);

    private final Circuit circuit;
    private final int variables;
    private final BitSet fractional = new BitSet();

    /** Formulas that are not compiled are passed over. */
    public Edges(Model model) {
        variables = model.variables().size();
        circuit = new Circuit(variables);
        for (Row row : model.rows()) {
            if (row.leftSide().formula() instanceof Tape tape) {
                circuit.add(tape);
            }
        }
        for (int j = 0; j < variables; j++) {
            fractional.set(j, !model.variables().get(j).whole());
        }
    }

    /** The nodes of those steps, the earliest first. */
    public List<Integer> tooNear(double[] plan) {
        double[] values = circuit.valuesAt(plan);
        BitSet ragged = new BitSet();
        fractional.stream().filter(j -> shortened(plan[j]) != plan[j]).forEach(ragged::set);
        BitSet movable = (BitSet) fractional.clone();
        List<Integer> near = new ArrayList<>();
        for (Graph.Step step : circuit.steps()) {
            ragged.set(step.slot(), reads(step, ragged) && shortened(values[step.slot()]) != values[step.slot()]);
            movable.set(step.slot(), reads(step, movable));
            if (movable.get(step.slot())
                    && !WITHOUT_JUMPS.contains(step.meaning())
                    && isTooNear(step, values, ragged)) {
                near.add(step.slot());
            }
        }
        return near;
    }

    /** The fractional variables that a node is worked out from. */
    public int[] variablesBehind(int node) {
        BitSet behind = new BitSet();
        behind.set(node);
        for (int slot = node; slot >= variables; slot = behind.previousSetBit(slot - 1)) {
            for (Terms argument : circuit.steps().get(slot - variables).arguments()) {
                Arrays.stream(argument.slots()).forEach(behind::set);
            }
        }
        behind.and(fractional);
        return behind.stream().toArray();
    }

    private static boolean reads(Graph.Step step, BitSet nodes) {
        return Arrays.stream(step.arguments()).anyMatch(argument -> reads(argument, nodes));
    }

    private static boolean reads(Terms argument, BitSet nodes) {
        return Arrays.stream(argument.slots()).anyMatch(nodes::get);
    }

    private static boolean isTooNear(Graph.Step step, double[] values, BitSet ragged) {
        double[] arguments = step.argumentsAt(values);
        double here = values[step.slot()];
        for (int k = 0; k < arguments.length && !Double.isNaN(here); k++) {
            double size = largestTerm(step, k, values);
            if (step.arguments()[k].slots().length == 0 || !(size > 0 && Double.isFinite(size))) {
                continue;
            }
            boolean isBesideAJump = jumps(step, arguments, k, CLEAR * size) || jumps(step, arguments, k, -CLEAR * size);
            if (isBesideAJump && (reads(step.arguments()[k], ragged) || !isSafeOnTheEdge(step, arguments, k, size))) {
                return true;
            }
        }
        return false;
    }

    /** Spreadsheets forgive the last digits in a comparison or a rounding, but not in a lookup or a remainder. */
    private static boolean isSafeOnTheEdge(Graph.Step step, double[] arguments, int k, double size) {
        double typed = asTyped(arguments[k], size);
        if (step.meaning() == Meaning.Plain.COMPARISON || step.meaning() instanceof Meaning.Rounding) {
            return valueWith(step, arguments, k, typed) == step.valueOf(arguments);
        }
        return typed == arguments[k];
    }

    private static double largestTerm(Graph.Step step, int argument, double[] values) {
        Terms terms = step.arguments()[argument];
        double largest = Math.abs(step.constants()[argument]);
        for (int k = 0; k < terms.slots().length; k++) {
            largest = Math.max(largest, Math.abs(terms.weights()[k] * values[terms.slots()[k]]));
        }
        return largest;
    }

    private static boolean jumps(Graph.Step step, double[] arguments, int k, double nudge) {
        double here = step.valueOf(arguments);
        double near = Math.abs(valueWith(step, arguments, k, arguments[k] + nudge) - here);
        double far = Math.abs(valueWith(step, arguments, k, arguments[k] + 2 * nudge) - here);
        return Double.isNaN(near) || (near > JUMP * far && near > STILL * Math.abs(here));
    }

    private static double valueWith(Graph.Step step, double[] arguments, int k, double value) {
        double[] changed = arguments.clone();
        changed[k] = value;
        return step.valueOf(changed);
    }

    /** What a sum of terms of some size comes to in decimals: 0, and not 5.6e-17, for 3 × 0.1 − 0.3. */
    private static double asTyped(double sum, double size) {
        int decimals = SAFE_DIGITS.getPrecision() - 1 - (int) Math.floor(Math.log10(size));
        return BigDecimal.valueOf(sum)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** The nearest short decimal. */
    public static double shortened(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(SAFE_DIGITS).doubleValue()
                : value;
    }
}
