package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.result.PayOff;
import leeway.runtime.Budget;
import leeway.study.search.Portfolio;
import leeway.study.search.PortfolioResult;
import leeway.study.search.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Goals for the objectives that have no Bound: fully met at the optimum for threshold 0, and at membership 0 at the
 * worst value that the objective takes at any of the optima for threshold 0 and for the highest threshold.
 *
 * @param model with the goals filled in, or as it was if they could not be derived
 * @param proven whether every optimum behind the goals is proven
 * @param searches the answers that the goals rest on
 * @param failure the answer without a plan that stopped the derivation, if one did
 */
record DerivedGoals(
        Model model,
        List<Integer> rows,
        List<PayOff> payOffs,
        boolean proven,
        List<PortfolioResult> searches,
        @Nullable PortfolioResult failure) {
    /** Two ends this near, as a share of the goal or outright, are one. */
    private static final double SAME_SHARE = 1e-8;

    private static final double SAME = 1e-11;

    static DerivedGoals none(Model model) {
        return new DerivedGoals(model, List.of(), List.of(), true, List.of(), null);
    }

    static List<Integer> missingFrom(Model model) {
        return IntStream.range(0, model.rows().size())
                .filter(i -> model.rows().get(i).bound() == null)
                .boxed()
                .toList();
    }

    /** Whether a run rests on any. A threshold run ignores the first objective's goal. */
    static boolean areNeeded(Model model, boolean maxMin) {
        int objective = model.firstObjective().orElse(-1);
        return missingFrom(model).stream().anyMatch(row -> maxMin || row != objective);
    }

    static DerivedGoals derive(Model model, Outlook outlook, Portfolio portfolio, Budget budget) {
        List<Integer> missing = missingFrom(model);
        List<Integer> objectives = IntStream.range(0, model.rows().size())
                .filter(i -> model.rows().get(i).relation().isObjective())
                .boxed()
                .toList();
        boolean crisp = model.rows().stream()
                .noneMatch(row -> row.isSoft() || row.leftSide().isFuzzy());
        PayOffSearch payOffSearch = new PayOffSearch(portfolio);
        List<PayOff> payOffs = new ArrayList<>();
        double[] thresholds = crisp ? new double[] {0} : new double[] {0, 1};
        for (int objective : missing) {
            for (double threshold : thresholds) {
                Budget share = budget.share(1.0 / (missing.size() * thresholds.length - payOffs.size()));
                PortfolioResult answer = payOffSearch.atOrBelow(
                        new Problem.AlphaCut(model, outlook, objective, threshold),
                        share.share(1.0 / objectives.size()));
                if (answer.values() == null) {
                    return new DerivedGoals(model, List.of(), List.of(), false, payOffSearch.searches(), answer);
                }
                double reached = ((Problem.AlphaCut) answer.problem()).threshold();
                double[] values = payOffSearch.continued(answer, model, objectives, missing.size() > 1, share);
                payOffs.add(new PayOff(
                        model.rows().get(objective).name(),
                        reached,
                        objectives.stream()
                                .map(other -> new Problem.AlphaCut(model, outlook, other, reached))
                                .map(problem -> problem.reported(problem.loss(values)))
                                .toList()));
            }
        }
        Model derived = model;
        for (int k = 0; k < missing.size(); k++) {
            int column = objectives.indexOf(missing.get(k));
            derived = derived.withRow(
                    missing.get(k),
                    withGoal(
                            model.rows().get(missing.get(k)),
                            payOffs.get(k * thresholds.length).values().get(column),
                            payOffs.stream()
                                    .mapToDouble(payOff -> payOff.values().get(column))));
        }
        return new DerivedGoals(
                derived,
                missing,
                objectives.size() > 1 ? List.copyOf(payOffs) : List.of(),
                payOffSearch.areProven(),
                payOffSearch.searches(),
                null);
    }

    /** Whether a plan that was found later disproves a verdict that the goals rest on, or their lack of a plan. */
    boolean areContradicted(Portfolio portfolio) {
        return searches.stream()
                .filter(this::isReliedOn)
                .anyMatch(answer -> portfolio.isBeaten(answer, Portfolio.Purpose.GOAL));
    }

    /** An unproven answer claims nothing, unless its lack of a plan stopped the derivation. */
    private boolean isReliedOn(PortfolioResult answer) {
        return switch (answer.status()) {
            case OPTIMAL, INFEASIBLE, UNBOUNDED -> true;
            case NOT_FOUND -> failure != null;
            case FEASIBLE -> false;
        };
    }

    private static Row withGoal(Row row, double best, DoubleStream values) {
        int sign = row.relation().sides().get(0).sign();
        double deviation = values.map(value -> sign * (value - best)).max().orElse(0);
        boolean endsMeet = deviation <= SAME_SHARE * Math.abs(best) + SAME;
        return row.withBound(endsMeet ? Bound.of(best + sign * deviation, 0) : Bound.of(best, deviation));
    }
}
