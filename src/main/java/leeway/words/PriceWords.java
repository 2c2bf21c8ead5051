package leeway.words;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.result.Advice;
import leeway.result.Level;
import leeway.result.Plan;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;

/** Says what a step of a natural size would buy. */
public final class PriceWords {
    private static final int MOST_STEPS = 3;

    /** Of a hard row's Bound. A soft row's natural step is half of its Deviation. */
    private static final double NATURAL_SHARE = 0.1;

    /** A step below this share of the natural one is too small to act on. */
    private static final double NEGLIGIBLE = 1e-4;

    private PriceWords() {}

    /** A sentence for each of the weightiest prices that hold over a range. */
    public static List<String> steps(Results results, Run run) {
        Plan plan = run.plan();
        if (plan == null
                || !(run.advice() instanceof Advice.Improve improve)
                || (run.threshold() != null
                        && plan.z() != null
                        && plan.z().low() < plan.z().high())) {
            return List.of();
        }
        Map<String, Row> rows = results.model().rows().stream()
                .collect(Collectors.toMap(Row::name, row -> row, (first, second) -> first));
        return improve.prices().stream()
                .flatMap(price ->
                        step(results, run, plan, price, Objects.requireNonNull(rows.get(price.row()))).stream())
                .limit(MOST_STEPS)
                .toList();
    }

    private static Optional<String> step(Results results, Run run, Plan plan, Price price, Row row) {
        Bound bound = row.bound();
        Price.Range range = price.boundRange();
        if (bound == null
                || range == null
                || bound.low() < bound.high()
                || results.derivedGoals().contains(row.name())) {
            return Optional.empty();
        }
        boolean ofZ = run.threshold() != null;
        boolean lowers = ofZ
                && results.model()
                                .rows()
                                .get(results.model().firstObjective().orElseThrow())
                                .relation()
                        == Relation.MINIMISE;
        boolean up = price.perBound() > 0 != lowers;
        double now = ofZ ? Objects.requireNonNull(run.z()) : satisfaction(plan, price);
        double room = Math.min(
                up ? range.to() - bound.low() : bound.low() - range.from(),
                ofZ ? Double.POSITIVE_INFINITY : (1 - now) / Math.abs(price.perBound()));
        double natural = natural(bound);
        if (!(room > NEGLIGIBLE * natural)) {
            return Optional.empty();
        }
        double step = round(Math.min(room, natural));
        double then = now + price.perBound() * (up ? step : -step);
        DoubleFunction<String> shown = ofZ ? Words::number : Words::percent;
        return Optional.of(change(row, up, step) + " would " + (lowers ? "cut " : "lift ") + RunWords.gain(results, run)
                + " from " + shown.apply(now) + " to " + shown.apply(then)
                + (restsOnDerivedGoals(results, plan, ofZ) ? ", against the derived goals as they stand." : "."));
    }

    private static boolean restsOnDerivedGoals(Results results, Plan plan, boolean ofZ) {
        return results.derivedGoals().stream()
                .anyMatch(goal ->
                        !ofZ || plan.z() == null || !goal.equals(plan.z().name()));
    }

    private static double satisfaction(Plan plan, Price price) {
        return plan.levels().stream()
                .filter(level -> Objects.equals(level.priority(), price.priority()))
                .mapToDouble(Level::satisfaction)
                .findFirst()
                .orElse(plan.satisfaction());
    }

    private static double natural(Bound bound) {
        double deviation = Math.max(bound.deviation(), bound.deviationAbove());
        return deviation > 0 ? deviation / 2 : bound.low() == 0 ? 1 : NATURAL_SHARE * Math.abs(bound.low());
    }

    /** Down to 1, 2 or 5 times a power of ten. */
    private static double round(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    private static String change(Row row, boolean up, double step) {
        return row.relation() == Relation.EQUAL
                ? (up ? "Raising " : "Lowering ") + row.name() + " by " + Words.exact(step)
                : (up ? "Allowing " : "Accepting ")
                        + Words.exact(step)
                        + (up ? " more " : row.name().matches(".*[^s]s") ? " fewer " : " less ")
                        + row.name();
    }
}
