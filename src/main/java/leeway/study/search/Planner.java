package leeway.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import leeway.anneal.core.Effort;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.runtime.Background;
import leeway.runtime.Deadline;
import org.jspecify.annotations.Nullable;

/** Finds the best plan for a question with the engines that the settings allow. One planner serves one model. */
public final class Planner {
    /** What an answer is for, which sets how much work it gets. */
    public enum Purpose {
        RUN,
        GOAL,
        ADVICE
    }

    /** Once a run is proven, annealing only shows how near it comes. That is left out above this many tableau entries. */
    private static final long SHOWN_ENTRIES = 250_000;

    /** The same with whole numbers, where each of its many walks costs as much. */
    private static final long SHOWN_WHOLE_ENTRIES = 3_000;

    private final Settings settings;
    private final Engines engines;
    private final double @Nullable [] ownValues;
    private final KnownPlans known = new KnownPlans();

    public Planner(Model model, Settings settings, ExactSolver exact) {
        this.settings = settings;
        engines = new Engines(settings, exact);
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

    /** The engines' answer, or a better plan from an earlier one. Where a plan disproves a proof, the search goes on. */
    public Answer answer(Question question, Purpose purpose, Deadline deadline) {
        Answer answer = ask(question, purpose, deadline);
        Optional<KnownPlans.Known> earlier = betterKnown(answer, purpose);
        known.add(answer.annealed(), Engine.ANNEAL);
        known.add(answer.exact(), Engine.EXACT);
        if (earlier.isPresent()) {
            answer = answer.with(earlier.get().values(), earlier.get().engine());
        }
        if (answer.withdrawn() && proves(question)) {
            answer = answer.afterSecondProof(engines.proveAgain(question, answer.values(), deadline));
            known.add(answer.values(), answer.engine());
        }
        return answer;
    }

    /** Whether a plan that has been found since is clearly better than the answer. */
    public boolean isBeaten(Answer answer, Purpose purpose) {
        Optional<KnownPlans.Known> better = betterKnown(answer, purpose);
        return better.isPresent() && answer.isBeatenBy(better.get().values());
    }

    /** Every plan that has been found, for any question. */
    public List<double[]> knownPlans() {
        return known.values();
    }

    /** A plan from another search that should take the answer's place. */
    private Optional<KnownPlans.Known> betterKnown(Answer answer, Purpose purpose) {
        Question question = answer.question();
        return switch (answer.status()) {
            case UNBOUNDED -> Optional.empty();
            case INFEASIBLE -> known.best(question);
            // Without whole numbers, Leeway has checked the proof itself.
            case OPTIMAL ->
                question.model().hasWholeNumbers()
                        ? known.best(question).filter(plan -> answer.isBeatenBy(plan.values()))
                        : Optional.empty();
            // The paper's schedule is there to show what it finds by itself.
            case FEASIBLE, NOT_FOUND ->
                isPublished(purpose)
                        ? Optional.empty()
                        : known.best(question).filter(plan -> question.loss(plan.values()) < answer.loss());
        };
    }

    /** An engine starts only from its own plans or the analyst's, so that it is credited only with what it found itself. */
    private double @Nullable [] startFor(Engine engine, Question question) {
        return known.bestFoundBy(engine, question).map(KnownPlans.Known::values).orElse(ownValues);
    }

    private Attempt prove(Question question, Deadline deadline) {
        return engines.prove(
                question, question.model().hasWholeNumbers() ? startFor(Engine.EXACT, question) : ownValues, deadline);
    }

    private boolean isPublished(Purpose purpose) {
        return purpose == Purpose.RUN && settings.schedule() == Schedule.PAPER;
    }

    private Answer ask(Question question, Purpose purpose, Deadline deadline) {
        double[] start = settings.engine() == Engine.EXACT ? null : startFor(Engine.ANNEAL, question);
        Effort effort = purpose == Purpose.ADVICE ? Effort.LIGHT : Effort.FULL;
        Attempt annealed = Attempt.NONE;
        Attempt exact = Attempt.NONE;
        if (!proves(question)) {
            return askAnnealer(question, purpose, start, effort, deadline);
        } else if (settings.engine() == Engine.EXACT) {
            exact = prove(question, deadline);
        } else if (question.model().hasWholeNumbers()) {
            return askBoth(question, purpose, start, deadline);
        } else {
            exact = prove(question, deadline.share(isTooLargeToAnneal(question.model()) ? 1 : 0.8));
            if (!exact.isProven(question)) {
                annealed = anneal(question, purpose, start, effort, deadline);
            } else if (exact.values() != null && purpose == Purpose.RUN && !isTooLargeToAnneal(question.model())) {
                annealed = anneal(question, purpose, start, Effort.BRIEF, deadline);
            }
        }
        return Answer.choose(question, annealed, exact, Engine.EXACT);
    }

    /** Whether {@code auto} leaves annealing out of a run that the exact engine proves. */
    public static boolean isTooLargeToAnneal(Model model) {
        return (long) model.variables().size() * model.rows().size()
                > (model.hasWholeNumbers() ? SHOWN_WHOLE_ENTRIES : SHOWN_ENTRIES);
    }

    /** Nothing can be proven best, but the linear rows alone may prove that there is no plan. */
    private Answer askAnnealer(
            Question question, Purpose purpose, double @Nullable [] start, Effort effort, Deadline deadline) {
        Programme linear = Formulation.linearFloors(question).programme();
        Solution conflict = linear.plainConflict()
                .orElseGet(() -> settings.engine() == Engine.ANNEAL
                                || linear.height() == 0
                                || (start != null && question.isPlan(start))
                        ? new Solution.NotFound()
                        : exactSolver().solve(linear, null, deadline.aside().share(0.1)));
        if (conflict instanceof Solution.Infeasible) {
            return Answer.choose(
                    question,
                    Attempt.NONE,
                    new Attempt(conflict, Course.NONE),
                    settings.engine() == Engine.ANNEAL ? Engine.ANNEAL : Engine.EXACT);
        }
        return Answer.choose(question, anneal(question, purpose, start, effort, deadline), Attempt.NONE, Engine.ANNEAL);
    }

    /**
     * Each engine finds plans that the other misses, so they work side by side, and neither is told of the other's.
     * The long anneal counts only where there is no proof, so the answer never depends on which was the quicker.
     */
    private Answer askBoth(Question question, Purpose purpose, double @Nullable [] start, Deadline deadline) {
        Attempt brief = purpose == Purpose.RUN && !isTooLargeToAnneal(question.model())
                ? anneal(question, purpose, start, Effort.LIGHT, deadline.share(0.2))
                : Attempt.NONE;
        Deadline beside = deadline.aside();
        Background<Attempt> annealing = new Background<>(() -> engines.annealAside(question, start, beside));
        Attempt exact;
        try {
            exact = prove(question, deadline);
        } catch (RuntimeException | Error failure) {
            beside.stop();
            throw failure;
        }
        if (exact.isProven(question) || deadline.isUp()) {
            beside.stop();
        }
        return Answer.choose(
                question,
                exact.isProven(question) ? brief : brief.orBetter(annealing.result(deadline, beside), question),
                exact,
                Engine.EXACT);
    }

    private Attempt anneal(
            Question question, Purpose purpose, double @Nullable [] start, Effort effort, Deadline deadline) {
        return isPublished(purpose)
                ? engines.annealAsPublished(question, ownValues, deadline)
                : engines.anneal(question, start, effort, deadline);
    }

    /** Among plans as good as the answer's, the evenest. The paper's plans are left as they fall. */
    Answer breakTies(Answer answer, boolean pursueObjective, Deadline deadline) {
        if (!(answer.solution() instanceof Solution.Found found)
                || found.unique()
                || (isPublished(Purpose.RUN) && answer.engine() == Engine.ANNEAL)) {
            return answer;
        }
        Question question = answer.question();
        // Breaking ties needs no aggregation, so it can be exact even where the run itself could not.
        boolean provable = proves(new Question.Satisfy(question.model(), question.outlook(), Aggregation.MIN, false));
        Engine engine = provable ? Engine.EXACT : Engine.ANNEAL;
        double[] plan = new Ties(
                        provable ? engines.exact(deadline) : engines.annealer(Effort.LIGHT, deadline),
                        provable,
                        deadline)
                .broken(found.point(), question, pursueObjective);
        if (Arrays.equals(plan, found.point())) {
            return answer;
        }
        known.add(plan, engine);
        return answer.with(plan, engine);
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
