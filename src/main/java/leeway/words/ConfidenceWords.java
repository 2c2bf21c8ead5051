package leeway.words;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.numeric.Residual;
import leeway.result.Chance;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Safety;
import leeway.result.Status;

/** Says what a run for a Confidence came to. */
final class ConfidenceWords {
    private static final int MOST_NAMED = 3;

    private ConfidenceWords() {}

    static String verdict(Results results, Run run, Safety safety) {
        String holds = "holds in " + Words.exact(100 * safety.confidence()) + "% of trials";
        double threshold = Objects.requireNonNull(run.threshold());
        String asked = "every limit " + RunWords.askedOfRows(threshold);
        boolean isSoft = results.model().rows().stream()
                .anyMatch(row -> row.isSoft() && !row.relation().isObjective());
        Plan plan = run.plan();
        if (plan != null) {
            String found = plan.z() == null
                    ? "This plan " + holds
                    : "In the best plan found that " + holds + RunWords.objective(results, plan, ", ");
            return found + (isSoft ? ", with " + asked : "") + "." + cost(results, plan, safety);
        } else if (run.status() == Status.INFEASIBLE) {
            return "There is no plan with " + asked + ", even at the likeliest numbers.";
        }
        String none = (run.search().cutShort() ? "The search was cut short, and no" : "No") + " plan was found that "
                + holds + ".";
        Chance safest = safety.safest();
        if (safest == null) {
            return none;
        }
        String reach = " The safest holds in " + ChanceWords.outOf(safest.holds(), safest)
                + ChanceWords.whatFails(safest) + ".";
        // With more time it may well get further, so nothing is known to be in the way.
        return none + reach + (run.search().cutShort() ? "" : obstacle(results, safety, safest));
    }

    private static String cost(Results results, Plan plan, Safety safety) {
        RowResult z = plan.z();
        Double cost = safety.cost();
        if (z == null || cost == null) {
            return "";
        } else if (cost <= 0 || !Residual.differ(z.value(), z.value() + cost)) {
            return " This safety costs nothing.";
        }
        boolean lowest = results.model()
                        .rows()
                        .get(results.model().firstObjective().orElseThrow())
                        .relation()
                == Relation.MINIMISE;
        double without = z.value() + (lowest ? -cost : cost);
        LimitWords words =
                new LimitWords(results, plan, results.model().firstObjective().orElseThrow());
        return " This safety costs " + words.like(cost).showing(cost).asDifference() + ": without it, " + z.name()
                + " is " + words.like(without) + ".";
    }

    private static String obstacle(Results results, Safety safety, Chance safest) {
        double errors = (double) safest.errors() / safest.trials();
        if (errors > 1 - safety.confidence()) {
            return " Its formulas give an error in " + ChanceWords.outOf(errors, safest)
                    + ", so mend those for the whole range of the inputs.";
        }
        Set<String> neverHold = safest.rows().stream()
                .filter(row -> row.holds() == 0)
                .map(Chance.OfRow::name)
                .collect(Collectors.toSet());
        List<String> equations = results.model().rows().stream()
                .filter(row -> row.relation() == Relation.EQUAL && neverHold.contains(row.name()))
                .map(Row::name)
                .toList();
        if (!equations.isEmpty()) {
            return " An = row of uncertain numbers holds only within a Deviation, so widen that of "
                    + named(results, equations) + ".";
        } else if (safety.inTheWay().isEmpty()) {
            return " To get further, allow a larger Deviation, or widen a Minimum or a Maximum.";
        }
        return " In the way of a safer plan: " + named(results, safety.inTheWay()) + ".";
    }

    private static String named(Results results, List<String> rows) {
        return Words.list(BlockWords.grouped(results, rows), "and", MOST_NAMED);
    }
}
