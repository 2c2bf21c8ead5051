package leeway.chance;

import java.util.stream.IntStream;
import leeway.runtime.Budget;

/**
 * How far each side of one plan goes beyond its Deviation, in each of a search's own trials.
 *
 * @param bySide NaN for an error
 * @param share of the trials in which the plan holds
 */
record Overshoots(double[] plan, double[][] bySide, double share) {
    /** Throws {@link leeway.runtime.OutOfTime}. The rows that no number reaches must hold. */
    static Overshoots of(DrawnModel model, double[] plan, Draws draws, Budget budget) {
        TrialCalculator calculator = new TrialCalculator(model, plan, draws);
        double[][] bySide = new double[model.sides().size()][draws.trials()];
        int held = 0;
        for (int trial = 0; trial < draws.trials(); trial++) {
            budget.check();
            calculator.calculate(trial);
            boolean holds = !calculator.hasError();
            for (int rowSide = 0; rowSide < bySide.length; rowSide++) {
                bySide[rowSide][trial] = calculator.overshootOf(rowSide);
                holds &= bySide[rowSide][trial] <= 0;
            }
            held += holds ? 1 : 0;
        }
        return new Overshoots(plan, bySide, (double) held / draws.trials());
    }

    /** The first trials in which a side's overshoot lies between two values, up to so many. */
    int[] trialsBetween(int rowSide, double low, double high, int most) {
        double[] values = bySide[rowSide];
        return IntStream.range(0, values.length)
                .filter(trial -> values[trial] >= low && values[trial] <= high)
                .limit(most)
                .toArray();
    }
}
