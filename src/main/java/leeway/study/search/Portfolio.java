package leeway.study.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import leeway.anneal.core.Effort;
import leeway.anneal.core.SearchStatistics;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.runtime.Background;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Finds the best plan for a problem with the engines that the settings allow. One portfolio serves one model. */
public final class Portfolio {
    /** What an answer is for, which sets how much work it gets. */
    public enum Purpose {
        RUN,
        GOAL,
        ADVICE
    }

    /** Once a run is proven, annealing only shows how near it comes. That is left out above this many tableau entries. */
    private static final long SHOWN_ENTRIES = 250_000;

    /** The same with whole numbers or formulas, where each of its many walks costs as much. */
    private static final long SHOWN_WHOLE_ENTRIES = 3_000;

    /** The rest is for the annealer, in case there is no proof. */
    private static final double TIME_FOR_PROOF = 0.8;

    private static final double TIME_FOR_BRIEF = 0.2;
    private static final double TIME_FOR_CONFLICT = 0.1;

    private final Settings settings;
    private final Engines engines;
    private final double @Nullable [] ownValues;
    private final KnownPlans known = new KnownPlans();
    private final Map<Problem, Structure> structures = new HashMap<>();

    public Portfolio(Model model, Settings settings, ExactSolver exact) {
        this.settings = settings;
        engines = new Engines(settings, exact);
        boolean anyStart = model.variables().stream().anyMatch(variable -> variable.start() != null);
        ownValues = anyStart
                ? model.variables().stream()
                        .mapToDouble(variable -> Objects.requireNonNullElse(variable.start(), 0.0))
                        .toArray()
                : null;
    }

    /** Whether the exact engine is allowed to answer this problem, and able to. */
    public boolean canProve(Problem problem) {
        return settings.engine() != Engine.ANNEAL && structureOf(problem).isProvable();
    }

    public Structure structureOf(Problem problem) {
        return problem.model().isLinear() ? Structure.of(problem) : structures.computeIfAbsent(problem, Structure::of);
    }

    public ExactSolver exactSolver() {
        return engines.exactSolver();
    }

    /** The engines' answer, or a better plan from an earlier one. Where a plan disproves a proof, the search goes on. */
    public PortfolioResult answer(Problem problem, Purpose purpose, Budget budget) {
        PortfolioResult answer = ask(problem, purpose, budget);
        Optional<KnownPlans.Known> earlier = betterKnown(answer, purpose);
        known.add(answer.annealed(), Engine.ANNEAL);
        known.add(answer.exact(), Engine.EXACT);
        if (earlier.isPresent()) {
            answer = answer.with(earlier.get().values(), earlier.get().engine());
        }
        if (answer.withdrawn() && canProve(problem)) {
            answer = answer.afterSecondProof(engines.proveAgain(problem, answer.values(), budget));
            known.add(answer.values(), answer.engine());
        }
        return answer;
    }

    /** Whether a plan that has been found since is clearly better than the answer. */
    public boolean isBeaten(PortfolioResult answer, Purpose purpose) {
        Optional<KnownPlans.Known> better = betterKnown(answer, purpose);
        return better.isPresent() && answer.isBeatenBy(better.get().values());
    }

    /** Every plan that has been found, for any problem. */
    public List<double[]> knownPlans() {
        return known.values();
    }

    /** A plan from another search that should take the answer's place. */
    private Optional<KnownPlans.Known> betterKnown(PortfolioResult answer, Purpose purpose) {
        Problem problem = answer.problem();
        Predicate<double[]> isBetter = switch (answer.status()) {
            case UNBOUNDED -> null;
            case INFEASIBLE -> plan -> true;
            // Otherwise Leeway has checked the proof itself.
            case OPTIMAL -> isSearched(problem.model()) ? answer::isBeatenBy : null;
            // The paper's schedule is there to show what it finds by itself.
            case FEASIBLE, NOT_FOUND -> isPublished(purpose) ? null : plan -> problem.loss(plan) < answer.loss();
        };
        if (isBetter == null) {
            return Optional.empty();
        }
        return known.best(problem)
                .filter(plan -> isBetter.test(plan.values()))
                .filter(plan -> !canProve(problem) || !problem.dodgesAStep(plan.values()));
    }

