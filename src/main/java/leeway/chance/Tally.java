package leeway.chance;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.result.Chance;
import leeway.result.Plan;

/** Counts how one plan fares, trial by trial. */
final class Tally {
    /** A row that has used no more than this share of its leeway has only rounding against it. */
    private static final double ROUNDING = 1e-9;

    private final DrawnModel model;
    private final Plan plan;
    private final TrialCalculator calculator;
    private final Influences influences;
    private final int objective;
    private final boolean doesZVary;

    /** Whether the constraints that no number reaches all hold, and whether they are all fully met. */
    private boolean othersHold = true;

    private boolean othersAreMet = true;

    /** For each row, the trials in which it did not hold, and in which it was not fully met. */
    private final int[] failures;

    private final int[] misses;
    private final int[] rowOfSide;
    private final DoubleStream.Builder zs = DoubleStream.builder();
    private int trials;
    private int held;
    private int fullyMet;
    private int errors;

    Tally(DrawnModel model, Plan plan, TrialCalculator calculator) {
        this.model = model;
        this.plan = plan;
        this.calculator = calculator;
        influences = new Influences(calculator);
        objective = model.model().firstObjective().orElse(-1);
        doesZVary = model.reachedRows().contains(objective);
        failures = new int[plan.rows().size()];
        misses = new int[failures.length];
        rowOfSide = model.sides().stream().mapToInt(DrawnModel.RowSide::row).toArray();
        for (int row : unreachedConstraints()) {
            othersHold &= alwaysHolds(row);
            othersAreMet &= isAlwaysMet(row);
        }
    }

    private IntStream constraints() {
        return IntStream.range(0, failures.length)
                .filter(i -> !model.model().rows().get(i).relation().isObjective());
    }

    private int[] unreachedConstraints() {
        Set<Integer> reached = Set.copyOf(model.reachedRows());
        return constraints().filter(i -> !reached.contains(i)).toArray();
    }

    private boolean alwaysHolds(int unreached) {
        return usedBy(unreached) <= 1 + ROUNDING;
    }

    private boolean isAlwaysMet(int unreached) {
        return usedBy(unreached) <= ROUNDING;
    }

    private double usedBy(int row) {
        return Objects.requireNonNull(plan.rows().get(row).used());
    }

    /** Takes in the trial that the calculator has just worked out. */
    void count() {
        boolean hasError = calculator.hasError();
        int failed = 0;
        int missed = 0;
        int side = 0;
        while (side < rowOfSide.length) {
            int row = rowOfSide[side];
            double overshoot = Double.NEGATIVE_INFINITY;
            double miss = Double.NEGATIVE_INFINITY;
            for (; side < rowOfSide.length && rowOfSide[side] == row; side++) {
                overshoot = Math.max(overshoot, calculator.overshootOf(side));
                miss = Math.max(miss, calculator.missOf(side));
            }
            hasError |= Double.isNaN(overshoot);
            int fails = isPast(overshoot);
            int fallsShort = fails | isPast(miss);
            failures[row] += fails;
            misses[row] += fallsShort;
            failed += fails;
            missed += fallsShort;
        }
        boolean holds = othersHold && !hasError && failed == 0;
        boolean isMet = othersAreMet && !hasError && missed == 0;
        double z = zOfTrial();
        if (Double.isFinite(z)) {
            zs.add(z);
        }
        influences.count(holds, z);
        trials++;
        held += holds ? 1 : 0;
        fullyMet += isMet ? 1 : 0;
        errors += hasError ? 1 : 0;
    }

    /** 1 above 0 or for an error, and otherwise 0. Counting needs no branch, which the processor could not foresee. */
    private static int isPast(double miss) {
        return Double.isNaN(miss) ? 1 : (int) (Double.doubleToRawLongBits(0 - miss) >>> (Long.SIZE - 1));
    }

    private double zOfTrial() {
        if (doesZVary) {
            return calculator.valueOf(objective);
        }
        return plan.z() == null ? Double.NaN : plan.z().value();
    }

    /** Once the trials are over. */
    Chance chance() {
        for (int row : unreachedConstraints()) {
            failures[row] = alwaysHolds(row) ? 0 : trials;
            misses[row] = isAlwaysMet(row) ? 0 : trials;
        }
        List<Chance.OfRow> rows = constraints()
                .mapToObj(i -> new Chance.OfRow(
                        plan.rows().get(i).name(), share(trials - failures[i]), share(trials - misses[i])))
                .toList();
        double[] sorted = zs.build().sorted().toArray();
        Chance.Spread spread = sorted.length == 0 ? null : Histogram.of(sorted);
        return new Chance(
                trials, share(held), share(fullyMet), errors, spread, rows, influences.greatest(share(held), sorted));
    }

    private double share(int count) {
        return (double) count / trials;
    }
}
