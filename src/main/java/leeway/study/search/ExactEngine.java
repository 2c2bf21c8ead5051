package leeway.study.search;

import java.util.Optional;
import leeway.anneal.core.EngineResult;
import leeway.anneal.core.SearchStatistics;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.piecewise.Rewriting;
import leeway.piecewise.node.Obstacle;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The exact engine as a {@link Solver}. A soft limit on a ratio is replaced by its tangent at the start. */
record ExactEngine(ExactSolver exact, Budget budget) implements Solver {
    @Override
    public EngineResult solve(Programme programme, double @Nullable [] start) {
        return new EngineResult(solution(programme, start), SearchStatistics.NONE);
    }

    private Solution solution(Programme programme, double @Nullable [] start) {
        if (!programme.hasFormulas()) {
            return exact.solve(programme, start, budget);
        }
        try {
            return exact.solve(Rewriting.withTangents(programme, start == null ? new double[0] : start), start, budget);
        } catch (Obstacle obstacle) {
            return new Solution.NotFound();
        }
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public boolean takesAsItIs(Programme programme) {
        return isRewritable(programme);
    }

    static boolean isRewritable(Programme programme) {
        return !programme.hasFormulas() || rewritten(programme).isPresent();
    }

    static Optional<Rewriting> rewritten(Programme programme) {
        try {
            return Optional.of(Rewriting.of(programme));
        } catch (Obstacle obstacle) {
            return Optional.empty();
        }
    }
}
