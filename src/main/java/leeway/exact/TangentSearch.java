package leeway.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.piecewise.node.Cone;
import leeway.runtime.Budget;
import leeway.runtime.Caps;

/**
 * Solves a rewritten programme that may hold {@link Cone}s, by outer approximation (Kelley, 1960; Duran and Grossmann,
 * 1986). Each round replaces the squares by their tangents so far, which gives a linear programme and a true bound. It then
 * adds the tangents at that programme's optimum. Every point that it finds is offered for the recheck.
 */
final class TangentSearch {

    /** The tangents are close enough when they fall short of a cone by no more than this share of it. */
    private static final double CLOSE = 1e-9;

    /** A tangent that has not bound for so many rounds is dropped. */
    private static final int IDLE_ROUNDS = 1;

    /** So many further tangents go on each side of a point, this share of the last error apart. */
    private static final int EACH_SIDE = 2;

    private static final double SPACING = 0.6;

    /** A cone that comes to about 0 is measured against this share of the most that it has come to, or else against the zero tolerance. */
    private static final double LEAST_OF_PEAK = 1e-6;

    /** Squares are measured in these shares of their total, so that a solver's tolerance is small beside them. */
    private static final double UNIT = 1e-3;

    /** A direction is followed this much further each time that it still seems open. */
    private static final double FURTHER = 30;

    private static final class Tangent {
        final Constraint row;
        int idleRounds;

        Tangent(Constraint row) {
            this.row = row;
        }
    }

    private final List<Cone> cones;
    private final BiFunction<Programme, Budget, Solution> linear;
    private final RecheckedPoint best;
    private final List<Tangent> tangents = new ArrayList<>();

    /** How many of the first tangents are never dropped. They rule out the whole numbers that have been tried. */
    private int kept;

    private final double[] peaks;

    /** How far along an open direction the next tangents go. */
    private double reach = 1;

    TangentSearch(List<Cone> cones, BiFunction<Programme, Budget, Solution> linear, RecheckedPoint best) {
        this.cones = cones;
        this.linear = linear;
        this.best = best;
        peaks = new double[cones.size()];
    }

    Solution solve(Programme programme, Budget budget) {
        if (cones.isEmpty()) {
            return withTangents(programme, budget);
        }
        Solution relaxed = converged(programme.relaxed(), budget);
        if (!programme.hasWholeNumbers() || !(relaxed instanceof Solution.Found found)) {
            return relaxed;
        }
        return withWholeNumbers(programme, found, budget);
    }

    /** The tangents pick the whole numbers, and the best point with those gives more tangents. */
    private Solution withWholeNumbers(Programme programme, Solution.Found relaxed, Budget budget) {
        Solution.Found last = relaxed;
        Set<List<Column>> tried = new HashSet<>();
        while (!best.reaches(last.bound()) && !budget.isUp()) {
            tangents.subList(kept, tangents.size()).removeIf(tangent -> tangent.idleRounds > 0);
            kept = tangents.size();
            Solution solution = withTangents(programme, budget);
            if (!(solution instanceof Solution.Found found)) {
                return solution instanceof Solution.Infeasible ? solution : last;
            }
            last = found.bound() >= last.bound() ? found : last;
            Programme fractions = programme.withWholeNumbersOf(found.point());
            boolean cutOff = addTangents(found.point());
            if (tried.add(fractions.columns())) {
                converged(fractions, budget);
            } else if (!cutOff) {
                break;
            }
        }
        return last;
    }

    private Solution converged(Programme programme, Budget budget) {
        Solution.Found last = null;
        for (int round = 0; round < Caps.QUADRATIC_TANGENTS && !budget.isUp(); round++) {
            Solution solution = withTangents(programme, budget);
            if (solution instanceof Solution.Unbounded unbounded && closeOff(unbounded.ray())) {
                continue;
            }
            if (!(solution instanceof Solution.Found found)) {
                return last == null || solution instanceof Solution.Infeasible ? solution : last;
            }
            last = found.withBound(Math.max(found.bound(), last == null ? found.bound() : last.bound()), false);
            dropIdle(found.point());
            if (best.reaches(last.bound()) || !addTangents(found.point())) {
                break;
            }
        }
        return last == null ? new Solution.NotFound() : last;
    }

    private Solution withTangents(Programme programme, Budget budget) {
        List<Constraint> rows = new ArrayList<>(programme.constraints());
        tangents.forEach(tangent -> rows.add(tangent.row));
        Solution solution = linear.apply(programme.withConstraints(rows), budget);
        if (solution instanceof Solution.Found found) {
            best.offer(found.point(), found.bound());
        }
        return solution;
    }

    /** Returns whether the point needed any. */
    private boolean addTangents(double[] point) {
        int before = tangents.size();
        for (int c = 0; c < cones.size(); c++) {
            Cone cone = cones.get(c);
            double total = cone.totalAt(point);
            peaks[c] = Math.max(peaks[c], total);
            double size = Math.max(total, Math.max(LEAST_OF_PEAK * peaks[c], RecheckedPoint.ZERO_TOLERANCE));
            if (cone.shortfallAt(point) > CLOSE * size) {
                addAround(cone, point, size);
            }
        }
        return tangents.size() > before;
    }

    /**
     * One tangent for each square would let the next optimum slip just past it. So there are more on either side, about
     * as far apart as the point was from the old ones. A variance of 40 assets then takes 8 rounds, and not 70.
     */
    private void addAround(Cone cone, double[] point, double size) {
        double[] slopes = cone.slopesAt(point);
        double spacing = SPACING * cone.slopeErrorAt(point);
        for (int k = 0; k < slopes.length; k++) {
            for (int offset = -EACH_SIDE; offset <= EACH_SIDE; offset++) {
                tangents.add(new Tangent(cone.tangent(k, slopes[k] + offset * spacing, 1 / (UNIT * size))));
            }
        }
    }

    /**
     * Adds the tangents far along a direction, and returns whether it may yet close. A square that grows along it will close
     * it in the end, even if the old tangents still fit this far out.
     */
    private boolean closeOff(double[] ray) {
        double[] far = Arrays.stream(ray).map(rate -> rate * reach).toArray();
        reach *= FURTHER;
        return addTangents(far) || cones.stream().anyMatch(cone -> cone.isQuadratic() && cone.totalAt(ray) > 0);
    }

    private void dropIdle(double[] point) {
        List<Tangent> loose = tangents.subList(kept, tangents.size());
        for (Tangent tangent : loose) {
            boolean binds = UNIT * (tangent.row.linearAt(point) - tangent.row.low()) < CLOSE;
            tangent.idleRounds = binds ? 0 : tangent.idleRounds + 1;
        }
        loose.removeIf(tangent -> tangent.idleRounds > IDLE_ROUNDS);
    }
}
