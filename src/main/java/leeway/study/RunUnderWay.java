package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import leeway.advice.Adviser;
import leeway.advice.Plans;
import leeway.advice.Verdict;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.question.AskedRun;
import leeway.reduce.Problem;
import leeway.result.Advice;
import leeway.result.FollowUp;
import leeway.result.Plan;
import leeway.result.Run;
import leeway.runtime.Budget;
import leeway.runtime.Cutoff;
import leeway.solve.Answer;
import leeway.solve.DerivedGoals;
import leeway.solve.History;
import leeway.solve.KnownPlans;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import leeway.ties.LexicographicSolve;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** One run, from its first search to its advice. It is made again whenever a later plan or new goals outdate it. */
final class RunUnderWay {
    private final Model typed;
    private final @Nullable Double threshold;
    private final Portfolio portfolio;
    private final Settings settings;
    private final Allowance time;
    private final List<String> adviceNotes = new ArrayList<>();
    private @Nullable Verdict verdict;
    private @Nullable Advice advice;

    /** The last answer on which the engines worked. A later one may only have been picked from the known plans. */
    private @Nullable Answer lastWorked;

    /** {@code threshold} is null for the max-min run. */
    RunUnderWay(@Nullable Double threshold, Portfolio portfolio, Allowance time) {
        typed = portfolio.subtotals().widened();
        this.threshold = threshold;
        this.portfolio = portfolio;
        this.time = time;
        settings = portfolio.settings();
    }

    boolean isMaxMin() {
        return threshold == null;
    }

    /** The membership that it asks of every row. */
    double floor() {
        return threshold == null ? 0 : threshold;
    }

    String name() {
        return RunWords.label(threshold).toLowerCase(Locale.ROOT);
    }

    boolean restsOnGoals() {
        return DerivedGoals.areNeeded(typed, isMaxMin());
    }

    private boolean pursuesObjective() {
        return isMaxMin()
                && typed.firstObjective().stream()
                        .anyMatch(i -> typed.rows().get(i).bound() != null);
    }

    void securePlan(Budget turn) {
        time.spend(turn, 1, budget -> portfolio.securePlan(Problem.ofRun(typed, settings, threshold), budget));
    }

    /** Whether it is yet to be made, or had less than its Time limit and could use more. */
    boolean wantsTime() {
        return verdict == null
                || verdict.solve().cutoff() == Cutoff.FINISH_WITHIN
                || verdict.solve().tiesCutoff() == Cutoff.FINISH_WITHIN;
    }

    void search(DerivedGoals allGoals, Budget turn) {
        DerivedGoals goals = ownOf(allGoals);
        Problem problem = Problem.ofRun(allGoals.model(), settings, threshold);
        LexicographicSolve solve;
        if (goals.failure() != null) {
            solve = LexicographicSolve.settledBy(goals.failure().asGoalOf(problem));
        } else if (isMaxMin() && Policy.solvesOnce(typed, settings)) {
            solve = LexicographicSolve.settledBy(goals.searches().get(0).asGoalOf(problem));
        } else {
            solve = time.spend(
                    turn,
                    Policy.restingOn(goals),
                    budget -> LexicographicSolve.of(problem, pursuesObjective(), portfolio, budget));
        }
        History history = solve.answer().history();
        if (history.annealed() != null || history.exact() != null) {
            lastWorked = solve.answer();
        }
        verdict = new Verdict(solve, goals);
        advice = null;
    }

    private DerivedGoals ownOf(DerivedGoals goals) {
        return restsOnGoals() ? goals : DerivedGoals.none(goals.model());
    }

    private Verdict verdict() {
        return Objects.requireNonNull(verdict, "The run has not been made.");
    }

    List<Answer> searches() {
        return verdict().solve().searches();
    }

    /** Whether it must be made again, because the goals have been derived afresh or a later plan beats it. */
    boolean isOutdated(DerivedGoals goals) {
        return (restsOnGoals() && !goals.equals(verdict().goals()))
                || verdict().solve().isBeaten(pursuesObjective(), portfolio);
    }

    void advise(Adviser adviser, boolean triesSteps, double secondsOfGoals, Budget turn) {
        if (advice == null) {
            adviceNotes.clear();
            double seconds = time.spent() + (restsOnGoals() ? secondsOfGoals : 0);
            Adviser.Request request = new Adviser.Request(verdict(), threshold, seconds, triesSteps, adviceNotes::add);
            advice = time.spendWithGrace(turn, Policy.ADVICE, budget -> adviser.advise(request, budget));
        }
    }

    Optional<KnownPlans.Known> plan() {
        Answer answer = verdict().solve().answer();
        return Optional.ofNullable(answer.values()).map(values -> new KnownPlans.Known(values, answer.engine(), false));
    }

    boolean hasPlan() {
        return verdict().solve().answer().values() != null;
    }

    @Nullable
    Double threshold() {
        return threshold;
    }

    /** It must have a plan. */
    AskedRun asked(Model withGoals) {
        return new AskedRun(verdict(), Problem.ofRun(withGoals, settings, threshold), pursuesObjective(), portfolio);
    }

    /** It must have been advised on. */
    Run toRun(Model withGoals, FollowUp followUp) {
        Problem problem = Problem.ofRun(withGoals, settings, threshold);
        Answer answer = verdict().solve().answer();
        Answer worked = lastWorked == null || answer.values() == null ? answer : lastWorked;
        Solution.Found proof = worked.history().exact();
        Run.Search search = new Run.Search(
                plan(problem, worked.history().annealed()),
                plan(problem, proof == null ? null : proof.point()),
                worked.statistics().stages(),
                verdict().cutoff() != null,
                answer.engine() == Engine.EXACT
                        && Policy.isTooLargeToAnneal(answer.history().form()));
        List<String> notes = new ArrayList<>(verdict().notes(settings.engine()));
        notes.addAll(adviceNotes);
        portfolio.exactSolver().note().ifPresent(notes::add);
        return new Run(
                threshold,
                verdict().status(),
                answer.engine(),
                plan(problem, answer.values()),
                verdict().gap(),
                time.spent(),
                search,
                Objects.requireNonNull(advice),
                List.copyOf(notes),
                followUp,
                null);
    }

    private @Nullable Plan plan(Problem problem, double @Nullable [] values) {
        return values == null ? null : Plans.of(problem, settings, portfolio.subtotals(), values);
    }
}
