package leeway.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.model.Relation;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.runtime.Budget;

/** Finds the rate of an edit by typing in a small one and solving again. It serves where duals tell only a part. */
final class ProbedPrices {
    /** The edit, as a share of its cell's scale. */
    private static final double STEP = 1e-5;

    /** A result that moves by less than this share has not moved. */
    private static final double STILL = 2e-10;

    /** A satisfaction that moves this far on so small an edit has jumped. */
    private static final double JUMP = 0.02;

    /** A difference over a step is good for no more digits. */
    private static final MathContext DIGITS = new MathContext(4);

    private final Slacks slacks;
    private final Reruns reruns;
    private final Problem problem;

    ProbedPrices(Slacks slacks, Reruns reruns) {
        this.slacks = slacks;
        this.reruns = reruns;
        problem = slacks.problem();
    }

    /** Empty if they cannot all be had in the time, which cuts the budget short, or if the model gives no proven plan again. */
    Optional<Map<Edit, Rate>> of(List<Edit> edits, Budget budget) {
        Map<Edit, Rate> rates = new HashMap<>();
        OptionalDouble before = OptionalDouble.empty();
        for (Edit edit : edits) {
            if (budget.cutoff() != null || reruns.wouldOverrun(edits.size() - rates.size(), budget)) {
                budget.noteCutShort();
                return Optional.empty();
            } else if (rates.isEmpty()) {
                // The plan on show may be the annealer's, which is too far from the optimum for so small a difference.
                before = reruns.result(List.of(edit.times(0)), problem, budget);
            }
            if (before.isEmpty()) {
                return Optional.empty();
            }
            rates.put(edit, new Rate(rate(edit, before.getAsDouble(), budget), null));
        }
        return !edits.isEmpty() && budget.cutoff() != null ? Optional.empty() : Optional.of(rates);
    }

    /** Whether the result stays as it is when all of these Bounds are loosened at once. Their steps differ, lest gains and losses cancel. */
    boolean gainNothingTogether(List<Input> bounds, Budget budget) {
        if (reruns.wouldOverrun(2, budget)) {
            return false;
        }
        Random uneven = new Random(1);
        List<Edit> edits = new ArrayList<>();
        for (Input bound : bounds) {
            double step = STEP * reruns.retyping().scale(bound) * (1 + uneven.nextDouble());
            edits.add(Edit.unit(bound).times(slacks.bindingSide(bound).sign() * step));
        }
        double before = reruns.result(List.of(), problem, budget).orElse(Double.NaN);
        double after = reruns.result(edits, problem, budget).orElse(Double.NaN);
        return isStill(after - before, before);
    }

    private static boolean isStill(double change, double before) {
        return Math.abs(change) <= STILL * Math.max(1, Math.abs(before));
    }

    private double rate(Edit edit, double before, Budget budget) {
        Input input = edit.input();
        double step = STEP * reruns.retyping().scale(input);
        if (input.kind() == Input.Kind.DEVIATION) {
            return slope(edit, step, before, budget);
        }
        double looser = slacks.bindingSide(input).sign() * step;
        double slope = slope(edit, looser, before, budget);
        boolean isEquation = problem.model().rows().get(input.firstRow()).relation() == Relation.EQUAL;
        return isEquation && Double.isNaN(slope) ? slope(edit, -looser, before, budget) : slope;
    }

    /** NaN if there is none. */
    private double slope(Edit edit, double step, double before, Budget budget) {
        double change =
                reruns.result(List.of(edit.times(step)), problem, budget).orElse(Double.NaN) - before;
        if (Double.isNaN(change) || (problem instanceof MaxMin && Math.abs(change) > JUMP)) {
            return Double.NaN;
        } else if (isStill(change, before)) {
            return 0;
        }
        return BigDecimal.valueOf(change / step).round(DIGITS).doubleValue();
    }
}
