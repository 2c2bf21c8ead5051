package leeway.words;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.numeric.Residual;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Status;
import org.jspecify.annotations.Nullable;

/** Says in a row's own units what a plan makes of it: "1,343 of the 1,400 wanted, 57 short". */
public final class LimitWords {
    /** A value that is this near its Bound, as a share of the Bound, is on it. */
    private static final double ON_THE_BOUND = 1e-9;

    private final Row row;
    private final RowResult result;
    private final List<Run> runs;
    private final boolean derived;

    /** Null for an objective whose goal does not count in this run. */
    private final @Nullable Bound bound;

    /** How far the value lies above the Bound, or above the nearer end of its range. */
    private final double excess;

    private final Rounded value;

    public LimitWords(Results results, Plan plan, int position) {
        row = results.model().rows().get(position);
        result = plan.rows().get(position);
        runs = results.runs();
        derived = results.derivedGoals().contains(row.name());
        bound = result.membership() == null ? null : row.bound();
        boolean percent = results.outline().percentRows().contains(position);
        double nearest = bound == null ? result.value() : Math.max(bound.low(), Math.min(bound.high(), result.value()));
        boolean onTheBound = Objects.equals(result.membership(), 1.0)
                && Math.abs(result.value() - nearest) <= ON_THE_BOUND * Residual.scaleOf(nearest);
        excess = onTheBound ? 0 : result.value() - nearest;
        double model = onTheBound ? nearest : result.value();
        double limit = bound == null ? 0 : nearest;
        Rounded usual = percent ? Rounded.percentage(model) : Rounded.beside(model, limit);
        value = new Rounded(result.value(), usual.decimals(), percent).showing(excess);
    }

    /** The first objective's value, as every sentence and table of a page shows it. Null if there is none. */
    public static @Nullable Rounded z(Results results, Plan plan) {
        OptionalInt objective = results.model().firstObjective();
        return objective.isEmpty() ? null : new LimitWords(results, plan, objective.getAsInt()).value;
    }

    /** Any other value of the first objective, in its own units. */
    public static Rounded z(Results results, double value) {
        boolean percent = results.outline()
                .percentRows()
                .contains(results.model().firstObjective().orElse(-1));
        return percent ? Rounded.percentage(value) : Rounded.of(value);
    }

    /** The value, with its ends if some coefficients are uncertain. */
    String valueWithEnds() {
        if (result.low() < result.high()) {
            return value + " (between " + value.like(result.low()) + " and " + value.like(result.high()) + ")";
        }
        return value.toString();
    }

    /** An end of an uncertain value. */
    public Rounded like(double end) {
        return value.like(end);
    }

    public String sentence() {
        Double membership = result.membership();
        boolean onlySeemsMet = membership != null
                && membership < 1
                && row.relation() != Relation.EQUAL
                && row.relation().sides().get(0).sign() * excess <= 0;
        return againstTheBound()
                + (onlySeemsMet ? " at the likeliest numbers, but not if they turn out badly" : "")
                + (result.settled() ? " (settled)" : "");
    }

    private String againstTheBound() {
        if (bound == null) {
            return valueWithEnds();
        } else if (excess == 0 && bound.low() < bound.high()) {
            return valueWithEnds() + ", within " + target(bound);
        } else if (excess == 0) {
            return valueWithEnds() + ", " + onTheBound();
        }
        double reached = result.value() - excess;
        boolean isPart = excess < 0 && result.value() >= 0 && bound.low() == bound.high();
        // The gap is that of the numbers as they are shown, so that the sentence adds up.
        Rounded gap = value.like(Math.abs(value.shown() - value.like(reached).shown()));
        return valueWithEnds() + (isPart ? " of " : " against ") + target(bound) + ", " + gap.asDifference() + " "
                + side();
    }

    private String target(Bound asked) {
        String number = value.like(asked.low()).toString();
        if (asked.low() < asked.high()) {
            number += " to " + value.like(asked.high());
        } else if (asked.estimate() != null) {
            number += " or so";
        }
        if (asked.high() <= 0 && !row.relation().isObjective() && row.relation() != Relation.EQUAL) {
            return (row.relation() == Relation.AT_MOST ? "a maximum of " : "a minimum of ") + number;
        }
        return "the " + number + " " + wish();
    }

    private String wish() {
        return switch (row.relation()) {
            case MINIMISE, MAXIMISE -> derived ? best() + " at best" : "hoped for";
            case AT_MOST -> "allowed";
            case AT_LEAST, EQUAL -> "wanted";
        };
    }

    private String onTheBound() {
        return switch (row.relation()) {
            case MINIMISE, MAXIMISE -> derived ? "the best " + best() : "just as hoped";
            case AT_MOST -> "the most allowed";
            case AT_LEAST -> row.isSoft() ? "just as wanted" : "the least that will do";
            case EQUAL -> "just as wanted";
        };
    }

    /** A derived goal is only as sure as the search that found it. */
    private String best() {
        return runs.stream().anyMatch(run -> run.status() == Status.FEASIBLE && run.safety() == null)
                ? "found"
                : "possible";
    }

    private String side() {
        boolean above = excess > 0;
        return switch (row.relation()) {
            case MINIMISE -> above ? "over" : "better";
            case MAXIMISE -> above ? "better" : "short";
            case AT_MOST -> above ? "over" : "to spare";
            case AT_LEAST -> above ? "to spare" : "short";
            case EQUAL -> above ? "over" : "short";
        };
    }
}
