package leeway.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import leeway.edit.Edit;
import leeway.edit.Retyping;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Status;
import leeway.runtime.Deadline;
import leeway.study.search.Answer;
import leeway.study.search.Planner;
import leeway.study.search.Question;
import leeway.study.search.Ranking;
import org.jspecify.annotations.Nullable;

/** Makes one run again on a retyped model, as the analyst would: its goals are derived afresh. */
final class Reruns {
    private static final double TIME_FOR_GOALS = 0.8;

    private final Retyping retyping;
    private final Settings settings;
    private final @Nullable Double threshold;
    private final ExactSolver exact;

    /** {@code threshold} is null for the max-min run. */
    Reruns(Retyping retyping, Settings settings, @Nullable Double threshold, ExactSolver exact) {
        this.retyping = retyping;
        this.settings = settings;
        this.threshold = threshold;
        this.exact = exact;
    }

    Retyping retyping() {
        return retyping;
    }

    boolean restOnDerivedGoals() {
        return DerivedGoals.areNeeded(retyping.model(), threshold == null);
    }

    /** The run's answer, or that of the search which found no plan to derive a goal from. Empty if time ran out. */
    Optional<Answer> answer(Model retyped, Deadline deadline) {
        Planner planner = new Planner(retyped, settings, exact);
        Deadline forGoals = deadline.share(TIME_FOR_GOALS);
        DerivedGoals goals = goalsOf(retyped, planner, forGoals);
        if (forGoals.cutWorkShort()) {
            return Optional.empty();
        } else if (goals.failure() != null) {
            return Optional.of(goals.failure());
        }
        Question question = Question.ofRun(goals.model(), settings.withAggregation(Aggregation.MIN), threshold);
        return Optional.of(planner.answer(question, Planner.Purpose.ADVICE, deadline));
    }

    /** The proven result of a linear run after one edit: Z, or the satisfaction of a level of priority. */
    OptionalDouble result(Edit edit, Question priced, Deadline deadline) {
        Model retyped = retyping.after(List.of(edit)).orElse(null);
        if (retyped == null || deadline.isUp()) {
            return OptionalDouble.empty();
        }
        Planner planner = new Planner(retyped, settings.withEngine(Engine.EXACT), exact);
        DerivedGoals goals = goalsOf(retyped, planner, deadline);
        if (!goals.proven()) {
            return OptionalDouble.empty();
        }
        Question question = Question.ofRun(goals.model(), settings, threshold);
        Answer answer = tiesMatter(question)
                ? Ranking.of(question, false, planner, deadline).answer()
                : planner.answer(question, Planner.Purpose.ADVICE, deadline);
        double[] plan = answer.values();
        if (plan == null || answer.status() != Status.OPTIMAL || deadline.isUp()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(resultOf(priced.withModel(goals.model()), plan));
    }

    /** The figure that prices are in. */
    static double resultOf(Question priced, double[] plan) {
        if (priced instanceof Question.Optimise run) {
            return run.row().leftSide().valueAt(plan);
        }
        return ((Question.Satisfy) priced).satisfaction(plan);
    }

    private static boolean tiesMatter(Question question) {
        if (question instanceof Question.Optimise run) {
            return run.row().leftSide().isFuzzy();
        }
        return ((Question.Satisfy) question).levels().size() > 1;
    }

    private DerivedGoals goalsOf(Model retyped, Planner planner, Deadline deadline) {
        if (DerivedGoals.areNeeded(retyped, threshold == null)) {
            return DerivedGoals.derive(retyped, settings.outlook(), planner, deadline);
        }
        return DerivedGoals.none(retyped);
    }
}
