package leeway.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import leeway.crisp.Solution;
import leeway.exact.engine.Basis;
import leeway.exact.engine.Claim;
import leeway.exact.engine.Claim.Verdict;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.JavaEngine;
import leeway.exact.engine.LinearEngine;
import leeway.exact.engine.Precision;
import leeway.exact.engine.Sensitivity;
import leeway.exact.engine.WarmStart;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Solves programmes without whole numbers: it asks one engine after another until a claim passes the check. */
final class LinearSolver {
    /** Up to this many entries of a tableau, pivoting in Java is done before HiGHS has started. */
    private static final long SMALL = 25_000;

    /** A bound this near the cost, as a share of it or of its terms, needs no second try. */
    private static final double CLOSED = 1e-8;

    private static final double CLOSED_BY_TERMS = 1e-13;

    // From this many columns or coefficients, a guessed basis saves HiGHS more than its presolve would.
    private static final int WIDE = 2000;
    private static final int DENSE = 100_000;

    /** The share of columns that may differ from the programme that the guess comes from. */
    private static final double FEW = 0.02;

    private record Size(int width, int height) {}

    private final JavaEngine java = new JavaEngine();
    private final @Nullable HighsEngine highs;
    private final Map<Size, Basis> bases = new HashMap<>();

    private @Nullable WarmStart last;

    LinearSolver(@Nullable HighsEngine highs) {
        this.highs = highs;
    }

    static boolean isSmall(Programme programme) {
        return programme.entryCount() <= SMALL;
    }

    private List<LinearEngine> engines(Programme programme) {
        if (highs == null) {
            return List.of(java);
        }
        return isSmall(programme) ? List.of(java, highs) : List.of(highs, java);
    }

    private static Size sizeOf(Programme programme) {
        return new Size(programme.width(), programme.height());
    }

    /** Starts from the basis of the last programme of its size. */
    Solution solve(Programme programme, Budget budget) {
        Solution best = new Solution.NotFound();
        for (LinearEngine engine : engines(programme)) {
            // A large programme that HiGHS has solved nearly would only use up the time in a dense tableau.
            if (engine instanceof JavaEngine
                    && !isSmall(programme)
                    && best instanceof Solution.Found found
                    && Double.isFinite(found.bound())) {
                break;
            }
            // First as usual, then with finer tolerances, and last from no basis.
            for (int attempt = 0; attempt < 3 && !isSettled(programme, best) && !budget.isUp(); attempt++) {
                Claim claim = engine.solve(
                        programme,
                        attempt < 2 ? startFor(programme, engine) : null,
                        attempt == 0 ? Precision.USUAL : Precision.FINE,
                        budget);
                if (claim.basis().fits(programme)) {
                    bases.put(sizeOf(programme), claim.basis());
                    last = new WarmStart(programme, claim);
                }
                best = better(programme, best, checked(programme, claim, budget));
            }
        }
        return best;
    }

    private @Nullable Basis startFor(Programme programme, LinearEngine engine) {
        Basis known = bases.get(sizeOf(programme));
        if (known != null || last == null || !(engine instanceof HighsEngine)) {
            return known;
        }
        boolean likeTheLast = Math.abs(last.solved().width() - programme.width()) <= FEW * programme.width();
        boolean large = programme.width() >= WIDE || programme.coefficientCount() >= DENSE;
        return large && likeTheLast ? last.basisFor(programme) : null;
    }

    private static boolean isSettled(Programme programme, Solution solution) {
        if (solution instanceof Solution.Found found) {
            double cost = programme.cost().at(found.point());
            double terms = IntStream.range(0, programme.width())
                    .mapToDouble(
                            j -> Math.abs(programme.cost().weights()[j]) * Math.min(1, Math.abs(found.point()[j]) + 1))
                    .sum();
            return cost - found.bound() <= CLOSED * Math.abs(cost) + CLOSED_BY_TERMS * terms;
        }
        return !(solution instanceof Solution.NotFound);
    }

    /** Two checked points and bounds add up. A ray or a conflict never overrules a checked bound. */
    private static Solution better(Programme programme, Solution earlier, Solution later) {
        if (earlier instanceof Solution.Found one && later instanceof Solution.Found other) {
            Solution.Found cheaper =
                    programme.cost().at(other.point()) <= programme.cost().at(one.point()) ? other : one;
            return new Solution.Found(
                    cheaper.point(), Math.max(one.bound(), other.bound()), cheaper.unique(), cheaper.priced());
        }
        boolean stands = earlier instanceof Solution.Found found
                && (Double.isFinite(found.bound()) || !(later instanceof Solution.Unbounded));
        return stands ? earlier : later;
    }

    private Solution checked(Programme programme, Claim claim, Budget budget) {
        if (claim.verdict() == Verdict.UNBOUNDED) {
            return runaway(programme, budget);
        }
        double[] point = claim.point().length == 0 ? null : programme.nearest(claim.point());
        if (point != null && programme.holdsAt(point)) {
            return claim.verdict() == Verdict.OPTIMAL
                    ? new Solution.Found(
                            point,
                            Certificate.lowerBound(programme, claim.duals()),
                            Certificate.isUnique(programme, claim),
                            Certificate.priced(programme, claim.duals()))
                    : Solution.Found.unproven(point);
        }
        if (claim.verdict() != Verdict.INFEASIBLE) {
            return new Solution.NotFound();
        }
        Optional<List<Integer>> conflict = Certificate.conflict(programme, claim.duals());
        return conflict.isPresent() ? new Solution.Infeasible(conflict.get()) : new Solution.NotFound();
    }

    /** Unbounded takes a point, and a direction that meets no limit. Neither of those two programmes can itself be unbounded. */
    private Solution runaway(Programme programme, Budget budget) {
        if (Arrays.stream(programme.cost().weights()).allMatch(weight -> weight == 0)
                || programme.columns().stream().allMatch(column -> Double.isFinite(column.high() - column.low()))) {
            return new Solution.NotFound();
        }
        LinearSolver aside = new LinearSolver(highs);
        Solution any = aside.solve(programme.withoutCost(), budget);
        if (!(any instanceof Solution.Found found)) {
            return any;
        }
        Scaling scaling = new Scaling(programme);
        if (aside.solve(scaling.scaled().openDirections(), budget) instanceof Solution.Found direction) {
            double[] ray = scaling.unscale(direction.point());
            if (programme.fallsWithoutEndAlong(ray)) {
                return new Solution.Unbounded(ray);
            }
        }
        return Solution.Found.unproven(found.point());
    }

    Optional<Sensitivity.Report> sensitivity(
            Programme programme, List<Sensitivity.Shift> shifts, boolean ranges, Budget budget) {
        if (!(solve(programme, budget) instanceof Solution.Found found) || Double.isInfinite(found.bound())) {
            return Optional.empty();
        }
        Basis optimal = Objects.requireNonNull(bases.get(sizeOf(programme)));
        for (LinearEngine engine : engines(programme)) {
            Optional<Sensitivity.Report> responses = engine.sensitivity(programme, optimal, shifts, ranges, budget);
            if (responses.isPresent() || budget.isUp()) {
                return responses;
            }
        }
        return Optional.empty();
    }
}
