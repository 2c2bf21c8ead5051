package leeway.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.reduce.AlphaCut;
import leeway.result.PayOff;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.Cutoff;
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
public record DerivedGoals(
        Model model,
        List<Integer> rows,
        List<PayOff> payOffs,
        boolean proven,
        List<Answer> searches,
        @Nullable Answer failure) {
    /** Two ends this near, as a share of the goal or outright, are one. */
    private static final double SAME_SHARE = 1e-8;

    private static final double SAME = 1e-11;

    public static DerivedGoals none(Model model) {
        return new DerivedGoals(model, List.of(), List.of(), true, List.of(), null);
    }

    public static List<Integer> missingFrom(Model model) {
        return IntStream.range(0, model.rows().size())
                .filter(i -> model.rows().get(i).bound() == null)
                .boxed()
                .toList();
    }

    /** Whether a run rests on any. A threshold run ignores the first objective's goal. */
    public static boolean areNeeded(Model model, boolean maxMin) {
        int objective = model.firstObjective().orElse(-1);
        return missingFrom(model).stream().anyMatch(row -> maxMin || row != objective);
    }

    /** Every search is remembered, so deriving them again costs only what has changed. */
    public static DerivedGoals derive(Model model, Portfolio portfolio, Policy.Purpose purpose, Budget budget) {
        List<Integer> missing = missingFrom(model);
        List<Integer> objectives = model.objectives();
        PayOffSearch search = new PayOffSearch(portfolio, purpose);
        Outlook outlook = portfolio.settings().outlook();
        List<Answer> optima =
                optima(model, outlook, search, objectives.size() > 1 ? budget.share(Caps.ONE_OF_SEVERAL) : budget);
        for (Answer optimum : optima) {
            if (optimum.values() == null) {
                return new DerivedGoals(model, List.of(), List.of(), false, search.searches(), optimum);
            }
        }
        List<PayOff> payOffs = new ArrayList<>();
        for (Answer optimum : optima) {
            AlphaCut first = (AlphaCut) optimum.problem();
            double[] plan = search.continued(
                    optimum, model, objectives, missing.size() > 1, budget.turn(optima.size() - payOffs.size()));
            List<Double> values = objectives.stream()
                    .map(other -> new AlphaCut(model, outlook, other, first.threshold()))
                    .map(problem -> problem.reported(problem.loss(plan)))
                    .toList();
            payOffs.add(new PayOff(first.row().name(), first.threshold(), values));
        }
        Model derived = model;
        for (int k = 0; k < missing.size(); k++) {
            int column = objectives.indexOf(missing.get(k));
            double best =
                    payOffs.get(k * payOffs.size() / missing.size()).values().get(column);
            DoubleStream all =
                    payOffs.stream().mapToDouble(payOff -> payOff.values().get(column));
            derived = derived.withRow(missing.get(k), withGoal(model.rows().get(missing.get(k)), best, all));
        }
        List<PayOff> shown = objectives.size() > 1 ? List.copyOf(payOffs) : List.of();
        return new DerivedGoals(derived, missing, shown, search.areProven(), search.searches(), null);
    }

    /**
     * Each objective's optimum at threshold 0 and then, if anything is soft, at the highest. A proof that there is none ends
     * the list, and is all that it holds. A search that merely fails does not, since the next may find a plan for both.
     */
    private static List<Answer> optima(Model model, Outlook outlook, PayOffSearch search, Budget budget) {
        List<Integer> missing = missingFrom(model);
        int ends = model.isCrisp() ? 1 : 2;
        List<Answer> optima = new ArrayList<>();
        for (int objective : missing) {
            for (int threshold = 0; threshold < ends; threshold++) {
                Budget turn = budget.turn(missing.size() * ends - optima.size());
                Answer optimum = search.atOrBelow(new AlphaCut(model, outlook, objective, threshold), turn);
                if (optimum.values() == null && !optimum.isOpen()) {
                    return List.of(optimum);
                }
                optima.add(optimum);
                if (optimum.values() == null) {
                    break;
                }
            }
        }
        return optima;
    }

    /** What cut any of their searches short; null if more time would not help. */
    public @Nullable Cutoff cutoff() {
        return Answer.firstCutoff(searches).orElse(null);
    }

    /** Whether a plan that was found later beats one that the goals rest on, or their lack of a plan. */
    public boolean areBeaten(Portfolio portfolio) {
        return searches.stream().anyMatch(answer -> portfolio.isBeaten(answer, Policy.Purpose.GOAL));
    }

    private static Row withGoal(Row row, double best, DoubleStream values) {
        int sign = row.relation().sides().get(0).sign();
        double deviation = values.map(value -> sign * (value - best)).max().orElse(0);
        boolean endsMeet = deviation <= SAME_SHARE * Math.abs(best) + SAME;
        return row.withBound(endsMeet ? Bound.of(best + sign * deviation, 0) : Bound.of(best, deviation));
    }
}
