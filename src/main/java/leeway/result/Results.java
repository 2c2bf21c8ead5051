package leeway.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
 * @param payOffs the optima that the goals were derived from; none with a single objective
 */
public record Results(
        @Nullable String scenario,
        Model model,
        Settings settings,
        List<String> derivedGoals,
        List<Run> runs,
        TradeOff tradeOff,
        @Nullable OwnPlan ownPlan,
        List<PayOff> payOffs,
        Outline outline,
        Front front) {
    /** Release 1.2.0 has this constructor. */
    @SuppressWarnings("checkstyle:ParameterNumber")
    public Results(
            @Nullable String scenario,
            Model model,
            Settings settings,
            List<String> derivedGoals,
            List<Run> runs,
            TradeOff tradeOff,
            @Nullable OwnPlan ownPlan,
            List<PayOff> payOffs,
            Outline outline) {
        this(scenario, model, settings, derivedGoals, runs, tradeOff, ownPlan, payOffs, outline, Front.NONE);
    }

    public Results(
            @Nullable String scenario,
            Model model,
            Settings settings,
            List<String> derivedGoals,
            List<Run> runs,
            TradeOff tradeOff,
            @Nullable OwnPlan ownPlan) {
        this(scenario, model, settings, derivedGoals, runs, tradeOff, ownPlan, List.of(), Outline.NONE);
    }

    public Results withOutline(Outline newOutline) {
        return new Results(
                scenario, model, settings, derivedGoals, runs, tradeOff, ownPlan, payOffs, newOutline, front);
    }

    /** The run that has the answers to questions or, failing that, the first that has a plan. */
    public Optional<Run> runAskedOf() {
        return Stream.concat(runs.stream().filter(run -> !run.followUp().equals(FollowUp.NONE)), runs.stream())
                .filter(run -> run.plan() != null)
                .findFirst();
    }

    public boolean everyRunHasPlan() {
        return runs.stream().allMatch(run -> run.plan() != null);
    }
}
