package leeway.study.search;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import leeway.anneal.Annealer;
import leeway.anneal.PaperSchedule;
import leeway.anneal.core.Effort;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Formula;
import leeway.model.Settings;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Puts problems to the annealer and to the exact engine, and remembers their answers. */
final class Engines {
    /** Searches that disagree would use all the time, so each of a run of programmes gets this share of what is left. */
    private static final double SHARE_OF_ONE_LEVEL = 0.4;

    private final Settings settings;
    private final ExactSolver exact;
    private final Map<Effort, Map<Problem, Remembered>> annealed = new ConcurrentHashMap<>();
    private final Map<Problem, Remembered> solved = new HashMap<>();

    /** {@code seconds} is the time that it had if that cut it short, and infinite if not. */
    private record Remembered(CheckedResult result, double seconds) {}

    Engines(Settings settings, ExactSolver exact) {
        this.exact = exact;
        this.settings = settings;
    }

    ExactSolver exactSolver() {
        return exact;
    }

    Solver annealer(Effort effort, Budget budget) {
        return (programme, start) -> Annealer.solve(programme, start, effort, settings.seed(), budget);
    }

    Solver exact(Budget budget) {
        return new ExactEngine(exact, budget);
    }

    CheckedResult anneal(Problem problem, double @Nullable [] start, Effort effort, Budget budget) {
        boolean knownInFull = annealed.getOrDefault(Effort.FULL, Map.of()).containsKey(problem.simplest());
        double share = takesOneProgramme(problem) ? 1 : SHARE_OF_ONE_LEVEL;
        Function<Budget, CheckedResult> search = own -> {
            Solver solver =
                    (programme, from) -> annealer(effort, own.share(share)).solve(programme, from);
            return result(problem, solver, start, own);
        };
        return remembered(
                annealed.computeIfAbsent(knownInFull ? Effort.FULL : effort, unused -> new HashMap<>()),
                problem,
                budget,
                search);
    }

    private static boolean takesOneProgramme(Problem problem) {
        return SignSearch.twoSigned(problem.model()).length == 0
                && !(problem instanceof Problem.MaxMin maxMin && !maxMin.isStraight());
    }

    CheckedResult prove(Problem problem, double @Nullable [] start, Budget budget) {
        return remembered(solved, problem, budget, own -> result(problem, exact(own), start, own));
    }

    /** Searches again from a plan that has disproved the first answer. The result is not the engine's own, and is not remembered. */
    CheckedResult proveAgain(Problem problem, double @Nullable [] plan, Budget budget) {
        return result(problem, exact(budget), plan, budget);
    }

    /** The published algorithm cannot find a start or notice a runaway, so the adaptive one does both for it. */
    CheckedResult annealAsPublished(Problem problem, double @Nullable [] ownValues, Budget budget) {
        CheckedResult adaptive = anneal(problem, ownValues, Effort.FULL, budget.share(0.5));
        double[] adaptivePlan = adaptive.values();
        if (adaptivePlan == null) {
            return adaptive;
        }
        double[] start = feasibleStart(problem, ownValues, adaptivePlan, budget);
        Formula energy = values -> problem.isPlan(values) ? problem.loss(values) : Double.NaN;
        return CheckedResult.of(
                problem,
                PaperSchedule.solve(problem.model().variables(), energy, start, settings.seed(), budget),
                loss -> loss);
    }

    /** The adaptive annealer's plan comes last, since it would leave the published algorithm nothing to find. */
    private double[] feasibleStart(
            Problem problem, double @Nullable [] ownValues, double[] adaptivePlan, Budget budget) {
        if (ownValues != null && problem.isPlan(ownValues)) {
            return ownValues;
        }
        Programme floors = Formulation.floors(SignSearch.withSignsOf(problem, adaptivePlan))
                .programme();
        if (Annealer.firstPoint(floors, settings.seed(), budget) instanceof Solution.Found first
                && problem.isPlan(first.point())) {
            return first.point();
        }
        return adaptivePlan;
    }

    private static CheckedResult remembered(
            Map<Problem, Remembered> memory, Problem problem, Budget budget, Function<Budget, CheckedResult> work) {
        Problem key = problem.simplest();
        Remembered earlier = memory.get(key);
        double seconds = budget.secondsLeft();
        // A little more time than was too little would be too little again.
        if (earlier == null || seconds > 1.5 * earlier.seconds()) {
            Budget own = budget.share(1);
            CheckedResult result = work.apply(own);
            earlier = new Remembered(
                    result, own.cutWorkShort() && !result.isProven(problem) ? seconds : Double.POSITIVE_INFINITY);
            memory.put(key, earlier);
        }
        if (Double.isFinite(earlier.seconds())) {
            budget.noteCutShort();
        }
        return earlier.result();
    }

    /** As {@link #anneal}, for a search that may be stopped at any moment, and so is not remembered. */
    CheckedResult annealAside(Problem problem, double @Nullable [] start, Budget budget) {
        return result(problem, annealer(Effort.ASIDE, budget), start, budget);
    }

    static CheckedResult result(Problem problem, Solver solver, double @Nullable [] start, Budget budget) {
        return SignSearch.solve(problem, oneSigned -> resultWithOneSign(oneSigned, solver, start, budget), budget);
    }

    private static CheckedResult resultWithOneSign(
            Problem problem, Solver solver, double @Nullable [] start, Budget budget) {
        if (problem instanceof Problem.AlphaCut run) {
            double constant = run.side().sign() * run.row().leftSide().constant();
            return CheckedResult.of(
                    run, solver.solve(Formulation.alphaCut(run).programme(), start), cost -> cost + constant);
        }
        Problem.MaxMin maxMin = (Problem.MaxMin) problem;
        if (maxMin.aggregation() == Aggregation.MIN) {
            return LevelSearch.solve(maxMin, solver, start, budget);
        }
        return new PenaltySearch(maxMin).solve(solver, start, budget);
    }
}
