package leeway.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Cost;
import leeway.model.Row;
import org.jspecify.annotations.Nullable;

/** Moves from one best plan to another in which no membership can rise without another falling. */
final class TieBreak {
    private static final int MOST_TANGENTS = 8;

    private final Question question;
    private final Solver solver;
    private final List<Row> rows;
    private final double leastGain;

    private TieBreak(Question question, Solver solver) {
        this.question = question;
        this.solver = solver;
        rows = question.model().rows();
        // On a curved optimum, a rounding error in the objective buys its square root in membership.
        leastGain = question.model().isLinear() ? 1e-7 : 1e-3;
    }

    /**
     * Returns {@code plan} itself if nothing can be gained.
     *
     * @param pursueObjective whether to go on and improve a first objective whose goal is fully met
     */
    static double[] from(double[] plan, Question question, boolean pursueObjective, Solver solver) {
        TieBreak ties = new TieBreak(SignSearch.withSignsOf(question, plan), solver);
        boolean fuzzy = ties.rows.stream().anyMatch(row -> row.leftSide().isFuzzy());
        double[] best = ties.raiseMemberships(plan);
        double[] before = plan;
        for (int round = 0; fuzzy && round < MOST_TANGENTS && !Arrays.equals(best, before); round++) {
            before = best;
            best = ties.raiseMemberships(best);
        }
        return pursueObjective ? ties.improveObjective(best) : best;
    }

    private double used(int row, double[] plan) {
        return Math.min(1, rows.get(row).usedAt(plan, question.outlook()));
    }

    private double totalUsed(double[] plan) {
        return IntStream.range(0, rows.size()).mapToDouble(i -> used(i, plan)).sum();
    }

    private double[] raiseMemberships(double[] plan) {
        if (totalUsed(plan) <= leastGain) {
            return plan;
        }
        Formulation formulation = new Formulation(question);
        double[] start = Arrays.copyOf(plan, plan.length + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double used = used(i, plan);
            if (used > 0) {
                int column = formulation.addColumn(Column.follower(0, used), 1);
                formulation.follow(i, column, plan, used);
                start[column] = used;
            } else {
                formulation.hold(i, 0);
            }
        }
        if (question instanceof Question.Optimise run) {
            formulation.add(
                    formulation.limited(run.row(), run.side(), run.used(), run.reported(run.loss(plan))),
                    run.objective(),
                    0);
        }
        double[] other = asGood(formulation, start, plan);
        return other != null && totalUsed(other) < totalUsed(plan) - leastGain ? other : plan;
    }

    private double[] improveObjective(double[] plan) {
        int objective = question.model().firstObjective().orElse(-1);
        if (objective < 0 || used(objective, plan) > 1e-9) {
            return plan;
        }
        Formulation formulation = new Formulation(question);
        for (int i = 0; i < rows.size(); i++) {
            formulation.hold(i, used(i, plan));
        }
        formulation.minimise(objective, 0);
        double[] other = asGood(formulation, plan, plan);
        Cost cost = formulation.programme().cost();
        return other != null && cost.at(other) < cost.at(plan) - 1e-9 * Math.abs(cost.at(plan)) ? other : plan;
    }

    /** The formulation's answer, if it is a plan that gives up nothing of this one. */
    private double @Nullable [] asGood(Formulation formulation, double[] start, double[] plan) {
        double[] other = Attempt.of(question, solver.solve(formulation.programme(), start), cost -> cost)
                .values();
        if (other == null || question.loss(other) > question.loss(plan) + 1e-8 * (1 + Math.abs(question.loss(plan)))) {
            return null;
        }
        return IntStream.range(0, rows.size()).allMatch(i -> used(i, other) <= used(i, plan) + 1e-7) ? other : null;
    }
}
