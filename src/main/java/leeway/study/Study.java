package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import leeway.crisp.Deadline;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Advice;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.TradeOff;
import leeway.study.search.Answer;
import leeway.study.search.Planner;
import leeway.study.search.Provability;
import leeway.study.search.Question;
import leeway.study.search.Ranking;
import org.jspecify.annotations.Nullable;

/** Makes the runs that the settings ask of one model. */
public final class Study {
    /** Advice gets this long even when the run has used up its time. */
    private static final double ADVICE_SECONDS = 0.3;

    private final Settings settings;
    private final Planner planner;
    private final Consumer<String> progress;
    private final Model original;
    private DerivedGoals goals;
    private Deadline whole = Deadline.open();
    private boolean watched;

    /** {@code progress} is told what is being worked on. */
    public Study(Model model, Settings settings, Consumer<String> progress) {
        this.settings = settings;
        this.progress = progress;
        original = model;
        planner = new Planner(model, settings);
        goals = DerivedGoals.none(model);
    }

    /** From now on, stopping {@code stop} ends the work with the best so far, and progress tells of that value. */
    public Study watched(Deadline stop) {
        whole = stop;
        watched = true;
        return this;
    }

    /** One more threshold run, once the model has been solved. It must have an objective. */
    public Run at(double threshold) {
        Deadline goalDeadline = whole.part(settings.timeLimit());
        return run(
                new Question.Optimise(
                        goals.model(),
                        settings.outlook(),
                        original.firstObjective().orElseThrow(),
                        threshold),
                threshold,
                goalDeadline);
    }

    /** Why the Engine setting cannot be honoured for this model, if it cannot. */
    public static Optional<String> refusal(Model model, Settings settings) {
        Aggregation aggregation = hasMaxMin(model, settings) ? settings.aggregation() : Aggregation.MIN;
        Model withGoals = model;
        for (int i : DerivedGoals.missingFrom(model)) {
            withGoals = withGoals.withRow(i, model.rows().get(i).withBound(Bound.of(0, 1)));
        }
        return Provability.obstacle(new Question.Satisfy(withGoals, settings.outlook(), aggregation, false))
                .filter(obstacle -> settings.engine() == Engine.EXACT)
                .map(obstacle -> "The exact engine cannot solve this model, because " + obstacle
                        + ". Set the Engine to auto or anneal.");
    }

    /** What is known without solving anything: no runs, and how the plan in the Value row fares. */
    public static Results unsolved(Model model, Settings settings) {
        return new Results(
                null,
                model,
                settings,
                List.of(),
                List.of(),
                new TradeOff(List.of(), null, null),
                OwnPlans.of(model, settings));
    }

    /** The thresholds that get a run. */
    public static List<Double> thresholds(Model model, Settings settings) {
        return settings.method() == Method.MAX_MIN || model.firstObjective().isEmpty()
                ? List.of()
                : settings.thresholds();
    }

    public static boolean hasMaxMin(Model model, Settings settings) {
        return settings.method() != Method.THRESHOLD || model.firstObjective().isEmpty();
    }

    /** Solves the model. Only the unchanged one, whose {@code scenario} is null, gets a trade-off. */
    public Results solve(@Nullable String scenario) {
        OptionalInt objective = original.firstObjective();
        List<Integer> missing = DerivedGoals.missingFrom(original);
        Deadline goalDeadline = whole.part(settings.timeLimit());
        if (!missing.isEmpty()
                && (hasMaxMin(original, settings) || !missing.equals(List.of(objective.orElseThrow())))) {
            progress.accept("deriving goals");
            goals = DerivedGoals.derive(original, settings.outlook(), planner, goalDeadline);
        }
        Model model = goals.model();
        List<Run> runs = new ArrayList<>();
        if (hasMaxMin(model, settings)) {
            progress.accept("max-min run");
            runs.add(run(
                    new Question.Satisfy(model, settings.outlook(), settings.aggregation(), false),
                    null,
                    goalDeadline));
        }
        TradeOff tradeOff = new TradeOff(List.of(), null, null);
        if (objective.isPresent()) {
            for (double threshold : thresholds(model, settings)) {
                progress.accept("threshold " + threshold);
                runs.add(run(
                        new Question.Optimise(model, settings.outlook(), objective.getAsInt(), threshold),
                        threshold,
                        goalDeadline));
            }
            if (scenario == null && (goals.failure() == null || missing.equals(List.of(objective.getAsInt())))) {
                progress.accept("trade-off");
                tradeOff = TradeOffs.of(model, objective.getAsInt(), settings, planner, whole);
            }
        }
        List<String> derived =
                goals.rows().stream().map(i -> model.rows().get(i).name()).toList();
        return new Results(
                scenario,
                model,
                settings,
                derived,
                List.copyOf(runs),
                tradeOff,
                OwnPlans.of(model, settings),
                goals.payOffs(),
                Outline.NONE);
    }

