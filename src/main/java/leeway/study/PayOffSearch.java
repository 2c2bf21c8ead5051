package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.model.Model;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.study.search.Portfolio;
import leeway.study.search.PortfolioResult;
import leeway.study.search.Problem;

/** Finds the optima that goals are derived from, and remembers them and whether all were proven. */
final class PayOffSearch {
    private final Portfolio portfolio;
    private final List<PortfolioResult> searches = new ArrayList<>();
    private boolean proven = true;

    PayOffSearch(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    boolean areProven() {
        return proven;
    }

    List<PortfolioResult> searches() {
        return List.copyOf(searches);
    }

    private PortfolioResult search(Problem problem, Budget budget) {
        PortfolioResult answer = portfolio.answer(problem, Portfolio.Purpose.GOAL, budget);
        searches.add(answer);
        return answer;
    }

    /** If threshold 1 has no plan, the highest that has one takes its place. */
    PortfolioResult atOrBelow(Problem.AlphaCut problem, Budget budget) {
        PortfolioResult answer = search(problem, budget.share(problem.threshold() == 1 ? 0.8 : 1));
        if (answer.values() == null && problem.threshold() == 1 && answer.status() != Status.UNBOUNDED) {
            PortfolioResult highest = search(Problem.MaxMin.highestThresholdOf(problem), budget.share(0.5));
            proven &= highest.status() == Status.OPTIMAL;
            answer = search(
                    new Problem.AlphaCut(
                            problem.model(),
                            problem.outlook(),
                            problem.objective(),
                            Objects.requireNonNullElse(TradeOffs.levelOf(highest), 0.0)),
                    budget);
        }
        proven &= answer.status() == Status.OPTIMAL;
        return answer;
    }

    /** Keeps the optimum and goes on to each other objective in turn, so that the plan is not a dominated one. */
    double[] continued(
            PortfolioResult first, Model model, List<Integer> objectives, boolean othersMatter, Budget budget) {
        Problem.AlphaCut problem = (Problem.AlphaCut) first.problem();
        double[] values = Objects.requireNonNull(first.values());
        List<Integer> others = objectives.stream()
                .filter(other -> other != ((Problem.AlphaCut) first.problem()).objective())
                .toList();
        for (int k = 0; k < others.size(); k++) {
            Problem.AlphaCut next = new Problem.AlphaCut(
                    problem.holding(values), problem.outlook(), others.get(k), problem.threshold());
            PortfolioResult answer = search(next, budget.share(1.0 / (others.size() - k)));
            double[] found = answer.values();
            // An objective with a goal of its own may well have no optimum.
            boolean harmless = answer.status() == Status.UNBOUNDED
                    && model.rows().get(others.get(k)).bound() != null;
            proven &= answer.status() == Status.OPTIMAL || harmless || !othersMatter;
            if (found != null) {
                values = found;
                problem = next;
            }
        }
        return values;
    }
}
