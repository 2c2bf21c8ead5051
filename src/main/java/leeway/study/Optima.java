package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.model.Model;
import leeway.result.Status;
import leeway.runtime.Deadline;
import leeway.study.search.Answer;
import leeway.study.search.Planner;
import leeway.study.search.Question;

/** Finds the optima that goals are derived from, and remembers them and whether all were proven. */
final class Optima {
    private final Planner planner;
    private final List<Answer> searches = new ArrayList<>();
    private boolean proven = true;

    Optima(Planner planner) {
        this.planner = planner;
    }

    boolean areProven() {
        return proven;
    }

    List<Answer> searches() {
        return List.copyOf(searches);
    }

    private Answer search(Question question, Deadline deadline) {
        Answer answer = planner.answer(question, Planner.Purpose.GOAL, deadline);
        searches.add(answer);
        return answer;
    }

    /** If threshold 1 has no plan, the highest that has one takes its place. */
    Answer atOrBelow(Question.Optimise question, Deadline deadline) {
        Answer answer = search(question, deadline.share(question.threshold() == 1 ? 0.8 : 1));
        if (answer.values() == null && question.threshold() == 1 && answer.status() != Status.UNBOUNDED) {
            Answer highest = search(Question.Satisfy.highestThresholdOf(question), deadline.share(0.5));
            proven &= highest.status() == Status.OPTIMAL;
            answer = search(
                    new Question.Optimise(
                            question.model(),
                            question.outlook(),
                            question.objective(),
                            Objects.requireNonNullElse(TradeOffs.levelOf(highest), 0.0)),
                    deadline);
        }
        proven &= answer.status() == Status.OPTIMAL;
        return answer;
    }

    /** Keeps the optimum and goes on to each other objective in turn, so that the plan is not a dominated one. */
    double[] continued(Answer first, Model model, List<Integer> objectives, boolean othersMatter, Deadline deadline) {
        Question.Optimise question = (Question.Optimise) first.question();
        double[] values = Objects.requireNonNull(first.values());
        List<Integer> others = objectives.stream()
                .filter(other -> other != ((Question.Optimise) first.question()).objective())
                .toList();
        for (int k = 0; k < others.size(); k++) {
            Question.Optimise next = new Question.Optimise(
                    question.holding(values), question.outlook(), others.get(k), question.threshold());
            Answer answer = search(next, deadline.share(1.0 / (others.size() - k)));
            double[] found = answer.values();
            // An objective with a goal of its own may well have no optimum.
            boolean harmless = answer.status() == Status.UNBOUNDED
                    && model.rows().get(others.get(k)).bound() != null;
            proven &= answer.status() == Status.OPTIMAL || harmless || !othersMatter;
            if (found != null) {
                values = found;
                question = next;
            }
        }
        return values;
    }
}
