package leeway.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import leeway.anneal.core.Annealed;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.result.Stage;
import leeway.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * One engine's answer to a question. A found point holds the model's variables alone and has been rechecked; its bound
 * is on the question's loss.
 */
record Attempt(Solution solution, Course course) {
    static final Attempt NONE = new Attempt(new Solution.NotFound(), Course.NONE);

    /** Reads a crisp programme's answer, given how its cost translates into the question's loss. */
    static Attempt of(Question question, Annealed answer, DoubleUnaryOperator loss) {
        List<Stage> stages = answer.trace().stages().stream()
                .map(stage -> new Stage(
                        stage.temperature(),
                        question.reported(loss.applyAsDouble(stage.cost())),
                        question.reported(loss.applyAsDouble(stage.bestCost())),
                        stage.acceptance(),
                        stage.evaluations()))
                .toList();
        Course course = new Course(stages, answer.agreement(), answer.atPole());
        if (!(answer.solution() instanceof Solution.Found found)) {
            return new Attempt(answer.solution(), course);
        }
        double[] values =
                Arrays.copyOf(found.point(), question.model().variables().size());
        double bound = Double.isFinite(found.bound()) ? loss.applyAsDouble(found.bound()) : found.bound();
        return new Attempt(
                question.isPlan(values)
                        ? new Solution.Found(values, bound, found.unique(), List.of(), found.unconfirmed())
                        : new Solution.NotFound(),
                course);
    }

    double @Nullable [] values() {
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    double bound() {
        return solution instanceof Solution.Found found ? found.bound() : Double.NEGATIVE_INFINITY;
    }

    double loss(Question question) {
        double[] values = values();
        if (values != null) {
            return question.loss(values);
        }
        return solution instanceof Solution.Unbounded ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** This one wins a tie. */
    Attempt orBetter(Attempt other, Question question) {
        return other.loss(question) < loss(question) ? other : this;
    }

    /** Whether nothing is left to search for. */
    boolean isProven(Question question) {
        Status status = Answer.choose(question, NONE, this, Engine.EXACT).status();
        return status != Status.FEASIBLE && status != Status.NOT_FOUND;
    }

    /** The same plan with another bound, and no claim to be the only one. */
    Attempt withBound(double bound, boolean unconfirmed) {
        return solution instanceof Solution.Found found
                ? new Attempt(Solution.Found.unproven(found.point()).withBound(bound, unconfirmed), course)
                : this;
    }
}
