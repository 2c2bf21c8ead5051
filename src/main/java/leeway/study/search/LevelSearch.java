package leeway.study.search;

import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Solution;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;
import leeway.runtime.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Max-min under {@code min}. Straight memberships give Zimmermann's single programme. Any others are cut at a trial
 * level, which moves by Dinkelbach's rule and, where that is slow, by bisection.
 */
public final class LevelSearch {
    private static final double STEP = 2e-7;
    private static final int MOST_LEVELS = 60;

    private static final int ROUNDS_BEFORE_BISECTING = 5;

    /** A bound, or a plan, that falls short of a level by more than these has missed it. */
    private static final double PROVEN_SHORTFALL = 1e-11;

    private static final double FOUND_SHORTFALL = 1e-9;

    private LevelSearch() {}

    /** The programme that asks how far the rows fall short of a level. That shortfall is its last column. */
    public static Formulation shortOf(double level, Problem.MaxMin problem, double[] around) {
        boolean straight = problem.isStraight();
        Formulation formulation = new Formulation(problem);
        // Below membership 0 there is no plan, but a search among dips needs the slope there to find its way up.
        double most = problem.model().isLinear() ? level : Double.POSITIVE_INFINITY;
        int shortfall =
                formulation.addColumn(straight ? Column.auxiliary(level - 1, most) : Column.auxiliary(-1, 1), 1);
        double[] weights = problem.weights();
        for (int i = 0; i < weights.length; i++) {
            Row row = problem.model().rows().get(i);
            double needed = weights[i] > 0 && row.isSoft() ? Problem.MaxMin.needed(level, weights[i]) : -1;
            // A light row may need nothing at this level, but a straight one still follows it on from there.
            boolean follows = needed >= 0 || (straight && weights[i] > 0 && row.isSoft());
            if (!follows || !straight || row.threshold() != null || weights[i] < 1) {
                formulation.hold(i, Formulation.usedAtFloor(problem, i));
            }
            double used = straight ? 1 - needed : row.shape().usedAt(needed);
            for (Side side : follows ? row.relation().sides() : List.<Side>of()) {
                double weight = formulation.leeway(row, side, around) * usedPerLevel(row.shape(), needed) / weights[i];
                formulation.add(formulation.cut(i, side, used).plus(shortfall, -side.sign() * weight), i, used);
            }
        }
        return formulation;
    }

    /** Some shapes are level at an end, where this would be infinite; so it is measured a little way in. */
    private static double usedPerLevel(Shape shape, double level) {
        double middle = Math.max(1e-3, Math.min(1 - 1e-3, level));
        return shape == Shape.LINEAR ? 1 : (shape.usedAt(middle - 1e-5) - shape.usedAt(middle + 1e-5)) / 2e-5;
    }

    static CheckedResult solve(Problem.MaxMin problem, Solver solver, double @Nullable [] start, Deadline deadline) {
        if (problem.isStraight()) {
            return at(1, problem, solver, start);
        }
        CheckedResult best = CheckedResult.NONE;
        double level = 0.5;
        double missed = 1;
        double provenMissed = 1;
        boolean unconfirmed = false;
        for (int round = 0; round < MOST_LEVELS && (round == 0 || !deadline.isUp()); round++) {
            CheckedResult result = at(level, problem, solver, round == 0 ? start : best.values());
            if (round == 0 && result.solution() instanceof Solution.Infeasible) {
                // The shortfall is capped, so only at level 0 does this prove that there is no plan.
                level = 0;
                result = at(level, problem, solver, start);
            }
            if (result.values() == null) {
                best = round == 0 ? result : best;
                break;
            }
            missed = lowestMissed(missed, level, -result.loss(problem));
            if (result.bound() > -level + PROVEN_SHORTFALL && level < provenMissed) {
                provenMissed = level;
                unconfirmed = result.solution().unconfirmed();
            }
            best = best.orBetter(result, problem);
            double reached = -best.loss(problem);
            missed = reached > missed ? provenMissed : missed;
            if (missed - reached <= 1.5 * STEP) {
                break;
            }
            level = nextLevel(round, reached, missed);
        }
        return best.withBound(provenMissed < 1 ? -provenMissed : Double.NEGATIVE_INFINITY, unconfirmed);
    }

    private static double lowestMissed(double missed, double level, double reached) {
        return reached < level - FOUND_SHORTFALL ? level : missed;
    }

    /** Just above what was reached, as Dinkelbach has it. If that is slow, every other round bisects. */
    private static double nextLevel(int round, double reached, double missed) {
        return round >= ROUNDS_BEFORE_BISECTING && round % 2 == 1 ? (reached + missed) / 2 : reached + STEP;
    }

    private static CheckedResult at(double level, Problem.MaxMin problem, Solver solver, double @Nullable [] start) {
        double[] around = start == null ? new double[problem.model().variables().size()] : start;
        return CheckedResult.of(
                problem,
                solver.solve(shortOf(level, problem, around).programme(), start),
                shortfall -> shortfall - level);
    }
}