    /** An engine starts only from its own plans or the analyst's, so that it is credited only with what it found itself. */
    private double @Nullable [] startFor(Engine engine, Problem problem) {
        return known.bestFoundBy(engine, problem).map(KnownPlans.Known::values).orElse(ownValues);
    }

    private CheckedResult prove(Problem problem, Budget budget) {
        return engines.prove(
                problem, isSearched(problem.model()) ? startFor(Engine.EXACT, problem) : ownValues, budget);
    }

    /** Whether even the exact engine has a search of unknown length before it. */
    public static boolean isSearched(Model model) {
        return model.hasWholeNumbers() || !model.isLinear();
    }

    private boolean isPublished(Purpose purpose) {
        return purpose == Purpose.RUN && settings.schedule() == Schedule.PAPER;
    }

    private PortfolioResult ask(Problem problem, Purpose purpose, Budget budget) {
        double[] start = settings.engine() == Engine.EXACT ? null : startFor(Engine.ANNEAL, problem);
        Effort effort = purpose == Purpose.ADVICE ? Effort.LIGHT : Effort.FULL;
        if (!canProve(problem)) {
            return askAnnealer(problem, purpose, start, effort, budget);
        } else if (settings.engine() == Engine.EXACT) {
            return PortfolioResult.choose(problem, CheckedResult.NONE, prove(problem, budget), Engine.EXACT);
        } else if (isSearched(problem.model())) {
            return askBoth(problem, purpose, start, budget);
        }
        return askExactFirst(problem, purpose, start, effort, budget);
    }

    /** After a proof, a brief anneal only shows how near annealing comes. */
    private PortfolioResult askExactFirst(
            Problem problem, Purpose purpose, double @Nullable [] start, Effort effort, Budget budget) {
        boolean tooLarge = isTooLargeToAnneal(problem.model());
        CheckedResult exact = prove(problem, budget.share(tooLarge ? 1 : TIME_FOR_PROOF));
        CheckedResult annealed = CheckedResult.NONE;
        if (!exact.isProven(problem)) {
            annealed = anneal(problem, purpose, start, effort, budget);
        } else if (exact.values() != null && purpose == Purpose.RUN && !tooLarge) {
            annealed = anneal(problem, purpose, start, Effort.BRIEF, budget);
        }
        return PortfolioResult.choose(problem, annealed, exact, Engine.EXACT);
    }

    /** Whether {@code auto} leaves annealing out of a run that the exact engine proves. */
    public static boolean isTooLargeToAnneal(Model model) {
        return (long) model.variables().size() * model.rows().size()
                > (isSearched(model) ? SHOWN_WHOLE_ENTRIES : SHOWN_ENTRIES);
    }

    /** Nothing can be proven best, but the linear rows alone may prove that there is no plan. */
    private PortfolioResult askAnnealer(
            Problem problem, Purpose purpose, double @Nullable [] start, Effort effort, Budget budget) {
        Solution conflict = linearConflict(problem, start, budget);
        if (conflict instanceof Solution.Infeasible) {
            return PortfolioResult.choose(
                    problem,
                    CheckedResult.NONE,
                    new CheckedResult(conflict, SearchStatistics.NONE),
                    settings.engine() == Engine.ANNEAL ? Engine.ANNEAL : Engine.EXACT);
        }
        return PortfolioResult.choose(
                problem, anneal(problem, purpose, start, effort, budget), CheckedResult.NONE, Engine.ANNEAL);
    }

    private Solution linearConflict(Problem problem, double @Nullable [] start, Budget budget) {
        Programme linear = Formulation.linearFloors(problem).programme();
        boolean hasPlan = start != null && problem.isPlan(start);
        if (settings.engine() == Engine.ANNEAL || linear.height() == 0 || hasPlan) {
            return linear.plainConflict().orElseGet(Solution.NotFound::new);
        }
        return exactSolver().solve(linear, null, budget.aside().share(TIME_FOR_CONFLICT));
    }

