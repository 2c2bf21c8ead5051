package leeway.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import leeway.anneal.core.EngineResult;
import leeway.anneal.core.SearchStatistics;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * One engine's answer to a problem. A found point holds the model's variables alone and has been rechecked; its bound
 * is on the problem's loss.
 */
record CheckedResult(Solution solution, SearchStatistics statistics) {
    static final CheckedResult NONE = new CheckedResult(new Solution.NotFound(), SearchStatistics.NONE);

    /** Reads a crisp programme's answer, given how its cost translates into the problem's loss. */
    static CheckedResult of(Problem problem, EngineResult answer, DoubleUnaryOperator loss) {
        SearchStatistics statistics =
                answer.statistics().inOtherUnits(cost -> problem.reported(loss.applyAsDouble(cost)));
        if (!(answer.solution() instanceof Solution.Found found)) {
            return new CheckedResult(answer.solution(), statistics);
        }
        double[] values =
                Arrays.copyOf(found.point(), problem.model().variables().size());
        double bound = Double.isFinite(found.bound()) ? loss.applyAsDouble(found.bound()) : found.bound();
        return new CheckedResult(
                problem.isPlan(values)
                        ? new Solution.Found(values, bound, found.unique(), List.of(), found.unconfirmed())
                        : new Solution.NotFound(),
                statistics);
    }

    double @Nullable [] values() {
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    double bound() {
        return solution instanceof Solution.Found found ? found.bound() : Double.NEGATIVE_INFINITY;
    }

    double loss(Problem problem) {
        double[] values = values();
        if (values != null) {
            return problem.loss(values);
        }
        return solution instanceof Solution.Unbounded ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** This one wins a tie. */
    CheckedResult orBetter(CheckedResult other, Problem problem) {
        return other.loss(problem) < loss(problem) ? other : this;
    }

    /** Whether nothing is left to search for. */
    boolean isProven(Problem problem) {
        Status status =
                PortfolioResult.choose(problem, NONE, this, Engine.EXACT).status();
        return status != Status.FEASIBLE && status != Status.NOT_FOUND;
    }

    /** The same plan with another bound, and no claim to be the only one. */
    CheckedResult withBound(double bound, boolean unconfirmed) {
        return solution instanceof Solution.Found found
                ? new CheckedResult(Solution.Found.unproven(found.point()).withBound(bound, unconfirmed), statistics)
                : this;
    }
}
