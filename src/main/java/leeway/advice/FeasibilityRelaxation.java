package leeway.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import leeway.crisp.Solution;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Retyping;
import leeway.model.Model;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.reduce.AlphaCut;
import leeway.reduce.Form;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Conflict;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Answer;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** Says why a run has no plan, and what would give it one. Each change is typed in and tried before it is offered. */
final class FeasibilityRelaxation {

    private record Place(Input bound, Side side) {}

    /** What came of typing some edits in. */
    private sealed interface Trial {
        enum Ended implements Trial {
            PLAN,
            DEAD_END
        }

        /** A problem that has no plan yet, and may be given one. */
        record Blocked(Answer inTheWay) implements Trial {}

        /** Every row can hold now, but an objective improves without end. */
        record Unbounded(List<String> runaway) implements Trial {}
    }

    private final Answer first;
    private final Problem blocked;
    private final Reruns reruns;
    private final Retyping retyping;
    private final Portfolio portfolio;
    private final Budget budget;

    private FeasibilityRelaxation(Answer first, Reruns reruns, Portfolio portfolio, Budget budget) {
        this.first = first;
        blocked = first.problem();
        this.reruns = reruns;
        this.portfolio = portfolio;
        this.budget = budget;
        retyping = reruns.retyping();
    }

    /** What can be said only in words goes to {@code note}. */
    static Advice advise(Verdict verdict, Reruns reruns, Portfolio portfolio, Budget budget, Consumer<String> note) {
        Answer answer = verdict.decisive();
        Problem problem = answer.problem();
        if (answer.status() == Status.UNBOUNDED) {
            return new Advice.Limit(runawayOf(answer, portfolio));
        }
        // No threshold has a plan while the goals cannot be derived.
        Double lower = verdict.goals().failure() == null
                ? lowerThreshold(problem, portfolio, budget.share(Caps.ONE_OF_SEVERAL))
                : null;
        List<Change> changes = new FeasibilityRelaxation(answer, reruns, portfolio, budget.share(Caps.ONE_OF_SEVERAL))
                .leastChanges(note);
        Conflict conflict = verdict.status() == Status.INFEASIBLE ? ConflictFinder.of(answer, portfolio, budget) : null;
        if (budget.cutoff() != null && changes.isEmpty()) {
            note.accept("There was no time to find the changes that would give a plan. To look further, "
                    + budget.limit().remedy() + ".");
        }
        return new Advice.Mend(conflict, changes, lower);
    }

    private static List<String> runawayOf(Answer answer, Portfolio portfolio) {
        double[] ray = ((Solution.Unbounded) answer.solution()).ray();
        List<Variable> variables = portfolio.subtotals().original().variables();
        return IntStream.range(0, variables.size())
                .filter(j -> ray[j] != 0)
                .mapToObj(j -> variables.get(j).name())
                .toList();
    }

    private static @Nullable Double lowerThreshold(Problem problem, Portfolio portfolio, Budget budget) {
        if (!(problem instanceof AlphaCut run) || run.threshold() == 0) {
            return null;
        }
        Double highest = portfolio
                .answer(MaxMin.highestThresholdOf(run), Policy.Purpose.ADVICE, budget.share(Caps.ALL_BUT_THE_LAST_STEP))
                .reached();
        if (highest == null || highest >= run.threshold()) {
            return null;
        }
        Problem lower = run.at(highest);
        boolean runsAway = mayRunAway(lower)
                && portfolio
                                .answer(lower, Policy.Purpose.ADVICE, glance(budget))
                                .status()
                        == Status.UNBOUNDED;
        return runsAway ? null : highest;
    }

    /** Loosens what is in the way, tries the run again, and repeats while something else is in the way. */
    private List<Change> leastChanges(Consumer<String> note) {
        Map<Place, Loosening> total = new LinkedHashMap<>();
        Answer inTheWay = first;
        for (int round = 0; round < Caps.MENDING_ROUNDS; round++) {
            ElasticProgramme.Relief relief = ElasticProgramme.solve(
                            inTheWay, retyping, portfolio, budget.share(Caps.ONE_OF_SEVERAL))
                    .orElse(null);
            if (relief == null || relief.loosenings().isEmpty()) {
                return List.of();
            }
            // Later rounds overshoot, or they would only close in on a limit that keeps moving.
            double overshoot = Math.pow(2, round);
            for (Loosening more : relief.loosenings()) {
                total.merge(new Place(more.bound(), more.side()), more.times(overshoot), Loosening::plus);
            }
            List<Loosening> soFar = List.copyOf(total.values());
            Trial trial = movesBothWays(soFar) ? Trial.Ended.DEAD_END : tryOut(boundEdits(soFar), relief.plan());
            if (!(trial instanceof Trial.Blocked still)) {
                return conclude(trial, soFar, relief.plan(), note);
            }
            inTheWay = still.inTheWay();
        }
        return List.of();
    }

