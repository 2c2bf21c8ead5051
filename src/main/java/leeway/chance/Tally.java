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
        boolean holds = othersHold && !calculator.hasError();
        boolean isMet = othersAreMet && !calculator.hasError();
        boolean hasError = calculator.hasError();
        int lastFailed = -1;
        int lastMissed = -1;
        for (int rowSide = 0; rowSide < model.sides().size(); rowSide++) {
            int row = model.sides().get(rowSide).row();
            double overshoot = calculator.overshootOf(rowSide);
            hasError |= Double.isNaN(overshoot);
            // An error fails both sides of an = row, which is still one row.
            if (!(overshoot <= 0) && row != lastFailed) {
                failures[row]++;
                lastFailed = row;
                holds = false;
            }
            if (!(overshoot <= 0 && calculator.missOf(rowSide) <= 0) && row != lastMissed) {
                misses[row]++;
                lastMissed = row;
                isMet = false;
            }
        }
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
