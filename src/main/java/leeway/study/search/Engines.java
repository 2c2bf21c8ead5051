package leeway.study.search;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import leeway.anneal.Annealer;
import leeway.anneal.PaperSchedule;
import leeway.anneal.core.Annealed;
import leeway.anneal.core.Effort;
import leeway.anneal.core.Trace;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Formula;
import leeway.model.Settings;
import leeway.runtime.Deadline;
import org.jspecify.annotations.Nullable;

/** Puts questions to the annealer and to the exact engine, and remembers their answers. */
final class Engines {
    /** Searches that disagree would use all the time, so each of a run of programmes gets this share of what is left. */
    private static final double SHARE_OF_ONE_LEVEL = 0.4;

    private final Settings settings;
    private final ExactSolver exact;
    private final Map<Effort, Map<Question, Remembered>> annealed = new ConcurrentHashMap<>();
    private final Map<Question, Remembered> solved = new HashMap<>();

    /** {@code seconds} is the time that it had if that cut it short, and infinite if not. */
    private record Remembered(Attempt attempt, double seconds) {}

    Engines(Settings settings, ExactSolver exact) {
        this.exact = exact;
        this.settings = settings;
    }

    ExactSolver exactSolver() {
        return exact;
    }

    Solver annealer(Effort effort, Deadline deadline) {
        return (programme, start) -> Annealer.solve(programme, start, effort, settings.seed(), deadline);
    }

    Solver exact(Deadline deadline) {
        return (programme, start) -> new Annealed(exact.solve(programme, start, deadline), new Trace());
    }

    Attempt anneal(Question question, double @Nullable [] start, Effort effort, Deadline deadline) {
        boolean knownInFull = annealed.getOrDefault(Effort.FULL, Map.of()).containsKey(question.simplest());
        return remembered(
                annealed.computeIfAbsent(knownInFull ? Effort.FULL : effort, unused -> new HashMap<>()),
                question,
                deadline,
                own -> attempt(
                        question,
                        (programme, from) -> annealer(
                                        effort, own.share(takesOneProgramme(question) ? 1 : SHARE_OF_ONE_LEVEL))
                                .solve(programme, from),
                        start,
                        own));
    }

    private static boolean takesOneProgramme(Question question) {
        return SignSearch.twoSigned(question.model()).length == 0
                && !(question instanceof Question.Satisfy satisfy && !satisfy.isStraight());
    }

    Attempt prove(Question question, double @Nullable [] start, Deadline deadline) {
        return remembered(solved, question, deadline, own -> attempt(question, exact(own), start, own));
    }

    /** Searches again from a plan that has disproved the first answer. The result is not the engine's own, and is not remembered. */
    Attempt proveAgain(Question question, double @Nullable [] plan, Deadline deadline) {
        return attempt(question, exact(deadline), plan, deadline);
    }

    /** The published algorithm cannot find a start or notice a runaway, so the adaptive one does both for it. */
    Attempt annealAsPublished(Question question, double @Nullable [] wish, Deadline deadline) {
        Attempt adaptive = anneal(question, wish, Effort.FULL, deadline.share(0.5));
        double[] start = adaptive.values();
        if (start == null) {
            return adaptive;
        }
        if (wish != null && question.isPlan(wish)) {
            start = wish;
        } else {
            Programme floors =
                    Formulation.floors(SignSearch.withSignsOf(question, start)).programme();
            if (Annealer.firstPoint(floors, settings.seed(), deadline) instanceof Solution.Found first
                    && question.isPlan(first.point())) {
                start = first.point();
            }
        }
        Formula energy = values -> question.isPlan(values) ? question.loss(values) : Double.NaN;
        return Attempt.of(
                question,
                PaperSchedule.solve(question.model().variables(), energy, start, settings.seed(), deadline),
                loss -> loss);
    }

    private static Attempt remembered(
            Map<Question, Remembered> memory, Question question, Deadline deadline, Function<Deadline, Attempt> work) {
        Question key = question.simplest();
        Remembered earlier = memory.get(key);
        double seconds = deadline.secondsLeft();
        // A little more time than was too little would be too little again.
        if (earlier == null || seconds > 1.5 * earlier.seconds()) {
            Deadline own = deadline.share(1);
            Attempt attempt = work.apply(own);
            earlier = new Remembered(
                    attempt, own.cutWorkShort() && !attempt.isProven(question) ? seconds : Double.POSITIVE_INFINITY);
            memory.put(key, earlier);
        }
        if (Double.isFinite(earlier.seconds())) {
            deadline.noteCutShort();
        }
        return earlier.attempt();
    }

    /** As {@link #anneal}, for a search that may be stopped at any moment, and so is not remembered. */
    Attempt annealAside(Question question, double @Nullable [] start, Deadline deadline) {
        return attempt(question, annealer(Effort.ASIDE, deadline), start, deadline);
    }

    static Attempt attempt(Question question, Solver solver, double @Nullable [] start, Deadline deadline) {
        return SignSearch.solve(
                question,
                oneSigned -> {
                    if (oneSigned instanceof Question.Optimise run) {
                        double constant =
                                run.side().sign() * run.row().leftSide().constant();
                        return Attempt.of(
                                run,
                                solver.solve(Formulation.alphaCut(run).programme(), start),
                                cost -> cost + constant);
                    }
                    Question.Satisfy satisfy = (Question.Satisfy) oneSigned;
                    return satisfy.aggregation() == Aggregation.MIN
                            ? LevelSearch.solve(satisfy, solver, start, deadline)
                            : new PenaltySearch(satisfy, solver).solve(start, deadline);
                },
                deadline);
    }
}
