package leeway.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import leeway.anneal.core.Effort;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.piecewise.Rewriting;
import leeway.piecewise.node.Obstacle;
import leeway.reduce.Form;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.reduce.Signs;
import leeway.reduce.Subtotals;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.OutOfTime;
import leeway.solve.KnownPlans.Known;
import leeway.solve.Policy.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * Answers the problems of one model. It searches as the {@link Policy} says, solves nothing twice, and gives no answer that
 * a known plan beats. With no time, it answers from the known plans alone.
 */
public final class Portfolio {
    /** An answer, with what it was sought for and the seconds that it had. */
    private record Remembered(Answer answer, Purpose purpose, double seconds) {}

    private final Subtotals subtotals;
    private final Settings settings;
    private final ExactSolver exact;
    private final KnownPlans known;
    private final Progress progress;

    private final Map<Problem, Remembered> answers = new HashMap<>();
    private final Reductions reductions = new Reductions();

    private Portfolio(Subtotals subtotals, Settings settings, ExactSolver exact, KnownPlans known, Progress progress) {
        this.subtotals = subtotals;
        this.settings = settings;
        this.exact = exact;
        this.known = known;
        this.progress = progress;
    }

    /** For a workbook's unchanged model. */
    public static Portfolio of(Model model, Settings settings, Progress progress, Budget workbook) {
        Budget trial =
                workbook.part(settings.timeLimit()).share(Policy.LOOKING_AHEAD).aside();
        if (settings.engine() != Engine.ANNEAL && model.isLinear() && Form.entriesOf(model) > Caps.JAVA_FIRST_ENTRIES) {
            ExactSolver.warmUp();
        }
        return of(Subtotals.whereTheyServe(model, settings, trial), settings, newExactSolver(settings), progress, null);
    }

    /** It shares the pool of a {@code parent}, whose model this one is made from. */
    public static Portfolio of(
            Subtotals subtotals, Settings settings, ExactSolver exact, Progress progress, @Nullable Portfolio parent) {
        return new Portfolio(
                subtotals, settings, exact, KnownPlans.of(subtotals, parent == null ? null : parent.known), progress);
    }

    private static ExactSolver newExactSolver(Settings settings) {
        return new ExactSolver(
                Policy.hasSpareCore(settings, Runtime.getRuntime().availableProcessors()));
    }

    /** A scenario has subtotals if the unchanged model has, so that it needs no trial of its own. */
    public Portfolio forScenario(Model model, Settings itsSettings, Progress itsProgress) {
        Subtotals own = subtotals.count() > 0 ? Subtotals.of(model) : Subtotals.ifLinear(model);
        return of(own, itsSettings, newExactSolver(itsSettings), itsProgress, this);
    }

    /** For the same model with some cells retyped. */
    public Portfolio forRetyped(Model widened, Settings otherSettings) {
        return of(new Subtotals(subtotals.original(), widened), otherSettings, exact, new Progress(step -> {}), this);
    }

    /** For many small edits of the same model. What it finds, this one knows too. */
    public Portfolio forQuestions(Settings otherSettings) {
        return new Portfolio(subtotals, otherSettings, exact, known, new Progress(step -> {}));
    }

    /** For the same model with further variables, whose values {@code completion} adds to a plan. */
    public Portfolio widened(UnaryOperator<double[]> completion) {
        return new Portfolio(subtotals, settings, exact, known.widened(completion), progress);
    }

    public Subtotals subtotals() {
        return subtotals;
    }

    public Settings settings() {
        return settings;
    }

    public ExactSolver exactSolver() {
        return exact;
    }

    public Progress progress() {
        return progress;
    }

    public KnownPlans known() {
        return known;
    }

    public Reduction reductionOf(Problem problem, Budget budget) {
        return reductions.of(problem, budget);
    }

    public Solver exact(Budget budget) {
        return new Solver(exact, Effort.FULL, settings.seed(), subtotals, budget);
    }

    public Solver annealer(Effort effort, Budget budget) {
        return new Solver(null, effort, settings.seed(), subtotals, budget);
    }

    /** Whether a plan of a problem is known, or can be found. The search works apart, so as to leave no trace in later searches. */
    public boolean securePlan(Problem problem, Budget budget) {
        if (known.hasPlanOf(problem) || known.borrowsLatest(problem)) {
            return true;
        } else if (budget.isUp()) {
            return false;
        }
        double easySeconds = Policy.EASY_FIRST_PLAN * budget.secondsLeft();
        Answer first = of(subtotals, settings, newExactSolver(settings), progress, null)
                .answer(problem.anyPlan(), Purpose.FIRST_PLAN, budget);
        known.add(first.values(), first.engine(), budget.secondsSpent() > easySeconds);
        return first.values() != null;
    }

    public Answer answer(Problem problem, Purpose purpose, Budget budget) {
        Problem key = problem.simplest();
        Remembered earlier = answers.get(key);
        Remembered latest = earlier;
        if (latest == null || !serves(latest, purpose, budget)) {
            double seconds = budget.secondsLeft();
            Answer searched = search(problem, purpose, earlier == null ? null : earlier.answer(), budget);
            latest = new Remembered(finished(searched, purpose, budget), purpose, seconds);
        } else if (isBeaten(latest.answer(), purpose)
                || (purpose.showsItsPlan() && !latest.purpose().showsItsPlan())) {
            latest = new Remembered(finished(latest.answer(), purpose, budget), latest.purpose(), latest.seconds());
        }
        answers.put(key, latest);
        return latest.answer().about(problem);
    }

