package leeway.result;

import java.util.List;
import leeway.model.Model;
import leeway.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Everything found about one model.
 *
 * @param scenario null for the unchanged model
 * @param model with its derived goals filled in
 * @param derivedGoals the objectives whose goals were derived
 * @param ownPlan null unless every variable has a starting value
 */
public record Results(
        @Nullable String scenario,
        Model model,
        Settings settings,
        List<String> derivedGoals,
        List<Run> runs,
        TradeOff tradeOff,
        @Nullable OwnPlan ownPlan) {
    public boolean everyRunHasPlan() {
        return runs.stream().allMatch(run -> run.plan() != null);
    }
}
