package leeway.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import leeway.crisp.Basis;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import leeway.crisp.Solution;
import leeway.exact.engine.Claim;
import leeway.exact.engine.Claim.Verdict;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.JavaEngine;
import leeway.exact.engine.LinearEngine;
import leeway.exact.engine.Precision;
import leeway.exact.engine.Sensitivity;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** Solves programmes without whole numbers: it asks one engine after another until a claim passes the check. */
final class LinearSolver {

    /** A bound this near the cost, as a share of it or of its terms, needs no second try. */
    private static final double CLOSED = 1e-8;

    private static final double CLOSED_BY_TERMS = 1e-13;

    /** A rate below this is rounding, in a scaled programme. */
    private static final double STILL = 1e-11;

    private final JavaEngine java = new JavaEngine();
    private final @Nullable HighsEngine highs;
    private final SolvedBefore before = new SolvedBefore();

    LinearSolver(@Nullable HighsEngine highs) {
        this.highs = highs;
    }

    static boolean isSmall(Programme programme) {
        return programme.entryCount() <= Caps.JAVA_FIRST_ENTRIES;
    }

    private List<LinearEngine> engines(Programme programme) {
        if (highs == null) {
            return List.of(java);
        }
        return isSmall(programme) ? List.of(java, highs) : List.of(highs, java);
    }

    Solution solve(Programme programme, Budget budget) {
        Optional<List<Integer>> conflict = Certificate.conflict(programme, before.conflictNear(programme));
        return conflict.isPresent() ? new Solution.Infeasible(conflict.get()) : solve(programme, null, budget);
    }

    /** Without a {@code start}, it goes on from the nearest programme that has been solved. */
    private Solution solve(Programme programme, @Nullable Basis start, Budget budget) {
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
                Basis from = start == null ? before.basisFor(programme, engine instanceof HighsEngine) : start;
                Claim claim = engine.solve(
                        programme, attempt < 2 ? from : null, attempt == 0 ? Precision.USUAL : Precision.FINE, budget);
                before.add(programme, claim);
                best = better(programme, best, checked(programme, claim, budget));
            }
        }
        return best;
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
            return cheaper.withBound(Math.max(one.bound(), other.bound()), false);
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
                    ? certified(programme, point, claim)
                    : Solution.Found.unproven(point);
        }
        if (claim.verdict() != Verdict.INFEASIBLE) {
            return new Solution.NotFound();
        }
        Optional<List<Integer>> conflict = Certificate.conflict(programme, claim.duals());
        return conflict.isPresent() ? new Solution.Infeasible(conflict.get()) : new Solution.NotFound();
    }

    private static Solution certified(Programme programme, double[] point, Claim optimum) {

        return new Solution.Found(
                point,
                Certificate.lowerBound(programme, optimum.duals()),
                false,
                Certificate.vertexOf(programme, optimum));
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

    /** The constraints that have one value at every optimum. A random blend of the edges that cost nothing moves all the others. */
    Set<Integer> constantAtOptima(Programme programme, Solution.Vertex vertex, Budget budget) {
        Programme scaled = new Scaling(programme).scaled();
        double[] edge = new double[programme.width()];
        if (!vertex.free().isEmpty()) {
            if (!(new LinearSolver(highs).solve(alongFreeEdges(scaled, vertex), vertex.basis(), budget)
                    instanceof Solution.Found found)) {
                return Set.of();
            }
            edge = found.point();
        }
        Set<Integer> constant = new HashSet<>();
        for (int i = 0; i < programme.height(); i++) {
            if (Math.abs(scaled.constraints().get(i).linearAt(edge)) < STILL) {
                constant.add(i);
            }
        }
        return constant;
    }

    /** Its one point is a direction: each free quantity moves by about 1, the pinned ones stay, and the basic ones follow. */
    private static Programme alongFreeEdges(Programme programme, Solution.Vertex vertex) {
        SplittableRandom random = new SplittableRandom(1);
        List<Column> columns = new ArrayList<>();
        List<Constraint> rows = new ArrayList<>();
        for (int q = 0; q < programme.width() + programme.height(); q++) {
            double move = vertex.free().contains(q) ? 1 + random.nextDouble() : 0;
            double play = vertex.basis().isBasic(q) ? Double.POSITIVE_INFINITY : 0;
            if (q < programme.width()) {
                columns.add(new Column(move - play, move + play, false, false));
            } else {
                rows.add(programme.constraints().get(rows.size()).between(move - play, move + play));
            }
        }
        return programme.withColumns(columns).withConstraints(rows).withoutCost();
    }

    Optional<Sensitivity.Report> sensitivity(
            Programme programme, Basis known, Sensitivity.Question question, Budget budget) {
        Basis optimal = known;
        if (!known.fits(programme)) {
            if (!(solve(programme, budget) instanceof Solution.Found found)
                    || !found.vertex().basis().fits(programme)) {
                return Optional.empty();
            }
            optimal = found.vertex().basis();
        }
        for (LinearEngine engine : engines(programme)) {
            Optional<Sensitivity.Report> responses = engine.sensitivity(programme, optimal, question, budget);
            if (responses.isPresent() || budget.isUp()) {
                return responses;
            }
        }
        return Optional.empty();
    }
}
