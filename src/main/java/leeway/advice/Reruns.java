package leeway.advice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import leeway.edit.Edit;
import leeway.edit.Retyping;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.reduce.AlphaCut;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Plan;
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

    /**
     * What a run comes to once it is retyped.
     *
     * @param result Z, or the satisfaction of a level of priority
     * @param tiesAreBroken if not, only the result is sure to be what the analyst would get
     */
    record Rerun(double result, Plan plan, boolean proven, boolean tiesAreBroken) {}

    /** The proven result of a run after the edits. */
    OptionalDouble result(List<Edit> edits, Problem priced, Budget budget) {
        return timed(edits, priced, Engine.EXACT, result -> false, budget).filter(Rerun::proven).stream()
                .mapToDouble(Rerun::result)
                .findFirst();
    }

    /** With its ties broken where it is proven, and its result {@code isWorthTies}. Without {@code needsProof}, the model's own engines search. */
    Optional<Rerun> whole(
            List<Edit> edits, Problem priced, boolean needsProof, DoublePredicate isWorthTies, Budget budget) {
        Engine engine = needsProof ? Engine.EXACT : settings.engine();
        return timed(edits, priced, engine, result -> needsProof && isWorthTies.test(result), budget)
                .filter(rerun -> rerun.proven() || !needsProof);
    }

    private Optional<Rerun> timed(
            List<Edit> edits, Problem priced, Engine engine, DoublePredicate breaksTies, Budget budget) {
        Budget own = budget.share(1);
        Optional<Rerun> rerun = retyping.after(edits)
                .filter(retyped -> !own.isUp())
                .flatMap(retyped -> solved(
                        retyped, priced, original.forRetyped(retyped, settings.withEngine(engine)), breaksTies, own));
        if (rerun.isPresent()) {
            quickest = Math.min(quickest, own.secondsSpent());
        }
        return rerun;
    }

    private Optional<Rerun> solved(
            Model retyped, Problem priced, Portfolio portfolio, DoublePredicate isWorthTies, Budget budget) {
        DerivedGoals goals = goalsOf(retyped, portfolio, budget);
        if (!goals.proven()) {
            return Optional.empty();
        }
        Problem problem = Problem.ofRun(goals.model(), settings, threshold);
        boolean pursuesObjective = threshold == null
                && retyped.firstObjective().stream()
                        .anyMatch(i -> retyped.rows().get(i).bound() != null);
        Problem repriced = priced.withModel(goals.model());
        LexicographicSolve solve;
        boolean hasTies = true;
        if (tiesMatter(problem)) {
            solve = LexicographicSolve.of(problem, pursuesObjective, portfolio, budget);
        } else {
            Answer first = portfolio.answer(problem, Policy.Purpose.ADVICE, budget);
            double[] found = first.values();
            hasTies = found != null && isWorthTies.test(resultOf(repriced, found));
            solve = hasTies
                    ? LexicographicSolve.of(problem, pursuesObjective, portfolio, budget)
                    : LexicographicSolve.settledBy(first);
        }
        double[] values = solve.answer().values();
        boolean tiesAreBroken = hasTies && solve.tiesCutoff() == null;
        if (values == null || (tiesMatter(problem) && !tiesAreBroken)) {
            return Optional.empty();
        }
        Plan plan = Plans.of(problem, settings, portfolio.subtotals(), values);
        boolean proven = solve.answer().status() == Status.OPTIMAL && solve.cutoff() == null;
        return Optional.of(new Rerun(resultOf(repriced, values), plan, proven, tiesAreBroken));
    }

    /** The figure that prices are in. */
    static double resultOf(Problem priced, double[] plan) {
        if (priced instanceof AlphaCut run) {
            return run.row().leftSide().valueAt(plan);
        }
        return ((MaxMin) priced).satisfaction(plan);
    }

    private static boolean tiesMatter(Problem problem) {
        if (problem instanceof AlphaCut run) {
            return run.row().leftSide().isFuzzy();
        }
        return ((MaxMin) problem).levels().size() > 1;
    }

    private DerivedGoals goalsOf(Model retyped, Portfolio portfolio, Budget budget) {
        return restOnDerivedGoals
                ? DerivedGoals.derive(retyped, portfolio, Policy.Purpose.GOAL, budget)
                : DerivedGoals.none(retyped);
    }
}
