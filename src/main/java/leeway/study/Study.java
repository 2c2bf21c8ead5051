package leeway.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import leeway.advice.Adviser;
import leeway.advice.OwnPlans;
import leeway.edit.ModelSource;
import leeway.exact.ExactSolver;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.reduce.Subtotals;
import leeway.result.FollowUp;
import leeway.result.Outline;
import leeway.result.OwnPlan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.Cutoff;
import leeway.runtime.StopSignal;
import leeway.solve.Answer;
import leeway.solve.DerivedGoals;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import leeway.solve.Progress;
import org.jspecify.annotations.Nullable;

/** The work that the settings ask of one model: its goals, its runs and its trade-off. {@link Rounds} takes it through them. */
public final class Study {

    private final @Nullable String scenario;
    private final Model typed;
    private final Settings settings;
    private final Progress progress;
    private final Portfolio portfolio;
    private final Adviser adviser;
    private final Allowance ofGoals;
    private final TradeOffUnderWay tradeOff;
    private final List<RunUnderWay> runs = new ArrayList<>();
    private final QuestionsUnderWay questions;
    private final ChancesUnderWay chances;

    private DerivedGoals goals;

    /** How many plans were known when a review last found nothing to change. */
    private int plansReviewed = -1;

    /** Of the unchanged model. {@code progress} is told what is being worked on, and {@code budget} is the whole workbook's. */
    public Study(Model model, ModelSource source, Settings settings, Consumer<String> progress, Budget budget) {
        this(null, source, Portfolio.of(model, settings, new Progress(progress), budget));
    }

    Study(@Nullable String scenario, ModelSource source, Portfolio portfolio) {
        this.scenario = scenario;
        this.portfolio = portfolio;
        typed = portfolio.subtotals().widened();
        settings = portfolio.settings();
        progress = portfolio.progress();
        adviser = new Adviser(source, portfolio);
        goals = DerivedGoals.none(typed);
        questions = new QuestionsUnderWay(portfolio, runs);
        chances = new ChancesUnderWay(portfolio, source.uncertainty());
        ofGoals = new Allowance(settings.timeLimit());
        tradeOff = new TradeOffUnderWay(portfolio, scenario == null);
        if (hasMaxMin(typed, settings)) {
            runs.add(newRun(null));
        }
        thresholds(typed, settings).forEach(threshold -> runs.add(newRun(threshold)));
    }

    /** Of the same workbook with a scenario's changes. It shares this one's known plans, and gets no trade-off. */
    public Study scenario(
            String name, Model model, ModelSource source, Settings itsSettings, Consumer<String> itsProgress) {
        return new Study(name, source, portfolio.forScenario(model, itsSettings, new Progress(itsProgress)));
    }

    private RunUnderWay newRun(@Nullable Double threshold) {
        return new RunUnderWay(threshold, portfolio, solvesOnce() ? ofGoals : new Allowance(settings.timeLimit()));
    }

    private boolean solvesOnce() {
        return hasMaxMin(typed, settings) && Policy.solvesOnce(typed, settings);
    }

    /** A large model is about to be read, and HiGHS can start meanwhile. */
    public static void expectLargeModel() {
        ExactSolver.warmUp();
    }

