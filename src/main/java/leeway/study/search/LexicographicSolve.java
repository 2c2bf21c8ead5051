package leeway.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.model.Model;
import leeway.model.Row;
import leeway.result.Status;
import leeway.runtime.Budget;

/**
 * A run from its first search to its last tie. With priorities, each level is made as good as it can be, and keeps its
 * memberships while the next is.
 *
 * @param answer the last level's
 * @param priced the problem that prices belong to: the first level that is not fully met
 * @param proven whether every level before the last is proven, ties and all
 * @param searches each level's answer, before its ties were broken
 */
public record LexicographicSolve(
        PortfolioResult answer,
        List<PortfolioResult> searches,
        Problem priced,
        boolean proven,
        boolean cutShort,
        boolean tiesCutShort) {
    /** Where each tie is a search of unknown length, they get no more than this many seconds. */
    private static final double TIE_SECONDS = 10;

    private static final double FULLY_MET = 1 - 1e-9;

    public static LexicographicSolve of(Problem problem, boolean pursueObjective, Portfolio portfolio, Budget budget) {
        if (problem instanceof Problem.MaxMin maxMin && maxMin.levels().size() > 1) {
            return byLevels(maxMin, pursueObjective, portfolio, budget);
        }
        return single(problem, pursueObjective, portfolio, budget);
    }

    private static LexicographicSolve byLevels(
            Problem.MaxMin whole, boolean pursueObjective, Portfolio portfolio, Budget budget) {
        List<Integer> priorities = whole.levels();
        List<LexicographicSolve> solved = new ArrayList<>();
        Model model = whole.model();
        for (int k = 0; k < priorities.size(); k++) {
            int levelsLeft = priorities.size() - k;
            Problem.MaxMin level =
                    new Problem.MaxMin(model, whole.outlook(), whole.aggregation(), false, priorities.get(k));
            LexicographicSolve step =
                    single(level, levelsLeft == 1 && pursueObjective, portfolio, budget.share(1.0 / levelsLeft));
            if (k > 0 && step.answer.values() == null) {
                step = step.fallingBackOn(solved.get(k - 1));
            }
            solved.add(step);
            double[] plan = step.answer.values();
            if (plan == null || levelsLeft == 1) {
                break;
            }
            model = MembershipBounds.of(level).keeping(level.softRows(), plan).floored();
        }
        return joined(solved);
    }

    private static LexicographicSolve joined(List<LexicographicSolve> levels) {
        LexicographicSolve last = levels.get(levels.size() - 1);
        List<LexicographicSolve> earlier = levels.subList(0, levels.size() - 1);
        List<PortfolioResult> searches = new ArrayList<>();
        levels.forEach(level -> searches.addAll(level.searches));
        LexicographicSolve firstUnmet = earlier.stream()
                .filter(level -> !level.isFullyMet())
                .findFirst()
                .orElse(last);
        boolean proven =
                earlier.stream().allMatch(level -> level.answer.status() == Status.OPTIMAL && !level.tiesCutShort);
        boolean cutShort = last.cutShort || earlier.stream().anyMatch(level -> level.cutShort || level.tiesCutShort);
        return new LexicographicSolve(last.answer, searches, firstUnmet.priced, proven, cutShort, last.tiesCutShort);
    }

    private boolean isFullyMet() {
        double[] plan = answer.values();
        return plan != null && priced instanceof Problem.MaxMin level && level.satisfaction(plan) > FULLY_MET;
    }

    /** The floors come from the earlier level's plan, so it keeps them. They may leave a sliver so thin that no search finds it. */
    private LexicographicSolve fallingBackOn(LexicographicSolve earlier) {
        double[] plan = Objects.requireNonNull(earlier.answer.values());
        PortfolioResult kept = answer.overruledBy(plan, earlier.searches.get(0).engine());
        return new LexicographicSolve(kept, List.of(kept), priced, proven, cutShort, tiesCutShort);
    }

    private static LexicographicSolve single(
            Problem problem, boolean pursueObjective, Portfolio portfolio, Budget budget) {
        Model model = problem.model();
        boolean searched = Portfolio.isSearched(model);
        boolean mayTie = model.rows().stream().anyMatch(Row::isSoft);
        Budget search = budget.share(searched && mayTie ? 0.9 : 1);
        PortfolioResult answer = portfolio.answer(problem, Portfolio.Purpose.RUN, search);
        Budget ties = budget.share(searched ? Math.min(1, TIE_SECONDS / budget.secondsLeft()) : 1);
        return new LexicographicSolve(
                portfolio.breakTies(answer, pursueObjective, ties),
                List.of(answer),
                problem,
                true,
                search.cutWorkShort(),
                ties.cutWorkShort());
    }

    /** For a run that could not be made. */
    public static LexicographicSolve failed(PortfolioResult failure) {
        return new LexicographicSolve(failure, List.of(), failure.problem(), true, false, false);
    }
}
