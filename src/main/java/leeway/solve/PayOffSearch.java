package leeway.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.model.Model;
import leeway.reduce.AlphaCut;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Policy.Purpose;

/** Finds the optima that goals are derived from, and remembers them and whether all were proven. */
final class PayOffSearch {
    private final Portfolio portfolio;
    private final Purpose purpose;
    private final List<Answer> searches = new ArrayList<>();
    private boolean proven = true;

    PayOffSearch(Portfolio portfolio, Purpose purpose) {
        this.portfolio = portfolio;
        this.purpose = purpose;
    }

    boolean areProven() {
        return proven;
    }

    List<Answer> searches() {
        return List.copyOf(searches);
    }

    private Answer search(Problem problem, Budget budget) {
        Answer answer = portfolio.answer(problem, purpose, budget);
        searches.add(answer);
        return answer;
    }

    /** If threshold 1 has no plan, the highest that has one takes its place. */
    Answer atOrBelow(AlphaCut problem, Budget budget) {
        boolean isSure = problem.threshold() == 0 || portfolio.known().hasPlanOf(problem);
        Answer answer = search(problem, isSure ? budget : budget.share(Caps.ONE_OF_SEVERAL));
        if (answer.values() == null && problem.threshold() == 1 && answer.status() != Status.UNBOUNDED) {
            Answer highest = search(MaxMin.highestThresholdOf(problem), budget.share(Caps.ONE_OF_SEVERAL));
            proven &= highest.status() == Status.OPTIMAL;
            answer = search(problem.at(Objects.requireNonNullElse(highest.reached(), 0.0)), budget);
        }
        proven &= answer.status() == Status.OPTIMAL;
        return answer;
    }

    /** Keeps the optimum and goes on to each other objective in turn, so that the plan is not a dominated one. */
    double[] continued(Answer first, Model model, List<Integer> objectives, boolean othersMatter, Budget budget) {
        AlphaCut problem = (AlphaCut) first.problem();
        double[] values = Objects.requireNonNull(first.values());
        List<Integer> others = objectives.stream()
                .filter(other -> other != ((AlphaCut) first.problem()).objective())
                .toList();
        for (int k = 0; k < others.size(); k++) {
            AlphaCut next =
                    new AlphaCut(problem.holding(values), problem.outlook(), others.get(k), problem.threshold());
            Answer answer = search(next, budget.turn(others.size() - k));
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
