package leeway.exact;

import java.util.Optional;
import java.util.Set;
import leeway.crisp.Basis;
import leeway.crisp.Programme;
import leeway.crisp.SharedLevels;
import leeway.crisp.Solution;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.HighsPool;
import leeway.exact.engine.Sensitivity;
import leeway.piecewise.Rewriting;
import leeway.piecewise.node.Obstacle;
import leeway.runtime.Budget;
import leeway.runtime.OutOfTime;
import org.jspecify.annotations.Nullable;

/** Solves linear programmes, with or without whole numbers, and says only what it has checked. */
public class ExactSolver {
    private final @Nullable HighsEngine highs;
    private final LinearSolver linear;

    private final boolean spareCore;

    /** With a {@code spareCore}, the search that confirms a verdict runs beside the first. */
    public ExactSolver(boolean spareCore) {
        this(HighsPool.shared().orElse(null), spareCore);
    }

    /** With no pool, the Java engine does everything. */
    ExactSolver(@Nullable HighsPool pool, boolean spareCore) {
        this.spareCore = spareCore;
        highs = pool == null ? null : new HighsEngine(pool);
        linear = new LinearSolver(highs);
    }

    public static void warmUp() {
        HighsPool.shared().ifPresent(HighsPool::warmUp);
    }

    /** A sentence, if HiGHS has failed. */
    public Optional<String> note() {
        return Optional.ofNullable(highs)
                .flatMap(HighsEngine::failure)
                .map(what ->
                        "HiGHS, the fast exact solver, " + what + ", so Leeway went on with its slower one in Java.");
    }

    /**
     * Solves a programme with no curves or orderings. {@code start} is a valid point, if one is known. Nothing is found if
     * its formulas cannot be rewritten. A soft limit on a ratio is replaced by its tangent at the start.
     */
    public Solution solve(Programme programme, double @Nullable [] start, Budget budget) {
        if (!programme.hasFormulas()) {
            return solveLinear(programme, start, budget);
        }
        try {
            Rewriting rewriting = Rewriting.withTangents(programme, start == null ? new double[0] : start, budget);
            // A tangent's row is not rechecked, so the start could seem better than it is, and keep a better point out.
            return solve(rewriting, rewriting.hasRatios() ? null : start, budget);
        } catch (Obstacle | OutOfTime notRewritten) {
            return new Solution.NotFound();
        }
    }

    /** The answer is in the columns and rows of the original. */
    public Solution solve(Rewriting rewriting, double @Nullable [] start, Budget budget) {
        return new FormulaSolver(rewriting, (part, limit) -> solveLinear(part, null, limit), budget).solve(start);
    }

    private Solution solveLinear(Programme programme, double @Nullable [] start, Budget budget) {
        Optional<Solution> conflict = programme.plainConflict();
        if (conflict.isPresent()) {
            return conflict.get();
        } else if (!programme.hasWholeNumbers()) {
            return linear.solve(programme.relaxed().withoutFixed(), budget);
        }
        SharedLevels levels = SharedLevels.of(programme).orElse(null);
        if (levels == null) {
            return new WholeNumberSolver(programme, linear, highs, spareCore, budget).solve(start);
        }
        WholeNumberSolver tighter = new WholeNumberSolver(levels.programme(), linear, highs, spareCore, budget);
        return levels.narrowed(tighter.solve(start == null ? null : levels.extended(start)));
    }

    /** How the optimum of a linear programme responds to shifts of its limits. It is solved first, unless its {@code basis} is known. */
    public Optional<Sensitivity.Report> sensitivity(
            Programme programme, Basis basis, Sensitivity.Question question, Budget budget) {
        try {
            Programme rows =
                    programme.hasFormulas() ? Rewriting.of(programme, budget).programme() : programme;
            return linear.sensitivity(rows.relaxed(), basis, question, budget);
        } catch (OutOfTime notRewritten) {
            return Optional.empty();
        }
    }

    /** The constraints of a linear programme that have one value at every optimum; none if that is not known. */
    public Set<Integer> constantAtOptima(Programme programme, Solution.Vertex vertex, Budget budget) {
        return linear.constantAtOptima(programme, vertex, budget);
    }
}
