package leeway.reduce;

import leeway.crisp.Column;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;

/** The programmes of max-min under {@code min}. Each asks how far the rows fall short of a level, and that shortfall is its last column. */
public final class LevelProgramme {
    private static final double WAY_IN = 1e-3;
    private static final double SLOPE_STEP = 1e-5;

    private LevelProgramme() {}

    /** Zimmermann's (1978) single programme, for linear memberships. */
    static Formulation zimmermann(MaxMin problem) {
        return shortOf(1, problem, new double[problem.model().variables().size()], Column.auxiliary(0, 1), true);
    }

    /** For any memberships. It is exact where the shortfall is 0, and elsewhere a tangent at the plan {@code around}. */
    public static Formulation trial(double level, MaxMin problem, double[] around) {
        return shortOf(level, problem, around, Column.auxiliary(-1, 1), false);
    }

    private static Formulation shortOf(double level, MaxMin problem, double[] around, Column column, boolean linear) {
        Formulation formulation = new Formulation(problem);
        int shortfall = formulation.addColumn(column, 1);
        double[] weights = problem.weights();
        for (int i = 0; i < weights.length; i++) {
            Row row = problem.model().rows().get(i);
            boolean counts = weights[i] > 0 && row.isSoft();
            double needed = counts ? MaxMin.needed(level, weights[i]) : 0;
            // A light row may need nothing at this level, but a linear one still follows it on from there.
            boolean follows = counts && (linear || needed >= 0);
            boolean shortfallKeepsFloor = follows && linear && row.threshold() == null && weights[i] == 1;
            if (!shortfallKeepsFloor) {
                formulation.hold(i, Formulation.usedAtFloor(problem, i));
            }
            if (!follows) {
                continue;
            }
            double used = linear ? 1 - needed : row.shape().usedAt(needed);
            for (Side side : row.relation().sides()) {
                double weight = formulation.leeway(row, side, around) * usedPerLevel(row.shape(), needed) / weights[i];
                formulation.add(formulation.cut(i, side, used).plus(shortfall, -side.sign() * weight), i, used);
            }
        }
        return formulation;
    }

    /** Some shapes are level at an end, where this would be infinite; so it is measured a little way in. */
    static double usedPerLevel(Shape shape, double level) {
        if (shape == Shape.LINEAR) {
            return 1;
        }
        double middle = Math.max(WAY_IN, Math.min(1 - WAY_IN, level));
        return (shape.usedAt(middle - SLOPE_STEP) - shape.usedAt(middle + SLOPE_STEP)) / (2 * SLOPE_STEP);
    }
}