    /**
     * Each engine finds plans that the other misses, so they work side by side, and neither is told of the other's.
     * The long anneal counts only where there is no proof, so the answer never depends on which was the quicker.
     */
    private PortfolioResult askBoth(Problem problem, Purpose purpose, double @Nullable [] start, Budget budget) {
        Budget forBrief = budget.optional(TIME_FOR_BRIEF * budget.secondsLeft());
        Background<CheckedResult> briefly = new Background<>(() -> annealBriefly(problem, purpose, start, forBrief));
        Budget beside = budget.aside();
        Background<CheckedResult> annealing = new Background<>(() -> {
            briefly.result();
            return beside.isUp() ? CheckedResult.NONE : engines.annealAside(problem, start, beside);
        });
        CheckedResult exact;
        try {
            exact = prove(problem, budget);
        } catch (RuntimeException | Error failure) {
            forBrief.stopSignal().stop();
            beside.stopSignal().stop();
            throw failure;
        }
        if (exact.isProven(problem) || budget.isUp()) {
            beside.stopSignal().stop();
        }
        CheckedResult brief = briefly.result(budget, forBrief);
        return PortfolioResult.choose(
                problem,
                exact.isProven(problem) ? brief : brief.orBetter(annealing.result(budget, beside), problem),
                exact,
                Engine.EXACT);
    }

    /** It shows how near annealing comes to a proven run. */
    private CheckedResult annealBriefly(Problem problem, Purpose purpose, double @Nullable [] start, Budget budget) {
        if (purpose != Purpose.RUN || isTooLargeToAnneal(problem.model())) {
            return CheckedResult.NONE;
        }
        return anneal(problem, purpose, start, problem.model().isLinear() ? Effort.LIGHT : Effort.BRIEF, budget);
    }

    private CheckedResult anneal(
            Problem problem, Purpose purpose, double @Nullable [] start, Effort effort, Budget budget) {
        return isPublished(purpose)
                ? engines.annealAsPublished(problem, ownValues, budget)
                : engines.anneal(problem, start, effort, budget);
    }

    /** Among plans as good as the answer's, the evenest. The paper's plans are left as they fall. */
    PortfolioResult breakTies(PortfolioResult answer, boolean pursueObjective, Budget budget) {
        if (!(answer.solution() instanceof Solution.Found found)
                || found.unique()
                || (isPublished(Purpose.RUN) && answer.engine() == Engine.ANNEAL)) {
            return answer;
        }
        Problem problem = answer.problem();
        // Breaking ties needs no aggregation, so it can be exact even where the run itself could not.
        Problem.MaxMin evenest = new Problem.MaxMin(problem.model(), problem.outlook(), Aggregation.MIN, false);
        Structure structure = structureOf(evenest);
        // Tangents cannot close in on the sliver that is left of a quadratic once its optimum is held.
        boolean provable = canProve(evenest) && (!structure.hasSquares() || settings.engine() == Engine.EXACT);
        Engine engine = provable ? Engine.EXACT : Engine.ANNEAL;
        Solver solver = provable ? engines.exact(budget) : engines.annealer(Effort.LIGHT, budget);
        double[] plan = new TieBreaker(solver, structure, budget).breakTies(found.point(), problem, pursueObjective);
        if (Arrays.equals(plan, found.point())) {
            return answer;
        }
        known.add(plan, engine);
        return answer.with(plan, engine);
    }

    /** Solves a programme made for advice about a problem, with the problem's variables kept to one sign. */
    public Solution solve(Problem problem, Function<Problem, Programme> programme, Budget budget) {
        Problem oneSigned = SignSearch.withSignsOf(
                problem,
                ownValues == null ? new double[problem.model().variables().size()] : ownValues);
        Programme asked = programme.apply(oneSigned);
        // Without the rows' limits, formulas that the run could prove may have no big M.
        boolean provable = canProve(problem) && engines.exact(budget).takesAsItIs(asked);
        Solver solver = provable ? engines.exact(budget) : engines.annealer(Effort.LIGHT, budget);
        return solver.solve(asked, ownValues).solution();
    }
}