    /** What is known without solving anything: no runs, and how the plan in the Value row fares. */
    public static Results unsolved(Model model, Settings settings) {
        Subtotals subtotals = Subtotals.of(model);
        OwnPlan own = OwnPlans.of(model.variables(), subtotals.widened(), subtotals, List.of(), settings);
        return new Results(null, model, settings, List.of(), List.of(), TradeOffUnderWay.NONE, own);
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

    Model model() {
        return typed;
    }

    /** The most that all of its Time limits come to. */
    double mostSeconds() {
        return settings.timeLimit() * (runs.size() + 2 + chances.kinds() + (scenario == null ? questions.kinds() : 0));
    }

    Settings settings() {
        return settings;
    }

    /** A plan of the strictest run is one of the others too. */
    void securePlans(Budget round) {
        progress.begin("finding a first plan");
        List<RunUnderWay> strictestFirst = new ArrayList<>(runs);
        strictestFirst.sort(Comparator.comparingDouble(RunUnderWay::floor).reversed());
        for (int k = 0; k < runs.size(); k++) {
            strictestFirst.get(k).securePlan(round.turn(runs.size() - k));
        }
    }

    boolean wantsTime() {
        return goalsWantTime() || runs.stream().anyMatch(RunUnderWay::wantsTime);
    }

    private boolean goalsWantTime() {
        boolean areNeeded = runs.stream().anyMatch(RunUnderWay::restsOnGoals);
        return areNeeded && (goals.searches().isEmpty() || goals.cutoff() == Cutoff.FINISH_WITHIN);
    }

    /** Makes the goals and the runs that want time. */
    void search(Budget round) {
        List<RunUnderWay> waiting =
                new ArrayList<>(runs.stream().filter(RunUnderWay::wantsTime).toList());
        if (goalsWantTime()) {
            deriveGoals(solvesOnce() ? round : round.turn(waiting.size() + 1));
        }
        if (!goals.proven()) {
            // The threshold runs may find the plans that the goals should have come from.
            waiting.sort(Comparator.comparing(RunUnderWay::isMaxMin));
        }
        for (int k = 0; k < waiting.size(); k++) {
            RunUnderWay run = waiting.get(k);
            Budget turn = round.turn(waiting.size() - k);
            progress.begin(run.name());
            if (run.restsOnGoals() && goals.failure() != null && goals.failure().isOpen()) {
                run.securePlan(turn);
            }
            if (goals.areBeaten(portfolio)) {
                deriveGoals(turn.share(Caps.ONE_OF_SEVERAL));
                progress.begin(run.name());
            }
            run.search(goals, turn);
        }
    }

    private void deriveGoals(Budget turn) {
        progress.begin(solvesOnce() ? "searching" : "deriving goals");
        Policy.Purpose purpose = solvesOnce() ? Policy.Purpose.RUN : Policy.Purpose.GOAL;
        goals = ofGoals.spend(turn, 1, budget -> DerivedGoals.derive(typed, portfolio, purpose, budget));
    }

    void traceTradeOff(Budget turn) {
        tradeOff.trace(goals, turn);
    }

    /** Questions are asked of the run whose threshold passes this test, if it has a plan, and otherwise of the first that has. */
    public void featureRun(Predicate<@Nullable Double> test) {
        questions.feature(test);
    }

    void traceFront(Budget turn) {
        questions.traceFront(goals, turn);
    }

    boolean hasTrials() {
        return chances.kinds() > 0;
    }

    void seekConfidence(Budget turn) {
        chances.seekConfidence(
                goals, runs.stream().flatMap(run -> run.plan().stream()).toList(), turn);
    }

    void askQuestions(Budget round) {
        questions.ask(goals, round);
    }

    /** Works out again whatever a plan that was found later has beaten. Returns whether there was anything. */
    boolean review(Budget turn) {
        if (plansReviewed == portfolio.known().count()) {
            return false;
        }
        List<Answer> answers = new ArrayList<>(goals.searches());
        runs.forEach(run -> answers.addAll(run.searches()));
        answers.addAll(tradeOff.searches());
        answers.stream()
                .filter(Answer::isOpen)
                .forEach(answer -> portfolio.known().borrow(answer, turn));
        boolean changed = goals.areBeaten(portfolio);
        if (changed) {
            deriveGoals(turn.share(Caps.ONE_OF_SEVERAL));
        }
        for (RunUnderWay run : runs) {
            if (run.isOutdated(goals)) {
                progress.begin(run.name());
                run.search(goals, turn.share(Caps.ONE_OF_SEVERAL));
                changed = true;
            }
        }
        if (tradeOff.isOutdated(goals)) {
            traceTradeOff(turn);
            changed = true;
        }
        plansReviewed = changed ? -1 : portfolio.known().count();
        return changed;
    }

    /** Steps that take further solves are left out for scenarios, which may be many. */
    void advise(Budget round) {
        progress.begin("advice");
        for (int k = 0; k < runs.size(); k++) {
            runs.get(k).advise(adviser, scenario == null, ofGoals.spent(), round.turn(runs.size() - k));
        }
    }

    /** One more threshold run, once the model has been solved. It must have an objective. */
    public Run at(double threshold, Budget budget) {
        RunUnderWay run = new RunUnderWay(threshold, portfolio, new Allowance(settings.timeLimit()));
        progress.begin(run.name());
        run.search(goals, budget);
        run.advise(adviser, false, ofGoals.spent(), budget);
        return chances.tried(run.toRun(goals.model(), FollowUp.NONE), budget);
    }

    /** Once the rounds are over. The own plan is that of the variables {@code asTyped}, which differ only in their starting values. */
    public Results results(List<Variable> asTyped, Budget forTrials) {
        Model model = goals.model();
        Stream<Run> made = runs.stream().map(run -> run.toRun(model, questions.answersFor(run, model)));
        Results results = new Results(
                scenario,
                portfolio.subtotals().withBoundsOf(model),
                settings,
                goals.rows().stream().map(i -> model.rows().get(i).name()).toList(),
                Stream.concat(made, chances.run().stream()).toList(),
                tradeOff.curve(),
                OwnPlans.of(asTyped, model, portfolio.subtotals(), goals.rows(), settings),
                goals.payOffs(),
                Outline.NONE,
                questions.front());
        return chances.tried(results, scenario == null ? forTrials.withGrace() : forTrials);
    }

    /** Solves one model that has no scenarios. */
    public static Results solve(Model model, ModelSource source, Settings settings, Consumer<String> progress) {
        Budget budget = Budget.finishingWithin(settings.finishWithin(), new StopSignal());
        return new Study(model, source, settings, progress, budget).solve(budget);
    }

    public Results solve(Budget budget) {
        Rounds.solve(List.of(this), budget);
        return results(portfolio.subtotals().original().variables(), budget);
    }
}
