package leeway.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.edit.Retyping;
import leeway.model.Bound;
import leeway.model.Row;
import leeway.model.Side;
import leeway.numeric.Residual;
import leeway.runtime.Budget;
import leeway.study.search.Formulation;
import leeway.study.search.Portfolio;
import leeway.study.search.Problem;

/**
 * A feasibility relaxation. Each typed Bound may be missed, and the misses are made to add up to the least, each as a
 * share of its Bound.
 */
final class ElasticProgramme {
    /** How far one side of a row has to give, at the share {@code used} of its leeway. */
    record Stretch(int row, Side side, double used, double amount) {}

    /** The stretches, and a plan that keeps every row once they are made. */
    record Relief(List<Stretch> stretches, double[] plan) {}

    private record Slack(int row, Side side, int column, double size) {}

    /** With formulas, a stretch is known only to this share of its Bound. A smaller one is left out, and a ragged one gets that much more. */
    private static final double NOISE_WITH_FORMULAS = 1e-7;

    private static final MathContext SHORT = new MathContext(6);

    private final Retyping retyping;
    private final List<Slack> slacks = new ArrayList<>();

    private ElasticProgramme(Retyping retyping) {
        this.retyping = retyping;
    }

    static Optional<Relief> solve(Problem problem, Retyping retyping, Portfolio portfolio, Budget budget) {
        ElasticProgramme elastic = new ElasticProgramme(retyping);
        if (!(portfolio.solve(problem, elastic::programme, budget) instanceof Solution.Found solved)) {
            return Optional.empty();
        }
        List<Stretch> stretches = new ArrayList<>();
        for (Slack slack : elastic.slacks) {
            double found = solved.point()[slack.column()];
            double amount = problem.model().isLinear() ? withoutDust(found, slack) : withMargin(found, slack);
            if (amount > 0) {
                stretches.add(
                        new Stretch(slack.row(), slack.side(), Formulation.usedAtFloor(problem, slack.row()), amount));
            }
        }
        return Optional.of(new Relief(
                stretches,
                Arrays.copyOf(solved.point(), problem.model().variables().size())));
    }

    private static double withoutDust(double amount, Slack slack) {
        return amount > Residual.FRACTION * slack.size() ? amount : 0;
    }

    private static double withMargin(double amount, Slack slack) {
        double noise = NOISE_WITH_FORMULAS * slack.size();
        if (!(amount > noise)) {
            return 0;
        }
        double shortDecimal = BigDecimal.valueOf(amount).round(SHORT).doubleValue();
        return Math.abs(shortDecimal - amount) <= Residual.DUST * amount ? amount : amount + noise;
    }

    private Programme programme(Problem problem) {
        Formulation formulation = new Formulation(problem);
        for (int i = 0; i < problem.model().rows().size(); i++) {
            Row row = problem.model().rows().get(i);
            Bound bound = row.bound();
            double used = Formulation.usedAtFloor(problem, i);
            if (bound == null || retyping.typedBound(i).isEmpty()) {
                formulation.hold(i, used);
                continue;
            }
            for (Side side : row.relation().sides()) {
                double size = size(bound, side);
                int column = formulation.addColumn(Column.auxiliary(0, Double.POSITIVE_INFINITY), 1 / size);
                formulation.add(formulation.cut(i, side, used).plus(column, -side.sign()), i, used);
                slacks.add(new Slack(i, side, column, size));
            }
        }
        return formulation.programme();
    }

    private static double size(Bound bound, Side side) {
        double size = Math.max(Math.abs(bound.on(side)), bound.deviationOn(side));
        return size > 0 ? size : 1;
    }
}
