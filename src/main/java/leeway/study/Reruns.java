package leeway.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import leeway.edit.Edit;
import leeway.edit.Retyping;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.study.search.LexicographicSolve;
import leeway.study.search.Portfolio;
import leeway.study.search.PortfolioResult;
import leeway.study.search.Problem;
import org.jspecify.annotations.Nullable;

/** Makes one run again on a retyped model, as the analyst would: its goals are derived afresh. */
final class Reruns {
    private static final double TIME_FOR_GOALS = 0.8;

    private final Retyping retyping;
    private final Settings settings;
    private final @Nullable Double threshold;
    private final ExactSolver exact;
    private final boolean restOnDerivedGoals;

    /** {@code threshold} is null for the max-min run. */
    Reruns(Retyping retyping, Settings settings, @Nullable Double threshold, ExactSolver exact) {
        this.retyping = retyping;
        this.settings = settings;
        this.threshold = threshold;
        restOnDerivedGoals = DerivedGoals.areNeeded(retyping.model(), threshold == null);
        this.exact = exact;
    }

    Retyping retyping() {
        return retyping;
    }

    boolean restOnDerivedGoals() {
        return restOnDerivedGoals;
    }

    /** The run's answer, or that of the search which found no plan to derive a goal from. Empty if time ran out. */
    Optional<PortfolioResult> answer(Model retyped, Budget budget) {
        Portfolio portfolio = new Portfolio(retyped, settings, exact);
        Budget forGoals = budget.share(TIME_FOR_GOALS);
        DerivedGoals goals = goalsOf(retyped, portfolio, forGoals);
        if (forGoals.cutWorkShort()) {
            return Optional.empty();
        } else if (goals.failure() != null) {
            return Optional.of(goals.failure());
        }
        Problem problem = Problem.ofRun(goals.model(), settings.withAggregation(Aggregation.MIN), threshold);
        return Optional.of(portfolio.answer(problem, Portfolio.Purpose.ADVICE, budget));
    }

    /** The proven result of a linear run after one edit: Z, or the satisfaction of a level of priority. */
    OptionalDouble result(Edit edit, Problem priced, Budget budget) {
        Model retyped = retyping.after(List.of(edit)).orElse(null);
        if (retyped == null || budget.isUp()) {
            return OptionalDouble.empty();
        }
        Portfolio portfolio = new Portfolio(retyped, settings.withEngine(Engine.EXACT), exact);
        DerivedGoals goals = goalsOf(retyped, portfolio, budget);
        if (!goals.proven()) {
            return OptionalDouble.empty();
        }
        Problem problem = Problem.ofRun(goals.model(), settings, threshold);
        PortfolioResult answer = tiesMatter(problem)
                ? LexicographicSolve.of(problem, false, portfolio, budget).answer()
                : portfolio.answer(problem, Portfolio.Purpose.ADVICE, budget);
        double[] plan = answer.values();
        if (plan == null || answer.status() != Status.OPTIMAL || budget.isUp()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(resultOf(priced.withModel(goals.model()), plan));
    }

    /** The figure that prices are in. */
    static double resultOf(Problem priced, double[] plan) {
        if (priced instanceof Problem.AlphaCut run) {
            return run.row().leftSide().valueAt(plan);
        }
        return ((Problem.MaxMin) priced).satisfaction(plan);
    }

    private static boolean tiesMatter(Problem problem) {
        if (problem instanceof Problem.AlphaCut run) {
            return run.row().leftSide().isFuzzy();
        }
        return ((Problem.MaxMin) problem).levels().size() > 1;
    }

    private DerivedGoals goalsOf(Model retyped, Portfolio portfolio, Budget budget) {
        if (DerivedGoals.areNeeded(retyped, threshold == null)) {
            return DerivedGoals.derive(retyped, settings.outlook(), portfolio, budget);
        }
        return DerivedGoals.none(retyped);
    }
}
