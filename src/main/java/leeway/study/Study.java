package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import leeway.edit.ModelSource;
import leeway.edit.Retyping;
import leeway.exact.ExactSolver;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.TradeOff;
import leeway.runtime.Budget;
import leeway.runtime.StopSignal;
import leeway.study.search.LexicographicSolve;
import leeway.study.search.Portfolio;
import leeway.study.search.PortfolioResult;
import leeway.study.search.Problem;
import org.jspecify.annotations.Nullable;

/** Makes the runs that the settings ask of one model. */
public final class Study {
    /** Advice gets this long even when the run has used up its time. */
    private static final double ADVICE_SECONDS = 0.3;

    /** Each review can turn up a plan that calls for another. */
    private static final int MOST_REVIEWS = 3;

    private static final TradeOff NO_TRADE_OFF = new TradeOff(List.of(), null, null);

    /** A run, with the searches behind it. */
    private record Made(Run run, Verdict verdict) {}

    private final Settings settings;
    private final Portfolio portfolio;
    private final Consumer<String> progress;
    private final Model original;
    private final ModelSource source;
    private DerivedGoals goals;
    private Budget whole = Budget.open();
    private boolean goalsCutShort;

    /** Steps that take further solves are left out for scenarios and for the slider, which make many runs. */
    private boolean triesSteps;

    private boolean watched;

    /** The variables with the values that stand in their cells. */
    private List<Variable> asTyped;

    /** {@code progress} is told what is being worked on. */
    public Study(Model model, ModelSource source, Settings settings, Consumer<String> progress) {
        this(model, source, settings, progress, new ExactSolver(hasSpareCore(settings)));
    }

    /** For a model that was built in code. */
    public Study(Model model, Settings settings, Consumer<String> progress) {
        this(model, ModelSource.inCode(model), settings, progress);
    }

    Study(Model model, ModelSource source, Settings settings, Consumer<String> progress, ExactSolver exact) {
        this.source = source;
        this.settings = settings;
        this.progress = progress;
        original = model;
        asTyped = model.variables();
        portfolio = new Portfolio(model, settings, exact);
        goals = DerivedGoals.none(model);
    }

    /** A large model is about to be read, and HiGHS can start meanwhile. */
    public static void expectLargeModel() {
        ExactSolver.warmUp();
    }

    /** One core is the first search's. Under {@code auto}, the annealer has another. */
    private static boolean hasSpareCore(Settings settings) {
        int taken = settings.engine() == Engine.AUTO ? 2 : 1;
        return Runtime.getRuntime().availableProcessors() > taken;
    }

    /** From now on, stopping {@code stop} ends the work with the best so far, and progress tells of that value. */
    public Study watched(StopSignal stop) {
        whole = Budget.until(stop);
        watched = true;
        return this;
    }

    /** The own plan is to be that of this model, which differs from the study's only in its starting values. */
    public Study judging(Model typed) {
        asTyped = typed.variables();
        return this;
    }

    /** One more threshold run, once the model has been solved. It must have an objective. */
    public Run at(double threshold) {
        triesSteps = false;
        return run(threshold, 0).run();
    }

    /** Why the Engine setting cannot be honoured for this model, if it cannot. */
    public static Optional<String> refusal(Model model, Settings settings) {
        if (settings.engine() != Engine.EXACT) {
            return Optional.empty();
        }
        return Optional.ofNullable(Forecast.structureOf(model, settings).obstacle())
                .map(obstacle -> "The exact engine cannot solve this model, because " + obstacle
                        + ". Set the Engine to auto or anneal.");
    }

    /** What is known without solving anything: no runs, and how the plan in the Value row fares. */
    public static Results unsolved(Model model, Settings settings) {
        return new Results(
                null, model, settings, List.of(), List.of(), NO_TRADE_OFF, OwnPlans.of(model, List.of(), settings));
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
        triesSteps = scenario == null;
        Results results = solveOnce(scenario, List.of());
        for (int review = 0; review < MOST_REVIEWS && goals.areContradicted(portfolio); review++) {
            results = solveOnce(scenario, results.runs());
        }
        return results;
    }

    /** The time of the {@code earlier} runs, which these replace, counts against their limits. */
    private Results solveOnce(@Nullable String scenario, List<Run> earlier) {
        deriveGoals();
        Model model = goals.model();
        List<Made> made = new ArrayList<>();
        if (hasMaxMin(model, settings)) {
            progress.accept("max-min run");
            made.add(run(null, secondsOf(earlier, made.size())));
        }
        for (double threshold : thresholds(model, settings)) {
            progress.accept("threshold " + threshold);
            made.add(run(threshold, secondsOf(earlier, made.size())));
        }
        TradeOffs curve = null;
        TradeOff tradeOff = NO_TRADE_OFF;
        if (scenario == null && hasTradeOff()) {
            progress.accept("trade-off");
            curve = new TradeOffs(model, model.firstObjective().orElseThrow(), settings, portfolio);
            tradeOff = curve.curve(whole);
        }

        // Whatever a later plan has beaten is worked out again, with that plan known.
        boolean changed = true;
        for (int review = 0; review < MOST_REVIEWS && changed; review++) {
            changed = remakeContradicted(made);
            if (curve != null && curve.isContradicted()) {
                tradeOff = curve.curve(whole);
                changed = true;
            }
        }
        List<String> derived =
                goals.rows().stream().map(i -> model.rows().get(i).name()).toList();
        return new Results(
                scenario,
                model,
                settings,
                derived,
                made.stream().map(Made::run).toList(),
                tradeOff,
                OwnPlans.of(new Model(asTyped, model.rows(), model.orderings()), goals.rows(), settings),
                goals.payOffs(),
                Outline.NONE);
    }

