package leeway.advice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import leeway.edit.Edit;
import leeway.edit.Retyping;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.reduce.Problem;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Answer;
import leeway.solve.DerivedGoals;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import leeway.ties.LexicographicSolve;
import org.jspecify.annotations.Nullable;

/** Makes one run again on a retyped model, as the analyst would: its goals are derived afresh. */
final class Reruns {

    /** Solving again is at most this many times as quick as it was at first, when Java and HiGHS were cold. */
    private static final double MOST_GAIN_BY_WARMTH = 50;

    /** After this share of the time, the pace that has been measured is believed. */
    private static final double WARMING_SHARE = 0.05;

    private final Retyping retyping;
    private final Settings settings;
    private final @Nullable Double threshold;
    private final Portfolio original;
    private final boolean restOnDerivedGoals;
    private final double leastSeconds;
    private double quickest = Double.POSITIVE_INFINITY;

    /** {@code threshold} is null for the max-min run, which took so many {@code seconds} the first time. */
    Reruns(Retyping retyping, @Nullable Double threshold, double seconds, Portfolio original) {
        this.retyping = retyping;
        this.threshold = threshold;
        this.original = original;
        settings = original.settings();
        restOnDerivedGoals = DerivedGoals.areNeeded(retyping.model(), threshold == null);
        leastSeconds = seconds / MOST_GAIN_BY_WARMTH;
    }

    /** Whether so many more could not be done in the time, to judge by the quickest so far. */
    boolean wouldOverrun(int count, Budget budget) {
        boolean isWarm = budget.secondsSpent() > WARMING_SHARE * budget.secondsLeft() && Double.isFinite(quickest);
        return budget.isUp() || count * (isWarm ? quickest : Math.min(quickest, leastSeconds)) > budget.secondsLeft();
    }

    Retyping retyping() {
        return retyping;
    }

    boolean restOnDerivedGoals() {
        return restOnDerivedGoals;
    }

    /** The run's answer, or that of the search which found no plan to derive a goal from. Empty if time ran out. */
    Optional<Answer> answer(Model retyped, Budget budget) {
        Portfolio portfolio = original.forRetyped(retyped, settings);
        DerivedGoals goals = goalsOf(retyped, portfolio, budget.share(Caps.ONE_OF_SEVERAL));
        if (goals.cutoff() != null) {
            return Optional.empty();
        } else if (goals.failure() != null) {
            return Optional.of(goals.failure());
        }
        Problem problem = Problem.ofRun(goals.model(), settings.withAggregation(Aggregation.MIN), threshold);
        return Optional.of(portfolio.answer(problem, Policy.Purpose.ADVICE, budget));
    }

    /** The proven result of a run after one edit: Z, or the satisfaction of a level of priority. */
    OptionalDouble result(Edit edit, Problem priced, Budget budget) {
        Budget own = budget.share(1);
        OptionalDouble result = provenResult(edit, priced, own);
        if (result.isPresent()) {
            quickest = Math.min(quickest, own.secondsSpent());
        }
        return result;
    }

    private OptionalDouble provenResult(Edit edit, Problem priced, Budget budget) {
        Model retyped = retyping.after(List.of(edit)).orElse(null);
        if (retyped == null || budget.isUp()) {
            return OptionalDouble.empty();
        }
        Portfolio portfolio = original.forRetyped(retyped, settings.withEngine(Engine.EXACT));
        DerivedGoals goals = goalsOf(retyped, portfolio, budget);
        if (!goals.proven()) {
            return OptionalDouble.empty();
        }
        Problem problem = Problem.ofRun(goals.model(), settings, threshold);
        Answer answer = tiesMatter(problem)
                ? LexicographicSolve.of(problem, false, portfolio, budget).answer()
                : portfolio.answer(problem, Policy.Purpose.ADVICE, budget);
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
        return restOnDerivedGoals
                ? DerivedGoals.derive(retyped, portfolio, Policy.Purpose.GOAL, budget)
                : DerivedGoals.none(retyped);
    }
}
