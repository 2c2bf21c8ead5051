package leeway.piecewise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.graph.Affine;
import leeway.graph.Circuit;
import leeway.graph.Origin;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Margins;
import leeway.piecewise.node.Obstacle;
import leeway.piecewise.node.Push;
import leeway.piecewise.node.RowWriter;
import leeway.piecewise.node.Sum;
import leeway.piecewise.node.Unknown;
import leeway.piecewise.rule.StepValue;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** Takes a programme through the steps of a {@link Rewriting}. */
final class Rewriter {

    private final Programme programme;
    private final Circuit circuit;
    private final List<ImpliedLimits.Row> rows = new ArrayList<>();
    private final Affine.Terms cost;
    private final double @Nullable [] around;
    private final Budget budget;

    /** With a point to take tangents {@code around}, a soft ratio is no obstacle. */
    Rewriter(Programme programme, double @Nullable [] around, Budget budget) {
        this.budget = budget;
        this.programme = programme;
        this.around = around;
        circuit = new Circuit(programme.width());
        for (Constraint row : programme.constraints()) {
            budget.check();
            rows.add(new ImpliedLimits.Row(
                    circuit.add(new Affine.Terms(row.columns(), row.weights()), row.formula()),
                    new Interval(row.low(), row.high())));
        }
        cost = circuit.add(
                new Affine.Terms(
                        IntStream.range(0, programme.width()).toArray(),
                        programme.cost().weights()),
                programme.cost().formula());
    }

    /** Limits that follow from the rows would disturb the rows' prices, so it first tries to do without them. */
    Rewriting rewrite() {
        ImpliedLimits limits = new ImpliedLimits(programme, circuit);
        StepSums formulas = new StepSums(programme, circuit, limits, budget);
        Optional<Rewriting> plain = withoutWholeNumbers(formulas);
        if (plain.isPresent()) {
            return plain.get();
        }
        for (int round = 0; round < Caps.NARROWINGS && limits.narrow(rows, circuit, formulas); round++) {
            formulas = new StepSums(programme, circuit, limits, budget);
        }
        return write(new StepSums(programme, circuit, limits, budget), limits.impliedRows(), true);
    }

    private Optional<Rewriting> withoutWholeNumbers(StepSums formulas) {
        try {
            return Optional.of(write(formulas, List.of(), false)).filter(rewriting -> !rewriting.addsWholeNumbers());
        } catch (Obstacle mayYieldToLimits) {
            return Optional.empty();
        }
    }

    private Rewriting write(StepSums formulas, Collection<ImpliedLimits.Row> impliedRows, boolean narrowed) {
        RowWriter writer = new RowWriter(formulas.network(), formulas.columns());
        List<Runnable> laterRows = new ArrayList<>();
        Set<Integer> ratioRows = new HashSet<>();
        Set<Sum> errors = new LinkedHashSet<>();
        formulas.network().serve(Origin.NONE);
        for (int i = 0; i < rows.size(); i++) {
            budget.check();
            StepValue outcome = formulas.of(rows.get(i).terms(), 0);
            Interval range = rows.get(i).range();
            errors.addAll(outcome.errors());
            Optional<RatioLimit> ratio = RatioLimit.of(outcome.sum());
            if (range.equals(Interval.ALL)) {
                writer.keep(Sum.ZERO, range, Margins.Room.NONE);
            } else if (ratio.isPresent()) {
                ratioRows.add(i);
                writeRatio(ratio.get(), range, writer, laterRows);
            } else {
                writer.keep(outcome.sum(), range, roomOf(programme.constraints().get(i)));
            }
        }
        laterRows.forEach(Runnable::run);
        impliedRows.forEach(row -> writer.keep(formulas.of(row.terms(), 0).sum(), row.range(), Margins.Room.NONE));
        StepValue total = formulas.of(cost, 0);
        errors.addAll(total.errors());
        forbid(errors, writer);
        Sum fullCost = costOf(total.sum(), writer, narrowed || programme.hasWholeNumbers());
        writer.finish();
        return new Rewriting(programme, writer, fullCost, ratioRows, narrowed);
    }

    /**
     * The constant becomes a column that is fixed at 1, so that it counts in the gap which the solvers close. Among whole
     * numbers it is whole too, or they would not see that the cost moves in steps.
     */
    private static Sum costOf(Sum total, RowWriter writer, boolean amongWholeNumbers) {
        Sum linear = writer.pushed(total, Push.DOWN);
        Sum constant = writer.helper(1, 1, amongWholeNumbers).sum().times(linear.constant());
        return linear.plus(-linear.constant()).plus(writer.pushed(constant, Push.DOWN));
    }

    /** Leaving out an error that cannot be rewritten only widens the search, and the recheck still finds it. */
    private static void forbid(Set<Sum> errors, RowWriter writer) {
        for (Sum error : errors) {
            if (error.only(Unknown.class::isInstance).isConstant()) {
                writer.atLeast(Sum.ZERO, error);
            }
        }
    }

    private static Margins.Room roomOf(Constraint row) {
        if (row.formula() == null || Double.isFinite(row.high() - row.low())) {
            return Margins.Room.NONE;
        }
        double size = Math.abs(Double.isFinite(row.low()) ? row.low() : row.high());
        return Margins.Room.ofClosedRow(size > 0 ? size : 1);
    }

    private void writeRatio(RatioLimit ratio, Interval range, RowWriter writer, List<Runnable> laterRows) {
        List<Sum> spares = new ArrayList<>();
        if (Double.isFinite(range.low())) {
            spares.add(excess(ratio, range.low()));
        }
        if (Double.isFinite(range.high())) {
            spares.add(excess(ratio, range.high()).times(-1));
        }
        writer.atLeast(spares.get(0), Sum.ZERO, spares.size() == 1 ? Margins.Room.ofClosedRow(1) : Margins.Room.NONE);
        if (spares.size() > 1) {
            laterRows.add(() -> writer.atLeast(spares.get(1), Sum.ZERO));
        }
    }

    private Sum excess(RatioLimit ratio, double limit) {
        if (!ratio.isSoft()) {
            return ratio.excessOver(limit);
        } else if (around == null) {
            throw new Obstacle(Obstacle.Reason.SOFT_RATIO, ratio.first().origin());
        }
        return ratio.excessOver(limit, circuit.valuesAt(around));
    }
}
