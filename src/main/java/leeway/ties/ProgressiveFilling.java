package leeway.ties;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Solution;
import leeway.reduce.Formulation;
import leeway.reduce.MaxMin;
import leeway.reduce.Reduction;
import leeway.solve.Answer;
import leeway.solve.Solver;

/**
 * Leximin by progressive filling. Each step lowers the largest shortfall, and settles the rows that cannot then do better.
 * Where plans jump, each row may do better in some plan, though not all can. It must then choose which one stays the worst.
 */
final class ProgressiveFilling {
    /** Floors give way by this much if rounding has left no plan exactly on them. */
    private static final double GIVE = 1e-9;

    /** Each row is asked for only this many times the least gain, so that all which can gain do so together. */
    private static final double ASKED = 1e4;

    private static final double MOST_ASKED = 0.01;

    private final TieBreaker ties;
    private final Solver solver;
    private final List<Integer> rows;
    private final double leastGain;

    /** Settling the same rows in another order leads to the same place. */
    private final Map<List<Double>, double[]> seen = new HashMap<>();

    ProgressiveFilling(TieBreaker ties, List<Integer> rows) {
        this.ties = ties;
        this.rows = rows;
        solver = ties.solver();
        leastGain = ties.leastGain();
    }

    /** {@code start} has the plans that are in question, as far as that is known, and one of them. */
    double[] from(MembershipBounds floors, List<Integer> unsettled, OptimalFace start) {
        MembershipBounds bounds = start.restricting(floors);
        Set<Integer> open = new TreeSet<>(unsettled);
        open.removeAll(start.constantRows());
        double[] plan = start.plan();
        double lastWorst = Double.POSITIVE_INFINITY;
        while (hasShortfall(bounds, open, plan) && !solver.budget().isUp()) {
            OptimalFace lifted = lifted(bounds, open, plan);
            plan = lifted.plan();
            if (!hasShortfall(bounds, open, plan)) {
                break;
            }
            double worst = bounds.worst(open, plan);
            List<Integer> tight = tight(bounds, open, plan);
            List<Integer> blocked =
                    tight.stream().filter(lifted.constantRows()::contains).toList();
            if (open.size() == 1 || (tight.size() == 1 && !ties.jumps())) {
                blocked = tight;
            } else if (blocked.isEmpty() || (blocked.size() < tight.size() && worst >= lastWorst * (1 - leastGain))) {
                // There are no duals, or the level has not moved and they are naming a few of many rows at a time.
                blocked = blocked(bounds.capping(open, worst).lifting(open), tight, plan);
            }
            if (blocked.isEmpty()) {
                return withWorstChosen(bounds, List.copyOf(open), plan);
            }
            bounds = lifted.restricting(bounds.keeping(blocked, plan));
            blocked.forEach(open::remove);
            open.removeAll(lifted.constantRows());
            lastWorst = worst;
        }
        return plan;
    }

    private boolean hasShortfall(MembershipBounds bounds, Set<Integer> open, double[] plan) {
        return open.stream().anyMatch(i -> bounds.membership(i, plan) < 1 - leastGain);
    }

    private List<Integer> tight(MembershipBounds bounds, Set<Integer> open, double[] plan) {
        double worst = bounds.worst(open, plan);
        return open.stream()
                .filter(i -> bounds.shortfall(i, plan)
                        >= worst - leastGain * bounds.model().rows().get(i).weight())
                .toList();
    }

    /** The plans with the least largest shortfall. The given plan stays if none is found that is as good. */
    private OptimalFace lifted(MembershipBounds bounds, Set<Integer> open, double[] plan) {
        Reduction reduction = solver.reduce(bounds.lifting(open));
        Answer answer = solver.answer(reduction, plan);
        if (answer.values() == null && !solver.budget().isUp()) {
            reduction = solver.reduce(bounds.lowered(GIVE).lifting(open));
            answer = solver.answer(reduction, plan);
        }
        if (!(answer.solution() instanceof Solution.Found found)) {
            return OptimalFace.unknown(plan);
        } else if (answer.isOpen()) {
            return OptimalFace.unknown(
                    bounds.worst(open, found.point()) > bounds.worst(open, plan) ? plan : found.point());
        }
        return OptimalFace.of(reduction, found, solver);
    }

    /** Those of the tight rows that cannot gain in any plan of the problem. */
    private List<Integer> blocked(MaxMin problem, List<Integer> tight, double[] plan) {
        List<Integer> suspects = tight;
        while (!solver.budget().isUp()) {
            double[] gains = gains(problem, suspects, plan);
            List<Integer> asked = suspects;
            suspects = IntStream.range(0, gains.length)
                    .filter(k -> gains[k] <= leastGain)
                    .mapToObj(asked::get)
                    .toList();
            if (suspects.isEmpty() && !ties.jumps()) {
                // Some row must be blocked, so the last step stopped just short of its optimum.
                return List.of(asked.get(positionOfLeast(gains)));
            } else if (suspects.isEmpty() || suspects.size() == asked.size()) {
                break;
            }
        }
        return suspects;
    }

    /** One programme can make the choice for linear memberships. Otherwise each row is tried as the worst. */
    private double[] withWorstChosen(MembershipBounds bounds, List<Integer> open, double[] plan) {
        Optional<CountedLevels> counted = CountedLevels.of(ties, bounds, open, List.of());
        if (counted.isPresent()) {
            return counted.get().from(plan);
        }
        double worst = bounds.worst(open, plan);
        double[] best = plan;
        for (int row : open) {
            MembershipBounds settled = bounds.capping(List.of(row), worst);
            List<Integer> rest = open.stream().filter(i -> i != row).toList();
            List<Double> state = rows.stream()
                    .map(i -> rest.contains(i) ? -1 : settled.least()[i])
                    .toList();
            double[] other = seen.get(state);
            if (other == null) {
                other = from(settled, rest, OptimalFace.unknown(plan));
                seen.put(state, other);
            }
            if (bounds.compare(rows, other, best, leastGain) < 0) {
                best = other;
            }
            if (solver.budget().isUp()) {
                break;
            }
        }
        return best;
    }

    private static int positionOfLeast(double[] values) {
        int least = 0;
        for (int k = 1; k < values.length; k++) {
            if (values[k] < values[least]) {
                least = k;
            }
        }
        return least;
    }

    /** The share of its leeway that each row can give back, when their sum is made greatest. */
    private double[] gains(MaxMin problem, List<Integer> asked, double[] plan) {
        Formulation formulation = Formulation.floors(problem);
        for (int i : asked) {
            double used = Formulation.usedAtFloor(problem, i);
            formulation.follow(
                    i,
                    formulation.addColumn(
                            Column.auxiliary(Math.max(0, used - Math.min(MOST_ASKED, ASKED * leastGain)), used), 1),
                    plan,
                    used);
        }
        double[] start = DoubleStream.concat(
                        Arrays.stream(plan), asked.stream().mapToDouble(i -> Formulation.usedAtFloor(problem, i)))
                .toArray();
        double[] found =
                solver.solve(formulation.programme(), start) instanceof Solution.Found best ? best.point() : start;
        return IntStream.range(plan.length, start.length)
                .mapToDouble(j -> start[j] - found[j])
                .toArray();
    }
}
