package leeway.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import leeway.crisp.Solution;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Retyping;
import leeway.model.Model;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Conflict;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.study.search.Portfolio;
import leeway.study.search.PortfolioResult;
import leeway.study.search.Problem;
import org.jspecify.annotations.Nullable;

/** Says why a run has no plan, and what would give it one. Each change is typed in and tried before it is offered. */
final class FeasibilityRelaxation {
    /** A derived goal or a formula may move with a Bound, and take back some of the room that it gave. */
    private static final int MOST_ROUNDS = 5;

    /** Shares of the time that is left. The conflict gets the rest. */
    private static final double TIME_FOR_THRESHOLD = 0.3;

    private static final double TIME_FOR_CHANGES = 0.6;
    private static final double TIME_FOR_ONE_SEARCH = 0.6;

    private record Place(Input bound, Side side) {}

    /** What came of typing some edits in. {@code inTheWay} is a problem that has no plan yet, and may be given one. */
    private record Trial(boolean hasPlan, @Nullable Problem inTheWay) {
        static final Trial PLAN = new Trial(true, null);
        static final Trial DEAD_END = new Trial(false, null);
    }

    private final Problem blocked;
    private final Reruns reruns;
    private final Retyping retyping;
    private final Portfolio portfolio;
    private final Budget budget;

    private FeasibilityRelaxation(Problem blocked, Reruns reruns, Portfolio portfolio, Budget budget) {
        this.blocked = blocked;
        this.reruns = reruns;
        this.portfolio = portfolio;
        this.budget = budget;
        retyping = reruns.retyping();
    }

    static Advice advise(Verdict verdict, Reruns reruns, Portfolio portfolio, Budget budget) {
        PortfolioResult answer = verdict.decisive();
        Problem problem = answer.problem();
        if (answer.solution() instanceof Solution.Unbounded unbounded) {
            List<Variable> variables = problem.model().variables();
            return new Advice.Limit(IntStream.range(0, variables.size())
                    .filter(j -> unbounded.ray()[j] != 0)
                    .mapToObj(j -> variables.get(j).name())
                    .toList());
        }
        // No threshold has a plan while the goals cannot be derived.
        Double lower = verdict.goals().failure() == null
                ? lowerThreshold(problem, portfolio, budget.share(TIME_FOR_THRESHOLD))
                : null;
        List<Change> changes =
                new FeasibilityRelaxation(problem, reruns, portfolio, budget.share(TIME_FOR_CHANGES)).leastChanges();
        Conflict conflict =
                verdict.status() == Status.INFEASIBLE ? ConflictFinder.of(problem, portfolio, budget) : null;
        return new Advice.Mend(conflict, changes, lower);
    }

    private static @Nullable Double lowerThreshold(Problem problem, Portfolio portfolio, Budget budget) {
        if (!(problem instanceof Problem.AlphaCut run) || run.threshold() == 0) {
            return null;
        }
        Double highest = TradeOffs.levelOf(
                portfolio.answer(Problem.MaxMin.highestThresholdOf(run), Portfolio.Purpose.ADVICE, budget));
        return highest != null && highest < run.threshold() ? highest : null;
    }

    /** Loosens what is in the way, tries the run again, and repeats while something else is in the way. */
    private List<Change> leastChanges() {
        Map<Place, Loosening> total = new LinkedHashMap<>();
        Problem inTheWay = blocked;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            ElasticProgramme.Relief relief = ElasticProgramme.solve(
                            inTheWay, retyping, portfolio, budget.share(TIME_FOR_ONE_SEARCH))
                    .orElse(null);
            if (relief == null || relief.stretches().isEmpty()) {
                return List.of();
            }
            // Later rounds overshoot, or they would only close in on a limit that keeps moving.
            double overshoot = Math.pow(2, round);
            loosenings(relief).forEach((place, more) -> total.merge(place, more.times(overshoot), Loosening::plus));
            List<Loosening> soFar = List.copyOf(total.values());
            Trial trial = movesBothWays(soFar) ? Trial.DEAD_END : tryOut(boundEdits(soFar), relief.plan());
            if (trial.hasPlan()) {
                return changes(soFar, relief.plan());
            } else if (trial.inTheWay() == null) {
                return List.of();
            }
            inTheWay = trial.inTheWay();
        }
        return List.of();
    }

    private Map<Place, Loosening> loosenings(ElasticProgramme.Relief relief) {
        Map<Place, Loosening> needed = new LinkedHashMap<>();
        for (ElasticProgramme.Stretch stretch : relief.stretches()) {
            Loosening.of(stretch, retyping, blocked.outlook())
                    .ifPresent(one -> needed.merge(new Place(one.bound(), one.side()), one, Loosening::orMore));
        }
        return needed;
    }

    /** A cell that holds one number cannot take a lower and a higher one. */
    private boolean movesBothWays(List<Loosening> loosenings) {
        return loosenings.stream().map(Loosening::bound).distinct().count() < loosenings.size();
    }

    /** The changes in short numbers and with Deviations to choose, as far as those give a plan too. */
    private List<Change> changes(List<Loosening> exact, double[] likelyPlan) {
        List<Loosening> shown =
                exact.stream().map(one -> one.roundedOutwards(retyping)).toList();
        if (!shown.equals(exact) && !tryOut(boundEdits(shown), likelyPlan).hasPlan()) {
            shown = exact;
        }
        List<Edit> byDeviations =
                shown.stream().map(one -> one.deviationEdit(retyping)).toList();
        if (shown.stream().anyMatch(Loosening::offersDeviation)
                && !tryOut(byDeviations, likelyPlan).hasPlan()) {
            shown = shown.stream().map(Loosening::withoutDeviation).toList();
        }
        List<Change> changes = new ArrayList<>();
        for (int k = 0; k < exact.size(); k++) {
            changes.add(exact.get(k).change(shown.get(k), retyping));
        }
        return List.copyOf(changes);
    }

    private List<Edit> boundEdits(List<Loosening> loosenings) {
        return loosenings.stream().map(one -> one.boundEdit(retyping)).toList();
    }

    /** Where a search could take long, it is enough that {@code likelyPlan} passes the recheck. */
    private Trial tryOut(List<Edit> edits, double[] likelyPlan) {
        Model retyped = retyping.after(edits).orElse(null);
        if (retyped == null) {
            return Trial.DEAD_END;
        }
        boolean quickToSolve = portfolio.canProve(blocked) && !retyped.hasWholeNumbers() && retyped.isLinear();
        if (!quickToSolve
                && !reruns.restOnDerivedGoals()
                && blocked.withModel(retyped).isPlan(likelyPlan)) {
            return Trial.PLAN;
        }
        PortfolioResult again =
                reruns.answer(retyped, budget.share(TIME_FOR_ONE_SEARCH)).orElse(null);
        if (again == null || again.status() == Status.UNBOUNDED) {
            return Trial.DEAD_END;
        }
        return again.values() == null ? new Trial(false, again.problem()) : Trial.PLAN;
    }
}
