package leeway.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import leeway.anneal.core.Effort;
import leeway.crisp.Solution;
import leeway.model.Aggregation;
import leeway.model.Model;
import leeway.model.Row;
import leeway.reduce.AlphaCut;
import leeway.reduce.Form;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.reduce.Signs;
import leeway.runtime.Budget;
import leeway.solve.Answer;
import leeway.solve.KnownPlans;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import leeway.solve.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among plans that are equally good at a run's own problem.
 *
 * <p>It makes the largest weighted shortfall as small as it can be, then the next largest, and so on: the leximin order
 * (Ogryczak and Śliwiński, 2006). Each priority is evened out in turn, and then keeps its shortfalls. Last, a first
 * objective whose goal is fully met is improved as far as those memberships allow.
 */
final class TieBreaker {
    /** An objective that gains less than this share has not gained. */
    private static final double NO_GAIN = 1e-9;

    /** What the run itself may lose to rounding while its ties are broken. */
    private static final double AS_GOOD = 1e-8;

    private static final double LEAST_LINEAR_GAIN = 1e-7;
    private static final double LEAST_CURVED_GAIN = 1e-3;

    private final Solver solver;
    private final Form form;
    private final @Nullable OptimalFace optima;

    private TieBreaker(Solver solver, Form form, @Nullable OptimalFace optima) {
        this.optima = optima;
        this.solver = solver;
        this.form = form;
    }

    /** The answer with the evenest of the plans that are as good as its own. */
    static Answer breakTies(Answer answer, boolean pursueObjective, Portfolio portfolio, Budget budget) {
        Problem problem = answer.problem();
        if (!(answer.solution() instanceof Solution.Found found)
                || found.vertex().unique()
                || portfolio.isAsPublished(answer)
                || (softRows(problem).isEmpty() && !pursueObjective)) {
            return answer;
        }
        Form form = answer.history().form();
        if (!form.isProvable() && problem instanceof MaxMin maxMin && maxMin.aggregation() != Aggregation.MIN) {
            // Ties need no aggregation, so they can be exact even where the run itself could not.
            Problem byMin = MaxMin.byMin(problem.model(), problem.outlook());
            form = portfolio.reductionOf(byMin, budget).form();
        }
        Solver solver = Policy.provesTies(form, portfolio.settings())
                ? portfolio.exact(budget)
                : portfolio.annealer(Effort.LIGHT, budget);
        double[] plan =
                new TieBreaker(solver, form, optimaOf(answer, solver)).best(found.point(), problem, pursueObjective);
        return Arrays.equals(plan, found.point())
                ? answer
                : portfolio.withTied(answer, new KnownPlans.Known(plan, solver.engine(), true), budget);
    }

    /** Null unless the exact engine has solved the run as one linear programme, in the model's own variables and at most a shortfall. */
    private static @Nullable OptimalFace optimaOf(Answer answer, Solver solver) {
        Solution.Found proof = answer.history().exact();
        boolean hasPenalties = answer.problem() instanceof MaxMin maxMin && maxMin.aggregation() != Aggregation.MIN;
        if (proof == null
                || answer.isOpen()
                || hasPenalties
                || !answer.history().form().isLinearProgramme()) {
            return null;
        }
        return OptimalFace.of(Reduction.of(answer.problem()), proof, solver);
    }

    /** A known plan that ties with the answer's and is to be preferred to it, if there is one. */
    static Optional<KnownPlans.Known> preferredKnown(Answer answer, boolean pursueObjective, Portfolio portfolio) {
        double[] plan = answer.values();
        if (plan == null || portfolio.isAsPublished(answer)) {
            return Optional.empty();
        }
        Problem problem = answer.problem();
        double leastGain = problem.model().isLinear() ? LEAST_LINEAR_GAIN : LEAST_CURVED_GAIN;
        KnownPlans.Known preferred = null;
        for (KnownPlans.Known other : portfolio.known().atHand()) {
            if (isAsGood(problem, other.values(), plan)
                    && prefers(
                            problem,
                            other.values(),
                            preferred == null ? plan : preferred.values(),
                            pursueObjective,
                            leastGain)
                    && !problem.dodgesAStep(other.values())) {
                preferred = other;
            }
        }
        return Optional.ofNullable(preferred);
    }

    private static boolean prefers(
            Problem problem, double[] one, double[] other, boolean pursueObjective, double leastGain) {
        Model model = problem.model();
        for (List<Integer> level : byPriority(model, softRows(problem))) {
            int order = MembershipBounds.of(problem).compare(level, one, other, leastGain);
            if (order != 0) {
                return order < 0;
            }
        }
        if (!pursueObjective || !meetsItsGoal(problem, other)) {
            return false;
        }
        Problem objective =
                new AlphaCut(model, problem.outlook(), model.firstObjective().orElseThrow(), 1);
        return objective.loss(one) < objective.loss(other) - LEAST_LINEAR_GAIN * Math.abs(objective.loss(other));
    }