    private Run run(Question question, @Nullable Double threshold, Deadline goalDeadline) {
        long began = System.nanoTime();
        Deadline allowed = whole.part(settings.timeLimit());
        Deadline deadline = watched ? allowed.watchedBy(new BestSoFar(question, progress)::see) : allowed;
        int objective = original.firstObjective().orElse(-1);
        boolean restsOnGoals =
                DerivedGoals.missingFrom(original).stream().anyMatch(i -> threshold == null || i != objective);
        Answer failure = restsOnGoals ? goals.failure() : null;
        Ranking ranking = failure == null
                ? Ranking.of(question, threshold == null && !goals.rows().contains(objective), planner, deadline)
                : Ranking.failed(failure.passedOnTo(question));
        Answer answer = ranking.answer();
        boolean unsureGoals = (restsOnGoals && failure == null && !goals.proven()) || !ranking.proven();
        Status status = statusOf(answer, unsureGoals);
        boolean cutShort = isOpen(status) && (ranking.cutShort() || (restsOnGoals && goalDeadline.cutWorkShort()));
        double[] values = answer.values();
        Deadline adviceDeadline =
                whole.part(Math.max(deadline.secondsLeft() / 4, Math.min(ADVICE_SECONDS, settings.timeLimit())));
        // A run that merely ran out of time gives no ground for advice to change the model.
        Advice advice = values == null
                ? (cutShort ? new Advice.Mend(null, List.of(), null) : Mender.advise(answer, planner, adviceDeadline))
                : new Bottlenecks(ranking.priced(), values).advise(status, planner, adviceDeadline);

        List<String> notes = notes(ranking, status, unsureGoals, cutShort);
        Run.Search search = new Run.Search(
                plan(question, answer.annealed()),
                plan(question, answer.exact()),
                answer.course().stages(),
                cutShort);
        return new Run(
                threshold,
                status,
                answer.engine(),
                plan(question, values),
                unsureGoals ? null : answer.gap(),
                (System.nanoTime() - began) / 1e9,
                search,
                advice,
                List.copyOf(notes));
    }

    private List<String> notes(Ranking ranking, Status status, boolean unsureGoals, boolean cutShort) {
        Answer answer = ranking.answer();
        List<String> notes = new ArrayList<>();
        if (cutShort) {
            notes.add("The time limit cut the search short. A longer one may find a better answer.");
        }
        if (ranking.tiesCutShort()) {
            notes.add(
                    "Time ran out before the ties were all broken, so an equally good plan may meet some rows better.");
        }
        if (isOpen(status)) {
            whyNoProof(answer, unsureGoals, cutShort).ifPresent(notes::add);
            notes.addAll(
                    answer.values() != null && answer.engine() == Engine.ANNEAL
                            ? answer.course().notes()
                            : List.of());
        }
        planner.exactSolver().note().ifPresent(notes::add);
        return notes;
    }

    private static boolean isOpen(Status status) {
        return status == Status.FEASIBLE || status == Status.NOT_FOUND;
    }

    /** Empty only where the time limit is the whole reason. */
    private Optional<String> whyNoProof(Answer answer, boolean unsureGoals, boolean cutShort) {
        if (answer.withdrawn()) {
            return Optional.of("The exact engine's proof was withdrawn, because a rechecked plan beat it.");
        }
        return Provability.obstacle(answer.question())
                .or(() -> Optional.of("the Engine setting is anneal").filter(why -> settings.engine() == Engine.ANNEAL))
                .or(() -> Optional.of(
                                "the goals or the earlier priorities that it rests on come from plans that are not proven best")
                        .filter(why -> unsureGoals))
                .or(() -> Optional.of(
                                "the model is too large for the solver in Java, or its numbers differ too much in size for a proof to be checked")
                        .filter(why -> !cutShort))
                .map(why -> (answer.values() == null
                                ? "It cannot be proven that there is no plan, because "
                                : "The plan cannot be proven best, because ")
                        + why + ".");
    }

    /** Nothing is proven about a run that rests on goals that are not. */
    private static Status statusOf(Answer answer, boolean unsureGoals) {
        return !unsureGoals
                ? answer.status()
                : switch (answer.status()) {
                    case OPTIMAL, FEASIBLE -> Status.FEASIBLE;
                    case INFEASIBLE, NOT_FOUND -> Status.NOT_FOUND;
                    case UNBOUNDED -> Status.UNBOUNDED;
                };
    }

    private @Nullable Plan plan(Question question, double @Nullable [] values) {
        return values == null ? null : Plans.of(question, settings.aggregation(), values);
    }
}