    /** The changes to offer, once nothing more is to be loosened. */
    private List<Change> conclude(Trial last, List<Loosening> exact, double[] likelyPlan, Consumer<String> note) {
        if (last instanceof Trial.Unbounded unbounded) {
            note.accept(halfAMend(exact, unbounded, likelyPlan));
        }
        return last == Trial.Ended.PLAN ? changes(exact, likelyPlan) : List.of();
    }

    /** These changes alone would give no plan, so they are told in words and are not offered as a mend. */
    private String halfAMend(List<Loosening> exact, Trial.Unbounded unbounded, double[] likelyPlan) {
        List<Change> changes = shortened(exact, unbounded, likelyPlan).stream()
                .flatMap(one -> one.changes(retyping))
                .toList();
        return RunWords.mendThatRunsAway(changes, unbounded.runaway());
    }

    /** A cell that holds one number cannot take a lower and a higher one. */
    private boolean movesBothWays(List<Loosening> loosenings) {
        return loosenings.stream().map(Loosening::bound).distinct().count() < loosenings.size();
    }

    /** In short numbers, if those come to the same end. */
    private List<Loosening> shortened(List<Loosening> exact, Trial end, double[] likelyPlan) {
        List<Loosening> rounded =
                exact.stream().map(one -> one.roundedOutwards(retyping)).toList();
        return rounded.equals(exact) || tryOut(boundEdits(rounded), likelyPlan).equals(end) ? rounded : exact;
    }

    /** With Deviations to choose, as far as those give a plan too. */
    private List<Change> changes(List<Loosening> exact, double[] likelyPlan) {
        List<Loosening> shown = shortened(exact, Trial.Ended.PLAN, likelyPlan);
        List<Edit> byDeviations =
                shown.stream().map(one -> one.deviationEdit(retyping)).toList();
        if (shown.stream().anyMatch(Loosening::offersDeviation)
                && tryOut(byDeviations, likelyPlan) != Trial.Ended.PLAN) {
            shown = shown.stream().map(Loosening::withoutDeviation).toList();
        }
        return shown.stream().flatMap(one -> one.changes(retyping)).toList();
    }

    private List<Edit> boundEdits(List<Loosening> loosenings) {
        return loosenings.stream().map(one -> one.boundEdit(retyping)).toList();
    }

    /** Where a search could take long, it is enough that {@code likelyPlan} passes the recheck and nothing runs away. */
    private Trial tryOut(List<Edit> edits, double[] likelyPlan) {
        Model retyped = retyping.after(edits).orElse(null);
        if (retyped == null) {
            return Trial.Ended.DEAD_END;
        }
        boolean quickToSolve =
                Policy.mayProve(first.history().form(), portfolio.settings()) && Form.isLinearProgramme(retyped);
        boolean isLikelyPlanEnough = !quickToSolve
                && !reruns.restOnDerivedGoals()
                && blocked.withModel(retyped).isPlan(likelyPlan);
        if (isLikelyPlanEnough && !mayRunAway(blocked)) {
            return Trial.Ended.PLAN;
        }
        Budget allowed = isLikelyPlanEnough ? glance(budget) : budget.share(Caps.ONE_OF_SEVERAL);
        Answer again = reruns.answer(retyped, allowed).orElse(null);
        if (again != null && again.status() == Status.UNBOUNDED) {
            return new Trial.Unbounded(runawayOf(again, portfolio));
        } else if (isLikelyPlanEnough) {
            return Trial.Ended.PLAN;
        } else if (again == null) {
            return Trial.Ended.DEAD_END;
        }
        return again.values() == null ? new Trial.Blocked(again) : Trial.Ended.PLAN;
    }

    private static Budget glance(Budget budget) {
        return budget.aside().share(Caps.TO_SEE_A_RUNAWAY);
    }

    private static boolean mayRunAway(Problem problem) {
        return problem instanceof AlphaCut
                && problem.model().variables().stream()
                        .anyMatch(variable -> Double.isInfinite(variable.maximum() - variable.minimum()));
    }
}
