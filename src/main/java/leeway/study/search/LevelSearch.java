package leeway.study.search;

import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Max-min under {@code min}.
 *
 * <p>Straight memberships give Zimmermann's (1978) single programme, in which the satisfaction is one more column. Curved
 * shapes, fuzzy coefficients and ratios are linear only when they are cut at a fixed level. So each round cuts the rows at a trial
 * level and makes their shortfall least, which gives a plan and shows whether the level can be reached. The next level
 * lies just above the best plan, as in Dinkelbach's (1967) method. Where that is slow, every other round bisects.
 */
public final class LevelSearch {
    private static final double FIRST_LEVEL = 0.5;
    private static final int MOST_LEVELS = 60;

    private static final int ROUNDS_BEFORE_BISECTING = 5;

    private static final double WAY_IN = 1e-3;
    private static final double SLOPE_STEP = 1e-5;

    private static final Column NEAR_A_TRIAL = Column.auxiliary(-1, 1);

    private LevelSearch() {}

    /** The programme that asks how far the rows fall short of a level. That shortfall is its last column. */
    public static Formulation shortOf(double level, Problem.MaxMin problem, double[] around) {
        boolean straight = problem.isStraight();
        return shortOf(level, problem, around, straight ? Column.auxiliary(level - 1, level) : NEAR_A_TRIAL, straight);
    }

    private static Formulation shortOf(
            double level, Problem.MaxMin problem, double[] around, Column column, boolean straight) {
        Formulation formulation = new Formulation(problem);
        int shortfall = formulation.addColumn(column, 1);
        double[] weights = problem.weights();
        for (int i = 0; i < weights.length; i++) {
            Row row = problem.model().rows().get(i);
            boolean counts = weights[i] > 0 && row.isSoft();
            double needed = counts ? Problem.MaxMin.needed(level, weights[i]) : 0;
            // A light row may need nothing at this level, but a straight one still follows it on from there.
            boolean follows = counts && (straight || needed >= 0);
            boolean shortfallKeepsFloor = follows && straight && row.threshold() == null && weights[i] == 1;
            if (!shortfallKeepsFloor) {
                formulation.hold(i, Formulation.usedAtFloor(problem, i));
            }
            if (!follows) {
                continue;
            }
            double used = straight ? 1 - needed : row.shape().usedAt(needed);
            for (Side side : row.relation().sides()) {
                double weight = formulation.leeway(row, side, around) * usedPerLevel(row.shape(), needed) / weights[i];
                formulation.add(formulation.cut(i, side, used).plus(shortfall, -side.sign() * weight), i, used);
            }
        }
        return formulation;
    }

    /** Some shapes are level at an end, where this would be infinite; so it is measured a little way in. */
    private static double usedPerLevel(Shape shape, double level) {
        if (shape == Shape.LINEAR) {
            return 1;
        }
        double middle = Math.max(WAY_IN, Math.min(1 - WAY_IN, level));
        return (shape.usedAt(middle - SLOPE_STEP) - shape.usedAt(middle + SLOPE_STEP)) / (2 * SLOPE_STEP);
    }

    static CheckedResult solve(Problem.MaxMin problem, Solver solver, double @Nullable [] start, Budget budget) {
        if (problem.isStraight()) {
            // Below membership 0 there is no plan, but a search among dips needs the slope there to find its way up.
            double most = problem.model().isLinear() || solver.isExact() ? 1 : Double.POSITIVE_INFINITY;
            Programme single = shortOf(1, problem, around(problem, start), Column.auxiliary(0, most), true)
                    .programme();
            if (solver.takesAsItIs(single)) {
                return CheckedResult.of(problem, solver.solve(single, start), shortfall -> shortfall - 1);
            }
        }
        double level = FIRST_LEVEL;
        CheckedResult result = at(level, problem, solver, start);
        if (result.solution() instanceof Solution.Infeasible) {
            // The shortfall is capped, so only at level 0 does this prove that there is no plan.
            level = 0;
            result = at(level, problem, solver, start);
        }
        if (result.values() == null) {
            return result;
        }

        LevelBracket bracket = new LevelBracket(problem);
        bracket.narrow(level, result);
        for (int round = 0; round + 1 < MOST_LEVELS && !bracket.isClosed() && !budget.isUp(); round++) {
            boolean bisects = round >= ROUNDS_BEFORE_BISECTING && round % 2 == 1;
            level = bisects ? bracket.middle() : bracket.justAboveBest();
            result = at(level, problem, solver, bracket.bestPlan());
            if (result.values() == null) {
                break;
            }
            bracket.narrow(level, result);
        }
        return bracket.result();
    }

    private static CheckedResult at(double level, Problem.MaxMin problem, Solver solver, double @Nullable [] start) {
        Programme trial = shortOf(level, problem, around(problem, start), NEAR_A_TRIAL, false)
                .programme();
        return CheckedResult.of(problem, solver.solve(trial, start), shortfall -> shortfall - level);
    }

    private static double[] around(Problem problem, double @Nullable [] start) {
        return start == null ? new double[problem.model().variables().size()] : start;
    }
}
