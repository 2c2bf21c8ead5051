package leeway.chance;

import java.util.stream.IntStream;
import leeway.runtime.Budget;

/**
 * How far each edge of one plan goes beyond its Deviation, in each of a search's own trials.
 *
 * @param byEdge NaN for an error
 * @param share of the trials in which the plan holds
 */
record Overshoots(double[] plan, double[][] byEdge, double share) {
    /** Throws {@link leeway.runtime.OutOfTime}. The rows that no number reaches must hold. */
    static Overshoots of(DrawnModel model, double[] plan, Draws draws, Budget budget) {
        TrialCalculator calculator = new TrialCalculator(model, plan, draws);
        double[][] byEdge = new double[model.edges().size()][draws.trials()];
        int held = 0;
        for (int trial = 0; trial < draws.trials(); trial++) {
            budget.check();
            calculator.calculate(trial);
            boolean holds = !calculator.hasError();
            for (int edge = 0; edge < byEdge.length; edge++) {
                byEdge[edge][trial] = calculator.overshootOf(edge);
                holds &= byEdge[edge][trial] <= 0;
            }
            held += holds ? 1 : 0;
        }
        return new Overshoots(plan, byEdge, (double) held / draws.trials());
    }

    /** The first trials in which an edge's overshoot lies between two values, up to so many. */
    int[] trialsBetween(int edge, double low, double high, int most) {
        double[] values = byEdge[edge];
        return IntStream.range(0, values.length)
                .filter(trial -> values[trial] >= low && values[trial] <= high)
                .limit(most)
                .toArray();
    }
}
