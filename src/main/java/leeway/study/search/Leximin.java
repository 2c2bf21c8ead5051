package leeway.study.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;

/**
 * Leximin by progressive filling, for models without whole numbers. Each step lowers the largest shortfall, and settles
 * the rows that cannot then do better. Duals name those at once; without duals, one more programme does.
 */
final class Leximin {
    /** Each row is asked for only this many times the least gain, so that all which can gain do so together. */
    private static final double ASKED = 1e4;

    private static final double MOST_ASKED = 0.01;

    private final TieBreaker ties;
    private final Set<Integer> open;
    private final double leastGain;
    private MembershipBounds bounds;

    Leximin(TieBreaker ties, MembershipBounds bounds, List<Integer> rows) {
        this.ties = ties;
        this.bounds = bounds;
        open = new TreeSet<>(rows);
        leastGain = ties.leastGain(bounds.model());
    }

    double[] from(double[] start) {
        double[] plan = start;
        double lastWorst = Double.POSITIVE_INFINITY;
        while (hasShortfall(plan) && !ties.budget().isUp()) {
            Set<Integer> priced = new TreeSet<>();
            plan = lifted(plan, priced);
            if (!hasShortfall(plan)) {
                break;
            }
            double worst = TieBreaker.worst(bounds, open, plan);
            double[] now = plan;
            List<Integer> tight = open.stream()
                    .filter(i -> bounds.shortfall(i, now) >= worst - leastGain * weight(i))
                    .toList();
            priced.retainAll(Set.copyOf(tight));
            Collection<Integer> blocked;
            if (tight.size() == 1) {
                blocked = tight;
            } else if (!priced.isEmpty() && worst < lastWorst * (1 - leastGain)) {
                blocked = priced;
            } else {
                // There are no duals, or the level has not moved and they are naming a few of many rows at a time.
                blocked = blocked(tight, worst, plan);
            }
            bounds = bounds.keeping(blocked, plan);
            blocked.forEach(open::remove);
            lastWorst = worst;
        }
        return plan;
    }

    private double weight(int row) {
        return bounds.model().rows().get(row).weight();
    }

    private boolean hasShortfall(double[] plan) {
        return open.stream().anyMatch(i -> bounds.membership(i, plan) < 1 - leastGain);
    }

    /** The rows whose constraints have a dual are put into {@code priced}. */
    private double[] lifted(double[] plan, Set<Integer> priced) {
        Problem.MaxMin problem = bounds.lifting(open);
        if (ties.isOneProgramme(problem)) {
            Formulation formulation = LevelSearch.shortOf(1, problem, plan);
            Programme programme = formulation.programme();
            if (ties.solver().solve(programme, plan).solution() instanceof Solution.Found found
                    && Double.isFinite(found.bound())) {
                double[] values = Arrays.copyOf(found.point(), plan.length);
                List<Formulation.Origin> origins = formulation.origins();
                found.priced().stream()
                        .filter(k -> programme.constraints().get(k).reads(plan.length))
                        .forEach(k -> priced.add(origins.get(k).row()));
                if (problem.isPlan(values)) {
                    return values;
                }
                priced.clear();
            }
        }
        return ties.lifted(bounds, open, plan);
    }

    /** Those of the tight rows that cannot gain while no open row falls short by more than {@code worst}. */
    private Collection<Integer> blocked(List<Integer> tight, double worst, double[] plan) {
        Problem.MaxMin problem = bounds.capping(open, worst).lifting(open);
        List<Integer> suspects = tight;
        while (!ties.budget().isUp()) {
            double[] gains = gains(problem, suspects, plan);
            List<Integer> asked = suspects;
            suspects = IntStream.range(0, gains.length)
                    .filter(k -> gains[k] <= leastGain)
                    .mapToObj(asked::get)
                    .toList();
            if (suspects.isEmpty()) {
                // The last step stopped a hair short of its optimum.
                return List.of(asked.get(positionOfLeast(gains)));
            } else if (suspects.size() == asked.size()) {
                break;
            }
        }
        return suspects;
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
    private double[] gains(Problem.MaxMin problem, List<Integer> rows, double[] plan) {
        Formulation formulation = Formulation.floors(problem);
        for (int i : rows) {
            double used = Formulation.usedAtFloor(problem, i);
            formulation.follow(
                    i,
                    formulation.addColumn(
                            Column.auxiliary(Math.max(0, used - Math.min(MOST_ASKED, ASKED * leastGain)), used), 1),
                    plan,
                    used);
        }
        double[] start = DoubleStream.concat(
                        Arrays.stream(plan), rows.stream().mapToDouble(i -> Formulation.usedAtFloor(problem, i)))
                .toArray();
        double[] found = ties.solver().solve(formulation.programme(), start).solution() instanceof Solution.Found best
                ? best.point()
                : start;
        return IntStream.range(plan.length, start.length)
                .mapToDouble(j -> start[j] - found[j])
                .toArray();
    }
}
