package leeway.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import leeway.anneal.Annealer;
import leeway.anneal.PaperSchedule;
import leeway.anneal.core.Effort;
import leeway.anneal.core.EngineResult;
import leeway.anneal.core.SearchStatistics;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Formula;
import leeway.piecewise.Rewriting;
import leeway.reduce.Formulation;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.reduce.Signs;
import leeway.reduce.Subtotals;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** One engine with its time, ready to answer problems and to solve crisp programmes. */
public final class Solver {
    private final @Nullable ExactSolver exact;
    private final Effort effort;
    private final long seed;
    private final Subtotals subtotals;
    private final Budget budget;

    /** Without an {@code exact} solver, it is the annealer. */
    Solver(@Nullable ExactSolver exact, Effort effort, long seed, Subtotals subtotals, Budget budget) {
        this.subtotals = subtotals;
        this.exact = exact;
        this.effort = effort;
        this.seed = seed;
        this.budget = budget;
    }

    public boolean isExact() {
        return exact != null;
    }

    public Engine engine() {
        return isExact() ? Engine.EXACT : Engine.ANNEAL;
    }

    public Budget budget() {
        return budget;
    }

    /** Annealing searches that disagree would use all the time. */
    Solver forOneOfSeveral() {
        return isExact() ? this : new Solver(null, effort, seed, subtotals, budget.share(Caps.ONE_OF_SEVERAL));
    }

    /** For a second search beside one that has this seed. */
    Solver withOtherSeed() {
        return new Solver(exact, effort, ~seed, subtotals, budget);
    }

    /** The problem as this engine needs it. */
    public Reduction reduce(Problem problem) {
        Reduction plain = Reduction.of(problem);
        return isExact() && plain.formulation() != null ? plain.linearised(budget) : plain;
    }

    public Answer answer(Reduction reduction, double @Nullable [] start) {
        if (!isExact()) {
            return search(reduction, start);
        } else if (!reduction.form().isProvable()) {
            return Answer.none(reduction.problem(), Engine.EXACT);
        }
        return search(reduction, start).provenIfItMeetsEverything();
    }

    private Answer search(Reduction reduction, double @Nullable [] start) {
        Problem problem = reduction.problem();
        Formulation formulation = reduction.formulation();
        Rewriting rewriting = reduction.rewriting();
        if (exact != null && rewriting != null) {
            EngineResult result = new EngineResult(exact.solve(rewriting, start, budget), SearchStatistics.NONE);
            return rechecked(problem, result, reduction::lossOf);
        } else if (formulation != null) {
            return answer(problem, withSlopeBelowZero(problem, formulation.programme()), start, reduction::lossOf);
        } else if (Signs.twoSigned(problem.model()).length > 0) {
            return SignSearch.solve(
                    problem, oneSigned -> forOneOfSeveral().search(Reduction.of(oneSigned), start), budget);
        }
        MaxMin maxMin = (MaxMin) problem;
        return maxMin.aggregation() == Aggregation.MIN
                ? LevelSearch.solve(maxMin, this, start)
                : new PenaltySearch(maxMin, this).from(start);
    }

    /** Below membership 0 there is no plan, but a search among local optima needs the slope there to find its way up. */
    private static Programme withSlopeBelowZero(Problem problem, Programme programme) {
        if (!(problem instanceof MaxMin maxMin)
                || maxMin.aggregation() != Aggregation.MIN
                || !programme.hasFormulas()) {
            return programme;
        }
        List<Column> columns = new ArrayList<>(programme.columns());
        columns.set(columns.size() - 1, Column.auxiliary(0, Double.POSITIVE_INFINITY));
        return programme.withColumns(columns);
    }

    /** A programme's solution as the answer to a problem, given how its cost translates into the problem's loss. */
    Answer answer(Problem problem, Programme programme, double @Nullable [] start, DoubleUnaryOperator loss) {
        return rechecked(problem, result(programme, start), loss);
    }

    public Solution solve(Programme programme, double @Nullable [] start) {
        Solution solution = result(programme, start).solution();
        return solution instanceof Solution.Found found && subtotals.count() > 0
                ? found.movedTo(subtotals.completed(found.point()))
                : solution;
    }

    /** The constraints of a linear programme that the exact engine knows to have one value at every optimum. */
    public Set<Integer> constantAtOptima(Programme programme, Solution.Vertex vertex) {
        return exact == null ? Set.of() : exact.constantAtOptima(programme, vertex, budget);
    }

    private EngineResult result(Programme programme, double @Nullable [] start) {
        if (exact == null) {
            return Annealer.solve(programme, start, effort, seed, budget);
        }
        return new EngineResult(exact.solve(programme, start, budget), SearchStatistics.NONE);
    }

    /** The published algorithm cannot find a start or notice a runaway, so the adaptive one does both for it. */
    Answer asPublished(Reduction reduction, double @Nullable [] ownValues) {
        Problem problem = reduction.problem();
        Answer adaptive = forOneOfSeveral().answer(reduction, ownValues);
        double[] adaptivePlan = adaptive.values();
        if (adaptivePlan == null) {
            return adaptive;
        }
        double[] start = ownValues != null && problem.isPlan(ownValues) ? ownValues : plainStart(problem, adaptivePlan);
        Formula energy = values -> problem.isPlan(values) ? problem.loss(values) : Double.NaN;
        return rechecked(
                problem, PaperSchedule.solve(problem.model().variables(), energy, start, seed, budget), loss -> loss);
    }

    /** The adaptive annealer's plan comes last, since it would leave the published algorithm nothing to find. */
    private double[] plainStart(Problem problem, double[] adaptivePlan) {
        Programme floors =
                Formulation.floors(Signs.withSignsOf(problem, adaptivePlan)).programme();
        if (Annealer.firstPoint(floors, seed, budget) instanceof Solution.Found first
                && problem.isPlan(first.point())) {
            return first.point();
        }
        return adaptivePlan;
    }

    private Answer rechecked(Problem problem, EngineResult result, DoubleUnaryOperator loss) {
        Solution solution = result.solution();
        if (solution instanceof Solution.Found found) {
            double[] plan = subtotals.completed(
                    Arrays.copyOf(found.point(), problem.model().variables().size()));
            double bound = Double.isFinite(found.bound()) ? loss.applyAsDouble(found.bound()) : found.bound();
            solution = problem.isPlan(plan)
                    ? new Solution.Found(plan, bound, found.unconfirmed(), found.vertex())
                    : new Solution.NotFound();
        }
        SearchStatistics statistics =
                result.statistics().inOtherUnits(cost -> problem.reported(loss.applyAsDouble(cost)));
        return new Answer(problem, solution, engine(), statistics, History.NONE);
    }
}
