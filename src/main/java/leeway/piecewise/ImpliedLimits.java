package leeway.piecewise;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import leeway.crisp.Programme;
import leeway.graph.Affine;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.graph.Meaning;
import leeway.numeric.ExactSum;
import leeway.numeric.Residual;
import leeway.piecewise.node.AxisKey;
import leeway.piecewise.node.Decimals;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Leaf;
import leeway.piecewise.node.Sum;

/**
 * The range that every plan gives to each column and each step, from the columns' own limits and from the rows. Every big
 * M comes from here. A row limits each of its terms to what the others leave (Savelsbergh, 1994).
 */
final class ImpliedLimits {
    private static final int SWEEPS = 6;

    /** A limit has moved much if it has cut off this share of its range. */
    private static final double MUCH = 0.05;

    /** A sum of the circuit's nodes, and the range that it must keep. */
    record Row(Affine.Terms terms, Interval range) {}

    private final Programme programme;
    private final Interval[] ranges;
    private final Map<AxisKey, Interval> rowRanges = new HashMap<>();
    private final Map<Affine.Terms, Row> impliedRows = new LinkedHashMap<>();
    private boolean movedMuch;

    /** At first, the columns' own limits alone. */
    ImpliedLimits(Programme programme, Circuit circuit) {
        this.programme = programme;
        ranges = new Interval[circuit.size()];
        Arrays.setAll(
                ranges,
                slot -> slot < programme.width()
                        ? new Interval(programme.low(slot), programme.high(slot))
                        : Interval.ALL);
    }

    Interval of(int slot) {
        return ranges[slot];
    }

    Map<AxisKey, Interval> rowRanges() {
        return rowRanges;
    }

    /** What narrowed the steps inside a MAX or the like. They must be written, since the MAX may now have dropped out. */
    Collection<Row> impliedRows() {
        return impliedRows.values();
    }

    /** Narrows the ranges by the rows, given what the formulas can come to so far. Returns whether any moved much. */
    boolean narrow(List<Row> rows, Circuit circuit, StepSums formulas) {
        int knownAxes = rowRanges.size();
        boolean any = false;
        movedMuch = true;
        for (int sweep = 0; sweep < SWEEPS && movedMuch; sweep++) {
            movedMuch = false;
            rows.forEach(row -> narrowBy(row, formulas));
            for (int s = circuit.steps().size() - 1; s >= 0; s--) {
                narrowArguments(circuit.steps().get(s), formulas);
            }
            any |= movedMuch;
        }
        rows.forEach(row -> noteAxis(row, formulas));
        return any || rowRanges.size() > knownAxes;
    }

    /** What holds a MAX down holds each of its arguments down. */
    private void narrowArguments(Graph.Step step, StepSums formulas) {
        Interval own = ranges[step.slot()];
        Interval allowed = Interval.ALL;
        if (step.meaning() == Meaning.Plain.GREATEST) {
            allowed = new Interval(Double.NEGATIVE_INFINITY, own.high());
        } else if (step.meaning() == Meaning.Plain.LEAST) {
            allowed = new Interval(own.low(), Double.POSITIVE_INFINITY);
        } else if (step.meaning() == Meaning.Plain.ABSOLUTE) {
            allowed = new Interval(-own.high(), own.high());
        }
        for (int k = 0; k < step.arguments().length && !allowed.equals(Interval.ALL); k++) {
            if (Double.isFinite(step.constants()[k])) {
                Row implied = new Row(step.arguments()[k], allowed.plus(Interval.of(-step.constants()[k])));
                narrowBy(implied, formulas);
                if (readsAStep(implied)) {
                    impliedRows.put(implied.terms(), implied);
                }
            }
        }
    }

    private void narrowBy(Row row, StepSums formulas) {
        narrowBy(row.terms(), 1, row.range().high(), formulas);
        narrowBy(row.terms(), -1, -row.range().low(), formulas);
    }

    /** Narrows by {@code sign × terms ≤ limit}. */
    private void narrowBy(Affine.Terms terms, int sign, double limit, StepSums formulas) {
        if (Math.abs(limit) > Interval.LARGEST) {
            return;
        }
        int[] slots = terms.slots();
        double[] leasts = new double[slots.length];
        ExactSum spare = new ExactSum().add(limit);
        double size = Math.abs(limit);
        int unlimitedTerms = 0;
        for (int k = 0; k < slots.length; k++) {
            leasts[k] = formulas.rangeOf(slots[k])
                    .within(ranges[slots[k]])
                    .times(sign * terms.weights()[k])
                    .low();
            if (Double.isFinite(leasts[k])) {
                spare.add(-leasts[k]);
                size = Math.max(size, Math.abs(leasts[k]));
            } else {
                unlimitedTerms++;
            }
        }
        for (int k = 0; k < slots.length; k++) {
            double weight = sign * terms.weights()[k];
            boolean isLimited = Double.isFinite(leasts[k]);
            if (weight != 0 && unlimitedTerms == (isLimited ? 0 : 1)) {
                double room = Decimals.cleaned(spare.value() + (isLimited ? leasts[k] : 0), size);
                limit(slots[k], room / weight, weight > 0);
            }
        }
    }

    private void limit(int slot, double bound, boolean isUpper) {
        Interval old = ranges[slot];
        boolean narrows = isUpper ? bound < old.high() : bound > old.low();
        if (!narrows || Math.abs(bound) > Interval.LARGEST) {
            return;
        }
        double end = isUpper ? upperEnd(slot, bound) : -upperEnd(slot, -bound);
        ranges[slot] = old.within(isUpper ? new Interval(old.low(), end) : new Interval(end, old.high()));
        double cutOff = isUpper ? old.high() - ranges[slot].high() : ranges[slot].low() - old.low();
        movedMuch |= Double.isInfinite(cutOff) || cutOff > MUCH * (old.high() - old.low());
    }

    /** A whole number may miss a row by what the recheck allows. */
    private double upperEnd(int slot, double bound) {
        if (slot < programme.width() && programme.columns().get(slot).whole()) {
            return Math.floor(bound + Residual.ABSOLUTE * Math.max(1, Math.abs(bound)));
        }
        return Decimals.tidy(bound);
    }

    /** Notes the range that a linear row gives to the sum of its variables. */
    private void noteAxis(Row row, StepSums formulas) {
        if (readsAStep(row)) {
            return;
        }
        Sum all = formulas.of(row.terms(), 0).sum();
        Sum variables = all.only(node -> !((Leaf) node).isAuxiliary());
        if (variables.terms().size() > 1) {
            Interval range = row.range().plus(all.minus(variables).range().times(-1));
            rowRanges.merge(variables.axisKey(), range.times(1 / variables.scale()), Interval::within);
        }
    }

    private boolean readsAStep(Row row) {
        return Arrays.stream(row.terms().slots()).anyMatch(slot -> slot >= programme.width());
    }
}
