package leeway.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import leeway.anneal.Effort;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.result.Status;
import org.jspecify.annotations.Nullable;

/** Finds the best plan for a question with the engines that the settings allow. One planner serves one model. */
public final class Planner {
    /** What an answer is for, which sets how much work it gets. */
    public enum Purpose {
        RUN,
        GOAL,
        ADVICE
    }

    private record Known(double[] values, Engine engine) {}

    private final Settings settings;
    private final Engines engines;
    private final double @Nullable [] ownValues;
    private final List<Known> known = new ArrayList<>();

    public Planner(Model model, Settings settings) {
        this.settings = settings;
        engines = new Engines(settings);
        boolean anyStart = model.variables().stream().anyMatch(variable -> variable.start() != null);
        ownValues = anyStart
                ? model.variables().stream()
                        .mapToDouble(variable -> Objects.requireNonNullElse(variable.start(), 0.0))
                        .toArray()
                : null;
    }

    /** Whether the exact engine is allowed to answer this question, and able to. */
    public boolean proves(Question question) {
        return settings.engine() != Engine.ANNEAL
                && Provability.obstacle(question).isEmpty();
    }

    public ExactSolver exactSolver() {
        return engines.exactSolver();
    }

    public Answer answer(Question question, Purpose purpose, Deadline deadline) {
        Optional<Known> earlier = known.stream()
                .filter(plan -> question.isPlan(plan.values()))
                .min(Comparator.comparingDouble(plan -> question.loss(plan.values())));
        Answer answer =
                ask(question, purpose, earlier.isPresent() ? earlier.get().values() : ownValues, deadline);
        double[] found = answer.values();
        boolean open =
                answer.status() != Status.OPTIMAL && answer.status() != Status.UNBOUNDED && !isPublished(purpose);
        if (open
                && earlier.isPresent()
                && (found == null || question.loss(earlier.get().values()) < question.loss(found))) {
            return answer.with(earlier.get().values(), earlier.get().engine());
        }
        if (found != null) {
            known.add(new Known(found, answer.engine()));
        }
        return answer;
    }

    private boolean isPublished(Purpose purpose) {
        return purpose == Purpose.RUN && settings.schedule() == Schedule.PAPER;
    }

    private Answer ask(Question question, Purpose purpose, double @Nullable [] start, Deadline deadline) {
        Effort effort = purpose == Purpose.ADVICE ? Effort.LIGHT : Effort.FULL;
        Attempt annealed = Attempt.NONE;
        Attempt exact = Attempt.NONE;
        if (!proves(question)) {
            annealed = anneal(question, purpose, start, effort, deadline);
        } else if (settings.engine() == Engine.EXACT) {
            exact = engines.prove(question, start, deadline);
        } else if (question.model().hasWholeNumbers()) {
            return askInTurns(question, purpose, start, effort, deadline);
        } else {
            exact = engines.prove(question, start, deadline.share(0.7));
            Status status =
                    Answer.choose(question, annealed, exact, Engine.EXACT).status();
            if (status == Status.FEASIBLE || status == Status.NOT_FOUND) {
                annealed = anneal(question, purpose, start, effort, deadline);
            } else if (status == Status.OPTIMAL && purpose == Purpose.RUN) {
                annealed = anneal(question, purpose, start, Effort.BRIEF, deadline);
            }
        }
        return Answer.choose(question, annealed, exact, proves(question) ? Engine.EXACT : Engine.ANNEAL);
    }

    /**
     * Branch and bound prunes best when it starts from a good plan, yet settles most models at once. So each engine
     * has a short turn before it has a long one.
     */
    private Answer askInTurns(
            Question question, Purpose purpose, double @Nullable [] start, Effort effort, Deadline deadline) {
        Attempt annealed = purpose == Purpose.RUN
                ? anneal(question, purpose, start, Effort.LIGHT, deadline.share(0.2))
                : Attempt.NONE;
        Attempt exact =
                engines.prove(question, annealed.values() == null ? start : annealed.values(), deadline.share(0.2));
        Answer first = Answer.choose(question, annealed, exact, Engine.EXACT);
        if (first.status() != Status.FEASIBLE && first.status() != Status.NOT_FOUND) {
            return first;
        }
        annealed = better(
                question,
                annealed,
                anneal(
                        question,
                        purpose,
                        first.values() == null ? start : first.values(),
                        effort,
                        deadline.share(0.4)));
        exact = better(
                question,
                exact,
                engines.prove(question, better(question, exact, annealed).values(), deadline));
        return Answer.choose(question, annealed, exact, Engine.EXACT);
    }

    private static Attempt better(Question question, Attempt earlier, Attempt later) {
        return earlier.loss(question) < later.loss(question) - 1e-9 * Math.abs(earlier.loss(question))
                ? earlier
                : later;
    }

    private Attempt anneal(
            Question question, Purpose purpose, double @Nullable [] start, Effort effort, Deadline deadline) {
        return isPublished(purpose)
                ? engines.annealAsPublished(question, ownValues, deadline)
                : engines.anneal(question, start, effort, deadline);
    }

    /** Among plans as good as the answer's, one that sacrifices nothing. The paper's plans are left as they fall. */
    public Answer breakTies(Answer answer, boolean pursueObjective, Deadline deadline) {
        if (!(answer.solution() instanceof Solution.Found found)
                || found.unique()
                || (isPublished(Purpose.RUN) && answer.engine() == Engine.ANNEAL)) {
            return answer;
        }
        Question question = answer.question();
        // Breaking ties needs no aggregation, so it can be exact even where the run itself could not.
        boolean provable = proves(new Question.Satisfy(question.model(), question.outlook(), Aggregation.MIN, false));
        Answer best = answer;
        double[] plan = found.point();
        if (answer.engine() == Engine.ANNEAL) {
            plan = TieBreak.from(
                    plan,
                    question,
                    pursueObjective,
                    engines.annealer(provable ? Effort.BRIEF : Effort.LIGHT, deadline));
            best = best.with(plan, Engine.ANNEAL);
        }
        double[] exact = provable ? TieBreak.from(plan, question, pursueObjective, engines.exact(deadline)) : plan;
        return Arrays.equals(exact, plan) ? best : best.with(exact, Engine.EXACT);
    }

    /** Solves a programme made for advice about a question, with the question's variables kept to one sign. */
    public Solution solve(Question question, Function<Question, Programme> programme, Deadline deadline) {
        Question oneSigned = SignSearch.withSignsOf(
                question,
                ownValues == null ? new double[question.model().variables().size()] : ownValues);
        Solver solver = proves(question) ? engines.exact(deadline) : engines.annealer(Effort.LIGHT, deadline);
        return solver.solve(programme.apply(oneSigned), ownValues).solution();
    }
}
