package leeway.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import leeway.model.Model;
import leeway.model.Row;
import leeway.runtime.Budget;

/**
 * Chooses among plans that are equally good at a run's own problem.
 *
 * <p>It makes the largest weighted shortfall as small as it can be, then the next largest, and so on: the leximin order
 * (Ogryczak and Śliwiński, 2006). Each priority is evened out in turn, and then keeps its memberships. Last, a first
 * objective whose goal is fully met is improved as far as those memberships allow.
 */
final class TieBreaker {
    /** An objective that gains less than this share has not gained. */
    private static final double NO_GAIN = 1e-9;

    /** What the run itself may lose to rounding while its ties are broken. */
    private static final double AS_GOOD = 1e-8;

    /** Floors give way by this much if rounding has left no plan exactly on them. */
    private static final double GIVE = 1e-9;

    private static final double LEAST_LINEAR_GAIN = 1e-7;
    private static final double LEAST_CURVED_GAIN = 1e-3;

    private final Solver solver;
    private final Structure structure;
    private final Budget budget;

    TieBreaker(Solver solver, Structure structure, Budget budget) {
        this.solver = solver;
        this.structure = structure;
        this.budget = budget;
    }

    /** Returns {@code plan} itself if nothing can be gained. */
    double[] breakTies(double[] plan, Problem asked, boolean pursueObjective) {
        Problem problem = SignSearch.withSignsOf(asked, plan);
        List<Integer> soft = softRows(problem);
        double[] evenest = evenest(problem, soft, plan);
        return pursueObjective ? withBetterObjective(problem, soft, evenest) : evenest;
    }

    private static List<Integer> softRows(Problem problem) {
        if (problem instanceof Problem.MaxMin maxMin) {
            return maxMin.softRows();
        }
        List<Row> rows = problem.model().rows();
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isSoft())
                .boxed()
                .toList();
    }

    private double[] evenest(Problem problem, List<Integer> soft, double[] plan) {
        MembershipBounds bounds = MembershipBounds.asGoodAs(problem, plan);
        double[] best = bounds.completed(plan, soft);
        boolean gained = false;
        for (List<Integer> level : byPriority(problem.model(), soft)) {
            double[] even = evened(bounds, level, best);
            if (isEvener(bounds, level, even, best)) {
                best = even;
                gained = true;
            }
            bounds = bounds.keeping(level, best);
        }

        double[] found = Arrays.copyOf(best, plan.length);
        return gained && isAsGood(problem, found, plan) ? found : plan;
    }

    private static Collection<List<Integer>> byPriority(Model model, List<Integer> rows) {
        Map<Integer, List<Integer>> levels = new TreeMap<>();
        for (int row : rows) {
            levels.computeIfAbsent(Problem.MaxMin.levelOf(model.rows().get(row)), unused -> new ArrayList<>())
                    .add(row);
        }
        return levels.values();
    }

    private static boolean isAsGood(Problem problem, double[] found, double[] plan) {
        double loss = problem.loss(plan);
        return problem.isPlan(found) && problem.loss(found) <= loss + AS_GOOD * (1 + Math.abs(loss));
    }

    private double[] evened(MembershipBounds bounds, List<Integer> level, double[] plan) {
        if (!bounds.model().hasWholeNumbers() && !(solver.isExact() && structure.jumps())) {
            return new Leximin(this, bounds, level).from(plan);
        }
        Optional<CountedLevels> counted = CountedLevels.of(this, bounds, level);
        return counted.isPresent() ? counted.get().from(plan) : new BranchingLeximin(this, bounds, level).from(plan);
    }

    /** On a curved optimum, a rounding error in the objective buys its square root in membership. */
    double leastGain(Model model) {
        return model.isLinear() || (solver.isExact() && !structure.hasSquares() && !structure.hasRatios())
                ? LEAST_LINEAR_GAIN
                : LEAST_CURVED_GAIN;
    }

    /** Whether one plan's largest weighted shortfall is the smaller or, failing that, its next largest, and so on. */
    boolean isEvener(MembershipBounds bounds, List<Integer> rows, double[] one, double[] other) {
        double[] these = sortedShortfalls(bounds, rows, one);
        double[] those = sortedShortfalls(bounds, rows, other);
        double largestWeight = rows.stream()
                .mapToDouble(i -> bounds.model().rows().get(i).weight())
                .max()
                .orElse(1);
        double least = leastGain(bounds.model()) * largestWeight;
        for (int k = these.length - 1; k >= 0; k--) {
            if (Math.abs(these[k] - those[k]) > least) {
                return these[k] < those[k];
            }
        }
        return false;
    }

    private static double[] sortedShortfalls(MembershipBounds bounds, List<Integer> rows, double[] plan) {
        return rows.stream()
                .mapToDouble(i -> bounds.shortfall(i, plan))
                .sorted()
                .toArray();
    }

    static double worst(MembershipBounds bounds, Collection<Integer> rows, double[] plan) {
        return rows.stream().mapToDouble(i -> bounds.shortfall(i, plan)).max().orElse(0);
    }

    Solver solver() {
        return solver;
    }

    /** Whether the exact engine solves the problem as a single programme. */
    boolean isOneProgramme(Problem.MaxMin problem) {
        return solver.isExact() && problem.isStraight() && !structure.hasRatios();
    }

    Budget budget() {
        return budget;
    }

    /** The plan with the least largest shortfall of these rows, or the given one if none is found that is as good. */
    double[] lifted(MembershipBounds bounds, Collection<Integer> open, double[] plan) {
        double[] found =
                Engines.result(bounds.lifting(open), solver, plan, budget).values();
        if (found == null && !budget.isUp()) {
            found = Engines.result(bounds.lowered(GIVE).lifting(open), solver, plan, budget)
                    .values();
        }
        return found != null && worst(bounds, open, found) <= worst(bounds, open, plan) ? found : plan;
    }

    private double[] withBetterObjective(Problem problem, List<Integer> soft, double[] plan) {
        Model model = problem.model();
        int objective = model.firstObjective().orElse(-1);
        if (objective < 0 || model.rows().get(objective).usedAt(plan, problem.outlook()) > NO_GAIN) {
            return plan;
        }
        Model held = MembershipBounds.of(problem).keeping(soft, plan).floored();
        Problem.AlphaCut further = new Problem.AlphaCut(
                held.withRow(objective, held.rows().get(objective).withThreshold(1.0)),
                problem.outlook(),
                objective,
                0);
        double[] other = Engines.result(further, solver, plan, budget).values();
        if (other == null || !problem.isPlan(other)) {
            return plan;
        }
        double loss = further.loss(plan);
        return further.loss(other) < loss - NO_GAIN * Math.abs(loss) ? other : plan;
    }
}
