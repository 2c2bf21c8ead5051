package leeway.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Row;
import leeway.reduce.Problem;
import leeway.reduce.Signs;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/**
 * Variables that have a fuzzy coefficient and may take either sign are
 * tried with each: in every combination if they are few, and one flip at a time if not.
 */
final class SignSearch {

    private static final double NO_GAIN = 1e-10;

    private SignSearch() {}

    static Answer solve(Problem problem, Function<Problem, Answer> oneSigned, Budget budget) {
        int[] open = Signs.twoSigned(problem.model());
        Answer best = open.length <= Caps.SIGNS_IN_EVERY_COMBINATION
                ? byEveryCombination(problem, open, oneSigned)
                : byFlips(problem, open, oneSigned, budget);
        return best.about(problem).withBound(Double.NEGATIVE_INFINITY, false);
    }

    private static Answer byEveryCombination(Problem problem, int[] open, Function<Problem, Answer> oneSigned) {
        double[] signs = new double[problem.model().variables().size()];
        Answer best = Answer.none(problem, Engine.ANNEAL);
        for (int pattern = 0; pattern < 1 << open.length; pattern++) {
            for (int k = 0; k < open.length; k++) {
                boolean negative = (pattern & (1 << k)) != 0;
                signs[open[k]] = negative ? -1 : 1;
            }
            best = best.orBetter(oneSigned.apply(Signs.withSignsOf(problem, signs)));
        }
        return best;
    }

    /** Goes round the variables until no flip of one gains anything. */
    private static Answer byFlips(Problem problem, int[] open, Function<Problem, Answer> oneSigned, Budget budget) {
        double[] signs = Objects.requireNonNullElse(
                guess(problem, oneSigned),
                new double[problem.model().variables().size()]);
        Answer best = oneSigned.apply(Signs.withSignsOf(problem, signs));
        int sinceGain = 0;
        for (int k = 0; sinceGain < open.length && !budget.isUp(); k++) {
            double[] flipped = signs.clone();
            int j = open[k % open.length];
            flipped[j] = signs[j] < 0 ? 1 : -1;
            Answer result = oneSigned.apply(Signs.withSignsOf(problem, flipped));
            double loss = result.loss();
            if (loss + NO_GAIN * Math.abs(loss) < best.loss()) {
                best = result;
                signs = flipped;
                sinceGain = 0;
            }
            sinceGain++;
        }
        return best;
    }

    /** The plan with every coefficient at its centre and no goals, as a first guess at the signs. */
    private static double @Nullable [] guess(Problem problem, Function<Problem, Answer> oneSigned) {
        Model model = problem.model();
        List<Row> crisp = new ArrayList<>();
        for (Row row : model.rows()) {
            LeftSide left = row.leftSide();
            double[] centres = new double[model.variables().size()];
            for (int k = 0; k < left.termCount(); k++) {
                centres[left.variable(k)] = left.coefficient(k).centre();
            }
            crisp.add(new Row(
                    row.name(),
                    LeftSide.of(centres).with(left.constant(), left.formula()),
                    row.relation(),
                    row.bound(),
                    row.shape(),
                    row.threshold(),
                    row.weight(),
                    row.priority()));
        }
        return oneSigned
                .apply(problem.withModel(new Model(model.variables(), crisp, model.orderings())))
                .values();
    }
}
