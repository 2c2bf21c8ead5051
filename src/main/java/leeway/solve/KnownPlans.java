package leeway.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import leeway.crisp.Column;
import leeway.graph.StartingValues;
import leeway.model.Engine;
import leeway.model.Variable;
import leeway.reduce.Problem;
import leeway.reduce.Subtotals;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/**
 * The pool of every plan that has been found in a workbook, as one model sees it. A model always knows its own plans and
 * those of the model that it was made from. It can {@link #borrow} the rest.
 */
public final class KnownPlans {
    /** {@code finder} is null for the plan in the variables' cells. With {@code isStart}, its finder may search on from it. */
    public record Known(double[] values, @Nullable Engine finder, boolean isStart) {}

    private static final class Pool {
        final List<Known> plans = new ArrayList<>();

        /** The moment that is left for borrowing once the workbook's time is up. */
        @Nullable
        Budget late;
    }

    private final Pool pool;
    private final List<Known> own;
    private final @Nullable KnownPlans parent;
    private final List<Variable> variables;
    private final int width;
    private final UnaryOperator<double[]> completion;

    private KnownPlans(
            Pool pool,
            List<Known> own,
            @Nullable KnownPlans parent,
            List<Variable> variables,
            UnaryOperator<double[]> completion) {
        this.pool = pool;
        this.own = own;
        this.parent = parent;
        this.variables = variables;
        width = variables.size();
        this.completion = completion;
    }

    /** Without a {@code parent}, it starts a pool. */
    static KnownPlans of(Subtotals subtotals, @Nullable KnownPlans parent) {
        List<Variable> variables = subtotals.original().variables();
        Pool pool = parent == null ? new Pool() : parent.pool;
        KnownPlans known = new KnownPlans(pool, new ArrayList<>(), parent, variables, subtotals::completed);
        // Where no search has time to find a plan, leaving things as they are may be one.
        double[] asTheyAre = StartingValues.of(known.variables);
        Arrays.setAll(asTheyAre, j -> Column.of(variables.get(j)).nearest(asTheyAre[j]));
        known.add(asTheyAre, null);
        return known;
    }

    /** The analyst's own values; null if no variable has one. */
    double @Nullable [] ownValues() {
        boolean anyStart = variables.stream().anyMatch(variable -> variable.start() != null);
        return anyStart ? completion.apply(StartingValues.of(variables)) : null;
    }

    /** An engine starts only from its own plans or the analyst's, so that it is credited only with what it found itself. */
    double @Nullable [] startOf(Engine engine, Problem problem) {
        return best(problem, plan -> plan.isStart() && plan.finder() == engine)
                .map(Known::values)
                .orElseGet(this::ownValues);
    }

    boolean hasPlanOf(Problem problem) {
        return atHand().stream().anyMatch(plan -> problem.isPlan(plan.values()));
    }

    /** The same plans, for problems with further variables whose values follow from the others. */
    KnownPlans widened(UnaryOperator<double[]> further) {
        return new KnownPlans(pool, own, parent, variables, plan -> further.apply(completion.apply(plan)));
    }

    /** In the whole workbook. */
    public int count() {
        return pool.plans.size();
    }

    void add(double @Nullable [] values, @Nullable Engine finder) {
        add(values, finder, true);
    }

    void add(double @Nullable [] values, @Nullable Engine finder, boolean isStart) {
        if (values == null) {
            return;
        }
        Known plan = new Known(Arrays.copyOf(values, width), finder, isStart);
        if (!isAtHand(plan)) {
            own.add(plan);
            pool.plans.add(plan);
        }
    }

    private boolean isAtHand(Known plan) {
        return own.stream()
                        .anyMatch(other -> other.finder() == plan.finder()
                                && other.isStart() == plan.isStart()
                                && Arrays.equals(other.values(), plan.values()))
                || (parent != null && parent.isAtHand(plan));
    }

    /** Takes over the other models' plans that are at least as good as an answer's. */
    public void borrow(Answer answer, Budget budget) {
        Problem problem = answer.problem();
        double loss = answer.loss();
        for (Known plan : pool.plans) {
            if (isTooLateToBorrow(budget)) {
                return;
            } else if (plan.values().length == width) {
                double[] values = completion.apply(plan.values());
                if (problem.loss(values) <= loss && problem.isPlan(values) && !isAtHand(plan)) {
                    own.add(plan);
                }
            }
        }
    }

    private boolean isTooLateToBorrow(Budget budget) {
        if (pool.late == null && budget.isAllUp()) {
            pool.late = Budget.in(Caps.GRACE_SECONDS);
        }
        return pool.late != null && pool.late.isUp();
    }

    /** The model's own and its parent's. They need not be plans of any one problem. */
    public List<Known> atHand() {
        List<Known> plans = new ArrayList<>();
        for (KnownPlans source = this; source != null; source = source.parent) {
            for (Known plan : source.own) {
                if (plan.values().length == width) {
                    plans.add(new Known(completion.apply(plan.values()), plan.finder(), plan.isStart()));
                }
            }
        }
        return plans;
    }

    /** The best of the wanted ones that are plans of the problem. The recheck costs more than the loss, so it goes from the best down. */
    Optional<Known> best(Problem problem, Predicate<Known> wanted) {
        record Scored(Known plan, double loss) {}
        return atHand().stream()
                .filter(wanted)
                .map(plan -> new Scored(plan, problem.loss(plan.values())))
                .sorted(Comparator.comparingDouble(Scored::loss))
                .map(Scored::plan)
                .filter(plan -> problem.isPlan(plan.values()))
                .findFirst();
    }

    /** Takes over one of the pool's latest plans, if any is a plan of the problem. Returns whether it did. */
    boolean borrowsLatest(Problem problem) {
        for (Known plan : pool.plans.subList(Math.max(0, count() - Caps.LATEST_PLANS), count())) {
            if (plan.values().length == width && problem.isPlan(completion.apply(plan.values()))) {
                own.add(new Known(plan.values(), plan.finder(), false));
                return true;
            }
        }
        return false;
    }
}
