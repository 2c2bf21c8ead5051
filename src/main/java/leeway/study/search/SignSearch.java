package leeway.study.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Which end of a fuzzy coefficient helps depends on its variable's sign. So variables that may take either sign are
 * tried with each: in every combination if they are few, and one flip at a time if not.
 */
final class SignSearch {
    private static final int MOST_FOR_EVERY_COMBINATION = 5;

    private static final double NO_GAIN = 1e-10;

    private SignSearch() {}

    /** The variables that have a fuzzy coefficient and may take either sign. */
    static int[] twoSigned(Model model) {
        BitSet found = new BitSet();
        for (Row row : model.rows()) {
            LeftSide left = row.leftSide();
            for (int k = 0; left.isFuzzy() && k < left.termCount(); k++) {
                Variable variable = model.variables().get(left.variable(k));
                if (left.coefficient(k).isFuzzy() && variable.minimum() < 0 && variable.maximum() > 0) {
                    found.set(left.variable(k));
                }
            }
        }
        return found.stream().toArray();
    }

    /** The problem with those variables kept to the signs that they have in {@code signs}. */
    static Problem withSignsOf(Problem problem, double[] signs) {
        Model model = problem.model();
        List<Variable> variables = new ArrayList<>(model.variables());
        for (int j : twoSigned(model)) {
            Variable variable = variables.get(j);
            variables.set(
                    j,
                    signs[j] < 0 ? variable.between(variable.minimum(), 0) : variable.between(0, variable.maximum()));
        }
        return problem.withModel(new Model(variables, model.rows(), model.orderings()));
    }

    static CheckedResult solve(Problem problem, Function<Problem, CheckedResult> oneSigned, Budget budget) {
        int[] open = twoSigned(problem.model());
        if (open.length == 0) {
            return oneSigned.apply(problem);
        }
        CheckedResult best = open.length <= MOST_FOR_EVERY_COMBINATION
                ? byEveryCombination(problem, open, oneSigned)
                : byFlips(problem, open, oneSigned, budget);
        return best.withBound(Double.NEGATIVE_INFINITY, false);
    }

    private static CheckedResult byEveryCombination(
            Problem problem, int[] open, Function<Problem, CheckedResult> oneSigned) {
        double[] signs = new double[problem.model().variables().size()];
        CheckedResult best = CheckedResult.NONE;
        for (int pattern = 0; pattern < 1 << open.length; pattern++) {
            for (int k = 0; k < open.length; k++) {
                boolean negative = (pattern & (1 << k)) != 0;
                signs[open[k]] = negative ? -1 : 1;
            }
            best = best.orBetter(oneSigned.apply(withSignsOf(problem, signs)), problem);
        }
        return best;
    }

    /** Goes round the variables until no flip of one gains anything. */
    private static CheckedResult byFlips(
            Problem problem, int[] open, Function<Problem, CheckedResult> oneSigned, Budget budget) {
        double[] signs = Objects.requireNonNullElse(
                guess(problem, oneSigned),
                new double[problem.model().variables().size()]);
        CheckedResult best = oneSigned.apply(withSignsOf(problem, signs));
        int sinceGain = 0;
        for (int k = 0; sinceGain < open.length && !budget.isUp(); k++) {
            double[] flipped = signs.clone();
            int j = open[k % open.length];
            flipped[j] = signs[j] < 0 ? 1 : -1;
            CheckedResult result = oneSigned.apply(withSignsOf(problem, flipped));
            double loss = result.loss(problem);
            if (loss + NO_GAIN * Math.abs(loss) < best.loss(problem)) {
                best = result;
                signs = flipped;
                sinceGain = 0;
            }
            sinceGain++;
        }
        return best;
    }

    /** The plan with every coefficient at its centre and no goals, as a first guess at the signs. */
    private static double @Nullable [] guess(Problem problem, Function<Problem, CheckedResult> oneSigned) {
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
