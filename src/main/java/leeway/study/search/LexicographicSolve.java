package leeway.study.search;

import java.util.ArrayList;
import java.util.List;
import leeway.model.Engine;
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
        List<Integer> levels = whole.levels();
        Model model = whole.model();
        Problem priced = null;
        boolean proven = true;
        boolean cutShort = false;
        List<PortfolioResult> searches = new ArrayList<>();
        double[] earlierPlan = null;
        for (int k = 0; ; k++) {
            boolean last = k + 1 == levels.size();
            Problem.MaxMin level =
                    new Problem.MaxMin(model, whole.outlook(), whole.aggregation(), false, levels.get(k));
            LexicographicSolve step =
                    single(level, last && pursueObjective, portfolio, budget.share(1.0 / (levels.size() - k)));
            if (earlierPlan != null && step.answer.values() == null) {
                step = step.fallingBackOn(earlierPlan, searches.get(k - 1).engine());
            }
            searches.addAll(step.searches);
            double[] plan = step.answer.values();
            boolean leavesRoomForNext = !last && plan != null && level.satisfaction(plan) > FULLY_MET;
            if (priced == null && !leavesRoomForNext) {
                priced = level;
            }
            cutShort |= step.cutShort || (!last && step.tiesCutShort);
            if (last || plan == null) {
                return new LexicographicSolve(
                        step.answer, searches, priced == null ? level : priced, proven, cutShort, step.tiesCutShort);
            }
            earlierPlan = plan;
            proven &= step.answer.status() == Status.OPTIMAL && !step.tiesCutShort;
            model = MembershipBounds.of(level).keeping(level.softRows(), plan).floored();
        }
    }

    /** The floors come from that plan, so it keeps them. They may leave a sliver so thin that no search finds it. */
    private LexicographicSolve fallingBackOn(double[] plan, Engine finder) {
        PortfolioResult kept = answer.overruledBy(plan, finder);
        return new LexicographicSolve(kept, List.of(kept), priced, proven, cutShort, tiesCutShort);
    }

    private static LexicographicSolve single(
            Problem problem, boolean pursueObjective, Portfolio portfolio, Budget budget) {
        Model model = problem.model();
        boolean searched = model.hasWholeNumbers() || !model.isLinear();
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
