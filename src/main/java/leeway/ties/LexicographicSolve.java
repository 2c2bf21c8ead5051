package leeway.ties;

import java.util.ArrayList;
import java.util.List;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Cutoff;
import leeway.solve.Answer;
import leeway.solve.KnownPlans;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * A run from its first search to its last tie. With priorities, it is made of several {@link PriorityLevels}.
 *
 * @param answer the last level's
 * @param searches each level's answer, before its ties were broken
 * @param priced the answer that prices belong to: that of the first level that is not fully met
 * @param proven whether every level before the last is proven, ties and all
 * @param cutoff what cut a search short, or the ties of a level before the last
 */
public record LexicographicSolve(
        Answer answer,
        List<Answer> searches,
        Answer priced,
        boolean proven,
        @Nullable Cutoff cutoff,
        @Nullable Cutoff tiesCutoff) {

    /** With {@code pursueObjective}, a first objective whose goal is fully met is improved further. */
    public static LexicographicSolve of(Problem problem, boolean pursueObjective, Portfolio portfolio, Budget budget) {
        if (problem instanceof MaxMin maxMin && maxMin.levels().size() > 1) {
            return new PriorityLevels(maxMin, portfolio).solve(pursueObjective, budget);
        }
        return single(problem, pursueObjective, portfolio, budget);
    }

    static LexicographicSolve single(Problem problem, boolean pursueObjective, Portfolio portfolio, Budget budget) {
        Answer searched =
                portfolio.answer(problem, Policy.Purpose.RUN, budget.share(Policy.beforeTies(problem.model())));
        Budget forTies = budget.share(1);
        Answer answer = TieBreaker.breakTies(searched, pursueObjective, portfolio, forTies);
        if (answer.isOpen() || forTies.cutoff() != null) {
            KnownPlans.Known preferred = TieBreaker.preferredKnown(answer, pursueObjective, portfolio)
                    .orElse(null);
            answer = preferred == null ? answer : portfolio.withTied(answer, preferred, forTies);
        }
        return new LexicographicSolve(
                answer, List.of(searched), searched, true, searched.history().cutoff(), forTies.cutoff());
    }

    /** For a run that needs no search of its own. */
    public static LexicographicSolve settledBy(Answer answer) {
        return new LexicographicSolve(answer, List.of(), answer, true, null, null);
    }

    /** Whether a plan that has been found since is better at some level, or wins the last level's ties. */
    public boolean isBeaten(boolean pursueObjective, Portfolio portfolio) {
        if (searches.isEmpty()) {
            return false;
        }
        // Breaking ties may itself have found a better plan, so the last level is judged as it ended.
        List<Answer> levels = new ArrayList<>(searches);
        levels.set(levels.size() - 1, answer);
        return levels.stream().anyMatch(level -> portfolio.isBeaten(level, Policy.Purpose.RUN))
                || ((answer.isOpen() || tiesCutoff != null)
                        && TieBreaker.preferredKnown(answer, pursueObjective, portfolio)
                                .isPresent());
    }

    /** Whether every level is proven, but for the choice of which earlier row has which shortfall. */
    public boolean lacksOnlyAChoice() {
        return !proven && cutoff == null && searches.stream().allMatch(search -> search.status() == Status.OPTIMAL);
    }
}
