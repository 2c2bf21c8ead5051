package leeway.study.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.model.Model;
import leeway.runtime.Deadline;

/** Chooses among equally good plans: evenly, level by level, and then for the first objective if its goal is met. */
final class TieBreaker {
    /** An objective that gains less than this share has not gained. */
    private static final double NO_GAIN = 1e-9;

    /** What the run itself may lose to rounding while its ties are broken. */
    private static final double AS_GOOD = 1e-8;

    /** Floors give way by this much if rounding has left no plan exactly on them. */
    private static final double GIVE = 1e-9;

    private final Solver solver;
    private final boolean exact;
    private final Deadline deadline;

    TieBreaker(Solver solver, boolean exact, Deadline deadline) {
        this.solver = solver;
        this.exact = exact;
        this.deadline = deadline;
    }

    /** Returns {@code plan} itself if nothing can be gained. */
    double[] broken(double[] plan, Problem asked, boolean pursueObjective) {
        Problem problem = SignSearch.withSignsOf(asked, plan);
        Model model = problem.model();
        List<Integer> soft = problem instanceof Problem.MaxMin maxMin
                ? maxMin.softRows()
                : IntStream.range(0, model.rows().size())
                        .filter(i -> model.rows().get(i).isSoft())
                        .boxed()
                        .toList();
        MembershipBounds bounds = MembershipBounds.asGoodAs(problem, plan);
        double[] best = bounds.completed(plan, soft);
        boolean gained = false;
        for (List<Integer> level : soft.stream()
                .collect(Collectors.groupingBy(
                        i -> Problem.MaxMin.levelOf(model.rows().get(i)), TreeMap::new, Collectors.toList()))
                .values()) {
            double[] even = evened(bounds, level, best);
            if (isEvener(bounds, level, even, best)) {
                best = even;
                gained = true;
            }
            bounds = bounds.keeping(level, best);
        }
        double[] own = Arrays.copyOf(best, plan.length);
        own = gained
                        && problem.isPlan(own)
                        && problem.loss(own) <= problem.loss(plan) + AS_GOOD * (1 + Math.abs(problem.loss(plan)))
                ? own
                : plan;
        return pursueObjective ? withBetterObjective(problem, soft, own) : own;
    }

    private double[] evened(MembershipBounds bounds, List<Integer> level, double[] plan) {
        if (!bounds.model().hasWholeNumbers()) {
            return new Leximin(this, bounds, level).from(plan);
        }
        return exact && bounds.lifting(level).isStraight()
                ? new OrderedSums(this, bounds, level).from(plan)
                : new BranchingLeximin(this, bounds, level).from(plan);
    }

    /** On a curved optimum, a rounding error in the objective buys its square root in membership. */
    static double leastGain(Model model) {
        return model.isLinear() ? 1e-7 : 1e-3;
    }

    /** Whether one plan's largest weighted shortfall is the smaller or, failing that, its next largest, and so on. */
    static boolean isEvener(MembershipBounds bounds, List<Integer> rows, double[] one, double[] other) {
        double[] these = rows.stream()
                .mapToDouble(i -> bounds.shortfall(i, one))
                .sorted()
                .toArray();
        double[] those = rows.stream()
                .mapToDouble(i -> bounds.shortfall(i, other))
                .sorted()
                .toArray();
        double least = leastGain(bounds.model())
                * rows.stream()
                        .mapToDouble(i -> bounds.model().rows().get(i).weight())
                        .max()
                        .orElse(1);
        for (int k = these.length - 1; k >= 0; k--) {
            if (Math.abs(these[k] - those[k]) > least) {
                return these[k] < those[k];
            }
        }
        return false;
    }

    static double worst(MembershipBounds bounds, Collection<Integer> rows, double[] plan) {
        return rows.stream().mapToDouble(i -> bounds.shortfall(i, plan)).max().orElse(0);
    }

    Solver solver() {
        return solver;
    }

    boolean isExact() {
        return exact;
    }

    Deadline deadline() {
        return deadline;
    }

    /** The plan with the least largest shortfall of these rows, or the given one if none is found that is as good. */
    double[] lifted(MembershipBounds bounds, Collection<Integer> open, double[] plan) {
        double[] found =
                Engines.result(bounds.lifting(open), solver, plan, deadline).values();
        found = found != null || deadline.isUp()
                ? found
                : Engines.result(bounds.lowered(GIVE).lifting(open), solver, plan, deadline)
                        .values();
        return found != null && worst(bounds, open, found) <= worst(bounds, open, plan) ? found : plan;
    }

    private double[] withBetterObjective(Problem problem, List<Integer> soft, double[] plan) {
        Model model = problem.model();
        int objective = model.firstObjective().orElse(-1);
        if (objective < 0 || model.rows().get(objective).usedAt(plan, problem.outlook()) > NO_GAIN) {
            return plan;
        }
        Model held = new MembershipBounds(
                        model,
                        problem.outlook(),
                        model.rows().stream().mapToDouble(problem::floorOf).toArray())
                .keeping(soft, plan)
                .floored();
        Problem.AlphaCut further = new Problem.AlphaCut(
                held.withRow(objective, held.rows().get(objective).withThreshold(1.0)),
                problem.outlook(),
                objective,
                0);
        double[] other = Engines.result(further, solver, plan, deadline).values();
        return other != null
                        && problem.isPlan(other)
                        && further.loss(other) < further.loss(plan) - NO_GAIN * Math.abs(further.loss(plan))
                ? other
                : plan;
    }
}