    /** Whether searching again would add nothing. */
    private boolean serves(Remembered earlier, Purpose purpose, Budget budget) {
        History history = earlier.answer().history();
        if (history.cutoff() != null && budget.secondsLeft() > Caps.MORE_TIME * earlier.seconds()) {
            return false;
        }
        boolean isProvenToHaveNoPlan =
                earlier.answer().values() == null && !earlier.answer().isOpen();
        if (budget.secondsLeft() == 0
                || isProvenToHaveNoPlan
                || earlier.purpose().compareTo(purpose) <= 0) {
            return true;
        }
        boolean gaveUp = earlier.answer().values() == null && !earlier.purpose().needsAPlan();
        return !(gaveUp && purpose.needsAPlan())
                && Policy.phases(history.form(), settings, earlier.purpose())
                        .equals(Policy.phases(history.form(), settings, purpose));
    }

    private Answer search(Problem problem, Purpose purpose, @Nullable Answer earlier, Budget whole) {
        Budget budget = whole.share(1);
        Budget forRewriting =
                budget.share(Policy.forRewriting(settings, purpose)).aside();
        // A run's notes say why there is no proof, even if it has no time to search.
        Reduction reduction = reductionOf(problem, purpose == Purpose.RUN ? forRewriting.withGrace() : forRewriting);
        if (reduction.form().isUnfinished() && settings.engine() != Engine.ANNEAL) {
            budget.noteCutShort();
        }
        Budget watched = purpose == Purpose.FIRST_PLAN ? budget : budget.watchedBy(progress.watching(reduction));
        Answer answer = new PhaseRunner(reduction, purpose, this).follow(earlier, watched);
        boolean mustEnd = reduction.form().isUnfinished() || reduction.form().isLinearProgramme();
        if (mustEnd && answer.isOpen() && budget.cutoff() != null && settings.engine() != Engine.ANNEAL) {
            budget.noteWasted();
        }
        Solution.Found proof = answer.history().exact();
        known.add(answer.history().annealed(), Engine.ANNEAL);
        known.add(proof == null ? null : proof.point(), Engine.EXACT);
        return answer.with(answer.history().withCutoff(budget.cutoff()));
    }

    /** With a better known plan, if there is one. Where a plan disproves a proof, the exact engine goes on from it. */
    private Answer finished(Answer searched, Purpose purpose, Budget budget) {
        Answer answer = betterKnown(searched, purpose)
                .map(plan -> withKnown(searched, plan))
                .orElse(searched);
        if (Policy.mayProve(answer.history().form(), settings)) {
            answer = answer.provenIfItMeetsEverything();
            if (answer.history().withdrawn() && budget.secondsLeft() > 0) {
                Reduction reduction = reductionOf(answer.problem(), budget);
                answer = answer.afterSecondProof(exact(budget).answer(reduction, answer.values()));
                known.add(answer.values(), answer.engine());
            }
        }
        if (!answer.isOpen() || answer.meetsEverything()) {
            answer = answer.with(answer.history().withCutoff(null));
        }
        return purpose.showsItsPlan() ? EdgeClearance.of(answer, budget) : answer;
    }

    private static Answer withKnown(Answer answer, Known plan) {
        return answer.with(plan.values(), Objects.requireNonNullElse(plan.finder(), answer.engine()));
    }

    /** The answer with an equally good plan in place of its own. */
    public Answer withTied(Answer answer, Known plan, Budget budget) {
        known.add(plan.values(), plan.finder());
        return EdgeClearance.of(withKnown(answer, plan), budget);
    }

    /** Whether the answer's plan must stay as the paper's schedule left it. */
    public boolean isAsPublished(Answer answer) {
        return Policy.isPublished(settings, Purpose.RUN) && answer.engine() == Engine.ANNEAL;
    }

    /** Whether a plan that has been found since is clearly better than the answer. */
    public boolean isBeaten(Answer answer, Purpose purpose) {
        return betterKnown(answer, purpose)
                .filter(plan -> answer.isBeatenBy(plan.values()))
                .isPresent();
    }

    private Optional<Known> betterKnown(Answer answer, Purpose purpose) {
        Problem problem = answer.problem();
        boolean mayBeBeaten = switch (answer.status()) {
            case INFEASIBLE, NOT_FOUND -> true;
            case FEASIBLE -> !Policy.isPublished(settings, purpose);
            // Leeway has checked the proof of a linear programme itself.
            case OPTIMAL -> !answer.history().form().isLinearProgramme();
            case UNBOUNDED -> false;
        };
        if (!mayBeBeaten) {
            return Optional.empty();
        }
        double loss = answer.loss();
        boolean isOpen = answer.isOpen();
        boolean exactHasSpoken = !isOpen || answer.history().exact() != null;
        return known.best(problem, plan -> problem.loss(plan.values()) < loss)
                .filter(plan -> isOpen || answer.isBeatenBy(plan.values()))
                .filter(plan -> !exactHasSpoken || !problem.dodgesAStep(plan.values()));
    }

    /** Solves a programme that is made for advice about an answer's problem, with the variables kept to one sign. */
    public Solution solve(Answer about, Function<Problem, Programme> programme, Budget budget) {
        Problem problem = about.problem();
        double[] ownValues = known.ownValues();
        double[] signs =
                ownValues == null ? new double[problem.model().variables().size()] : ownValues;
        Programme asked = programme.apply(Signs.withSignsOf(problem, signs));
        if (Policy.mayProve(about.history().form(), settings)) {
            try {
                return asked.hasFormulas()
                        ? exact.solve(Rewriting.of(asked, budget), ownValues, budget)
                        : exact.solve(asked, ownValues, budget);
            } catch (Obstacle | OutOfTime notRewritten) {
                // Without the rows' limits, formulas that the run could prove may have no big M.
            }
        }
        return annealer(Effort.LIGHT, budget).solve(asked, ownValues);
    }
}