    private static boolean meetsItsGoal(Problem problem, double[] plan) {
        OptionalInt objective = problem.model().firstObjective();
        return objective.isPresent()
                && problem.model().rows().get(objective.getAsInt()).usedAt(plan, problem.outlook()) <= NO_GAIN;
    }

    /** Returns {@code plan} itself if nothing can be gained. */
    private double[] best(double[] plan, Problem asked, boolean pursueObjective) {
        Problem problem = Signs.withSignsOf(asked, plan);
        List<Integer> soft = softRows(problem);
        double[] evenest = evenest(problem, soft, plan);
        return pursueObjective && meetsItsGoal(problem, evenest)
                ? withBetterObjective(problem, soft, evenest)
                : evenest;
    }

    private static List<Integer> softRows(Problem problem) {
        if (problem instanceof MaxMin maxMin) {
            return maxMin.softRows();
        }
        List<Row> rows = problem.model().rows();
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isSoft())
                .boxed()
                .toList();
    }

    private double[] evenest(Problem problem, List<Integer> soft, double[] plan) {
        HeldLevels held = HeldLevels.none(MembershipBounds.asGoodAs(problem, plan));
        double[] best = held.bounds().completed(optima == null ? plan : optima.plan(), soft);

        List<List<Integer>> levels = List.copyOf(byPriority(problem.model(), soft));
        for (int k = 0; k < levels.size(); k++) {
            if (k > 0) {
                held = held.and(levels.get(k - 1), best, form, programme -> solver.solve(programme, null));
                best = held.completed(best);
            }
            double[] even = evened(held.bounds(), levels.get(k), best);
            if (held.bounds().compare(levels.get(k), even, best, leastGain()) < 0) {
                best = even;
            }
        }

        double[] found = Arrays.copyOf(best, plan.length);
        return prefers(problem, found, plan, false, leastGain()) && isAsGood(problem, found, plan) ? found : plan;
    }

    private static Collection<List<Integer>> byPriority(Model model, List<Integer> rows) {
        Map<Integer, List<Integer>> levels = new TreeMap<>();
        for (int row : rows) {
            levels.computeIfAbsent(MaxMin.levelOf(model.rows().get(row)), unused -> new ArrayList<>())
                    .add(row);
        }
        return levels.values();
    }

    private static boolean isAsGood(Problem problem, double[] found, double[] plan) {
        double loss = problem.loss(plan);
        return problem.loss(found) <= loss + AS_GOOD * (1 + Math.abs(loss)) && problem.isPlan(found);
    }

    private double[] evened(MembershipBounds bounds, List<Integer> level, double[] plan) {
        Optional<CountedLevels> counted =
                jumps() && solver.isExact() ? CountedLevels.ofCoarseRows(this, bounds, level) : Optional.empty();
        if (counted.isPresent()) {
            return counted.get().from(plan);
        }
        return new ProgressiveFilling(this, level)
                .from(bounds, level, optima == null ? OptimalFace.unknown(plan) : optima.from(plan));
    }

    /** Whether a plan halfway between two may be none. The annealer cannot tell that of formulas. */
    boolean jumps() {
        return solver.isExact() ? form.jumps() : form.hasWholeNumbers();
    }

    /** On a curved optimum, a rounding error in the objective buys its square root in membership. */
    double leastGain() {
        return !form.hasFormulas() || (solver.isExact() && !form.hasSquares() && !form.hasRatios())
                ? LEAST_LINEAR_GAIN
                : LEAST_CURVED_GAIN;
    }

    Solver solver() {
        return solver;
    }

    /** Whether the exact engine solves the problem as a single programme. */
    boolean isOneProgramme(MaxMin problem) {
        return solver.isExact() && problem.hasLinearMemberships() && !form.hasRatios();
    }

    private double[] withBetterObjective(Problem problem, List<Integer> soft, double[] plan) {
        Model model = problem.model();
        int objective = model.firstObjective().orElseThrow();
        Model held = MembershipBounds.of(problem).keeping(soft, plan).floored();
        AlphaCut further = new AlphaCut(
                held.withRow(objective, held.rows().get(objective).withThreshold(1.0)),
                problem.outlook(),
                objective,
                0);
        double[] other = solver.answer(solver.reduce(further), plan).values();
        if (other == null || !problem.isPlan(other)) {
            return plan;
        }
        double loss = further.loss(plan);
        return further.loss(other) < loss - NO_GAIN * Math.abs(loss) ? other : plan;
    }
}
