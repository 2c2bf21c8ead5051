package leeway.words;

import java.util.List;
import java.util.Objects;
import leeway.result.OwnPlan;
import leeway.result.Results;
import leeway.result.RowResult;

/** Says how the plan that the analyst typed fares. */
public final class OwnPlanWords {
    private OwnPlanWords() {}

    /** Cells that are all zero are only waiting for a plan. */
    public static boolean isSomebodysPlan(OwnPlan own) {
        return own.plan().values().stream().anyMatch(value -> value != 0);
    }

    public static String verdict(OwnPlan own, Results results) {
        String objective = RunWords.objective(results, own.plan(), "; ") + ".";
        if (!own.broken().isEmpty()) {
            return "It breaks the limits of "
                    + Words.list(RunWords.variables(results, BlockWords.grouped(results, own.broken())), "and")
                    + objective;
        }
        List<String> unmet = own.plan().rows().stream()
                .filter(row -> results.derivedGoals().contains(row.name()) && Objects.equals(row.membership(), 0.0))
                .map(RowResult::name)
                .toList();
        if (!unmet.isEmpty()) {
            RowResult z = own.plan().z();
            if (z != null && unmet.equals(List.of(z.name()))) {
                return "It keeps every limit" + RunWords.objective(results, own.plan(), ", but ")
                        + ", which is short of the goal that Leeway derived.";
            }
            return "It keeps every limit, but falls short of the goal that Leeway derived for "
                    + Words.list(unmet, "and") + objective;
        }
        return RunWords.howItFares(results, own.plan()) + ".";
    }
}