    private static double secondsOf(List<Run> runs, int position) {
        return runs.isEmpty() ? 0 : runs.get(position).seconds();
    }

    private void deriveGoals() {
        boolean maxMinNeedsThem = hasMaxMin(original, settings) && restsOnGoals(true);
        if (maxMinNeedsThem || restsOnGoals(false)) {
            progress.accept("deriving goals");
            Budget budget = whole.part(settings.timeLimit());
            goals = DerivedGoals.derive(original, settings.outlook(), portfolio, budget);
            goalsCutShort = budget.cutWorkShort();
        }
    }

    private boolean restsOnGoals(boolean maxMin) {
        return DerivedGoals.areNeeded(original, maxMin);
    }

    private boolean hasTradeOff() {
        return original.firstObjective().isPresent() && (goals.failure() == null || !restsOnGoals(false));
    }

    /** Returns whether any run was made again. */
    private boolean remakeContradicted(List<Made> made) {
        boolean any = false;
        for (int k = 0; k < made.size(); k++) {
            Run run = made.get(k).run();
            if (isContradicted(made.get(k))) {
                made.set(k, run(run.threshold(), run.seconds()));
                any = true;
            }
        }
        return any;
    }

    private boolean isContradicted(Made made) {
        if (made.run().advice() instanceof Advice.Mend mend
                && mend.conflict() != null
                && ConflictFinder.isRefuted(
                        mend.conflict(), made.verdict().decisive().problem(), portfolio.knownPlans())) {
            return true;
        }
        return made.verdict().solve().searches().stream()
                .anyMatch(answer -> portfolio.isBeaten(answer, Portfolio.Purpose.RUN));
    }

    /** {@code threshold} is null for the max-min run. Seconds that were spent on it before count against its time limit. */
    private Made run(@Nullable Double threshold, double secondsSpent) {
        long began = System.nanoTime();
        int objective = original.firstObjective().orElse(-1);
        Problem problem = Problem.ofRun(goals.model(), settings, threshold);
        Budget allowed = whole.part(Math.max(0, settings.timeLimit() - secondsSpent));
        Budget budget = watched ? allowed.watchedBy(new BestSoFar(problem, progress)::see) : allowed;

        boolean restsOnGoals = restsOnGoals(threshold == null);
        DerivedGoals ownGoals = restsOnGoals ? goals : DerivedGoals.none(goals.model());
        PortfolioResult failure = ownGoals.failure();
        LexicographicSolve solve = failure == null
                ? LexicographicSolve.of(
                        problem, threshold == null && !goals.rows().contains(objective), portfolio, budget)
                : LexicographicSolve.failed(failure.passedOnTo(problem));
        Verdict verdict = new Verdict(solve, ownGoals, restsOnGoals && goalsCutShort);
        Advice advice = advise(verdict, threshold, budget);

        PortfolioResult answer = solve.answer();
        List<String> notes = new ArrayList<>(verdict.notes(settings.engine()));
        portfolio.exactSolver().note().ifPresent(notes::add);
        Run.Search search = new Run.Search(
                plan(problem, answer.annealed()),
                plan(problem, answer.exact()),
                answer.statistics().stages(),
                verdict.isCutShort(),
                answer.engine() == Engine.EXACT && Portfolio.isTooLargeToAnneal(original));
        double seconds = secondsSpent + (System.nanoTime() - began) / 1e9;
        Run run = new Run(
                threshold,
                verdict.status(),
                answer.engine(),
                plan(problem, answer.values()),
                verdict.gap(),
                seconds,
                search,
                advice,
                List.copyOf(notes));
        return new Made(run, verdict);
    }

    private Advice advise(Verdict verdict, @Nullable Double threshold, Budget ofRun) {
        PortfolioResult answer = verdict.solve().answer();
        Budget budget = whole.part(Math.max(ofRun.secondsLeft() / 4, Math.min(ADVICE_SECONDS, settings.timeLimit())));
        double[] values = answer.values();
        Reruns reruns = new Reruns(new Retyping(original, source), settings, threshold, portfolio.exactSolver());
        if (values != null) {
            return new SensitivityAnalysis(new Slacks(verdict.solve().priced(), values), reruns, portfolio)
                    .advise(verdict.status(), triesSteps, budget);
        } else if (verdict.isCutShort()) {
            // A run that merely ran out of time gives no ground for advice to change the model.
            return new Advice.Mend(null, List.of(), null);
        }
        return FeasibilityRelaxation.advise(verdict, reruns, portfolio, budget);
    }

    private @Nullable Plan plan(Problem problem, double @Nullable [] values) {
        return values == null ? null : Plans.of(problem, settings.aggregation(), values);
    }
}
