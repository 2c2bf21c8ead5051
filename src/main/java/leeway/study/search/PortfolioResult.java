package leeway.study.search;

import java.util.Objects;
import leeway.anneal.core.SearchStatistics;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.numeric.Residual;
import leeway.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The engines' joint answer to a problem.
 *
 * @param solution its bound is on the problem's loss, and has survived comparison with every plan found
 * @param engine whose solution it is
 * @param withdrawn whether the exact engine claimed something that a plan disproved
 */
public record PortfolioResult(
        Problem problem,
        Solution solution,
        Engine engine,
        double @Nullable [] annealed,
        double @Nullable [] exact,
        SearchStatistics statistics,
        boolean withdrawn) {
    private static final double PROVEN = 1e-6;

    /** A plan that is this far below a bound has disproved it. */
    private static final double BEATEN = PROVEN / 2;

    /** Only the annealer's plan that is this near the exact one is shown in its place. */
    private static final double AS_GOOD = PROVEN / 50;

    /** A gap below this is rounding. */
    private static final double NO_GAP = 1e-12;

    /** A Z of about 0 is measured against this share of its terms, each counted as at most 1. */
    private static final double ZERO_SHARE = 1e-5;

    /** Prefers the annealer's plan if it is as good as proven, and otherwise the better of the two. */
    static PortfolioResult choose(Problem problem, CheckedResult searched, CheckedResult exact, Engine fallback) {
        // A ray never overrules a checked proof.
        boolean overruled = searched.solution() instanceof Solution.Unbounded
                && (Double.isFinite(exact.bound()) || exact.solution() instanceof Solution.Infeasible);
        double[] plan = searched.values();
        boolean exactHasAnswer = !(exact.solution() instanceof Solution.NotFound);
        if (plan != null && exactHasAnswer && problem.dodgesAStep(plan)) {
            overruled = true;
        }
        return better(problem, overruled ? CheckedResult.NONE : searched, exact, fallback);
    }

    private static PortfolioResult better(
            Problem problem, CheckedResult annealed, CheckedResult exact, Engine fallback) {
        boolean annealerWins = annealed.loss(problem) <= exact.loss(problem);
        if (annealed.loss(problem) == Double.POSITIVE_INFINITY && annealerWins) {
            return new PortfolioResult(problem, exact.solution(), fallback, null, null, annealed.statistics(), false);
        }
        double[] annealedPlan = annealed.values();
        boolean withdrawn = disproves(problem, annealed, exact);
        double bound = withdrawn ? Double.NEGATIVE_INFINITY : exact.bound();
        boolean takeAnnealed =
                annealerWins || (annealedPlan != null && distance(problem, annealedPlan, bound) <= AS_GOOD);
        Solution solution = (takeAnnealed ? annealed : exact).solution();
        if (solution instanceof Solution.Found found) {
            boolean unique = found.unique()
                    || (!withdrawn && exact.solution() instanceof Solution.Found proof && proof.unique());
            boolean perfect = problem instanceof Problem.MaxMin
                    && problem.loss(found.point()) <= -1 + PROVEN
                    && exact.values() != null;
            solution = new Solution.Found(found.point(), bound, unique)
                    .withBound(
                            perfect ? -1 : bound, !perfect && exact.solution().unconfirmed());
        }
        return new PortfolioResult(
                problem,
                solution,
                takeAnnealed ? Engine.ANNEAL : Engine.EXACT,
                annealedPlan,
                exact.values(),
                annealed.statistics(),
                withdrawn);
    }

    private static boolean disproves(Problem problem, CheckedResult annealed, CheckedResult exact) {
        double[] plan = annealed.values();
        return plan != null
                && (exact.solution() instanceof Solution.Infeasible
                        || distance(problem, plan, exact.bound()) < -BEATEN);
    }

    /** How far a plan's loss lies above a bound: in satisfaction, or as a share of Z unless Z is all but 0. */
    private static double distance(Problem problem, double[] plan, double bound) {
        double size =
                problem instanceof Problem.AlphaCut run ? sizeOfZ(run.row().leftSide(), plan) : 1;
        return (problem.loss(plan) - bound) / size;
    }

    /** Z's own size or, where its terms cancel, the least that can be told from 0. */
    private static double sizeOfZ(LeftSide objective, double[] plan) {
        boolean formulaIsZero = objective.formula() != null && Math.abs(objective.valueAt(plan)) < ZERO_SHARE * PROVEN;
        double least = formulaIsZero ? ZERO_SHARE : 0;
        for (int k = 0; k < objective.termCount(); k++) {
            double coefficient = Math.abs(objective.coefficient(k).centre());
            double value = Math.abs(plan[objective.variable(k)]);
            least += ZERO_SHARE * Math.min(1, coefficient * (1 + value));
            // A fractional term is known only to its rounding, which must not count as a gap.
            if (value != Math.rint(value)) {
                least += Residual.FRACTION * coefficient * value / PROVEN;
            }
        }
        return Math.max(Math.abs(objective.valueAt(plan)), Math.max(least, Double.MIN_NORMAL));
    }

    public double @Nullable [] values() {
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    public @Nullable Double gap() {
        if (solution instanceof Solution.Found found && Double.isFinite(found.bound())) {
            double gap = distance(problem, found.point(), found.bound());
            return gap < NO_GAP ? 0 : Math.min(gap, Double.MAX_VALUE);
        }
        return null;
    }

    public Status status() {
        if (solution instanceof Solution.Found) {
            Double gap = gap();
            return gap != null && gap <= PROVEN ? Status.OPTIMAL : Status.FEASIBLE;
        }
        if (solution instanceof Solution.Unbounded) {
            return Status.UNBOUNDED;
        }
        return solution instanceof Solution.Infeasible ? Status.INFEASIBLE : Status.NOT_FOUND;
    }

    /** Whether its proof, or its gap, rests on one search that Leeway cannot check. */
    public boolean isUnconfirmed() {
        return solution.unconfirmed();
    }

    /** Infinite if it has no plan. */
    double loss() {
        double[] plan = values();
        return plan == null ? Double.POSITIVE_INFINITY : problem.loss(plan);
    }

    /** Whether a plan is better than this answer's by more than rounding. Any plan beats having none. */
    boolean isBeatenBy(double[] plan) {
        double[] own = values();
        if (own == null) {
            return status() != Status.UNBOUNDED;
        }
        return distance(problem, plan, problem.loss(own)) < -PROVEN;
    }

    /**
     * The answer once the exact engine has searched again, from this answer's plan. That engine is credited only if it
     * has bettered the plan.
     */
    PortfolioResult afterSecondProof(CheckedResult again) {
        double[] plan = Objects.requireNonNull(values());
        if (!(again.solution() instanceof Solution.Found proof)) {
            return this;
        } else if (isBeatenBy(proof.point())) {
            return new PortfolioResult(problem, proof, Engine.EXACT, annealed, exact, statistics, false);
        }
        Solution.Found bounded = Solution.Found.unproven(plan).withBound(proof.bound(), proof.unconfirmed());
        boolean staysWithdrawn = Double.isInfinite(proof.bound());
        return new PortfolioResult(problem, bounded, engine, annealed, exact, statistics, staysWithdrawn)
                .with(plan, engine);
    }

    /** The same answer with another plan. A bound that the plan disproves is withdrawn. */
    PortfolioResult with(double[] plan, Engine finder) {
        double bound = solution instanceof Solution.Found found ? found.bound() : Double.NEGATIVE_INFINITY;
        boolean disproved = solution instanceof Solution.Infeasible || distance(problem, plan, bound) < -BEATEN;
        return new PortfolioResult(
                problem,
                Solution.Found.unproven(plan)
                        .withBound(disproved ? Double.NEGATIVE_INFINITY : bound, solution.unconfirmed()),
                finder,
                annealed,
                exact,
                statistics,
                withdrawn || disproved);
    }

    /** This lack of a plan, overruled by one that is known to exist. Nothing is proven of that plan. */
    PortfolioResult overruledBy(double[] plan, Engine finder) {
        boolean proofWithdrawn = status() == Status.INFEASIBLE;
        return new PortfolioResult(
                problem, Solution.Found.unproven(plan), finder, null, null, statistics, proofWithdrawn);
    }

    /** This answer's lack of a plan, as the answer to a problem that depends on it. */
    public PortfolioResult passedOnTo(Problem other) {
        return new PortfolioResult(other, solution, engine, null, null, SearchStatistics.NONE, false);
    }
}
