package leeway.anneal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import leeway.result.Stage;

/** How a search went: its cooling, how far its restarts agreed, and whether it ended beside a pole. */
public record SearchStatistics(List<Stage> stages, Agreement agreement, boolean atPole) {
    public static final SearchStatistics NONE = new SearchStatistics(List.of(), Agreement.NONE, false);

    public SearchStatistics inOtherUnits(DoubleUnaryOperator unit) {
        List<Stage> converted = new ArrayList<>();
        for (Stage stage : stages) {
            converted.add(new Stage(
                    stage.temperature(),
                    unit.applyAsDouble(stage.current()),
                    unit.applyAsDouble(stage.best()),
                    stage.acceptance(),
                    stage.evaluations()));
        }
        return new SearchStatistics(List.copyOf(converted), agreement, atPole);
    }

    /** How far to trust a plan that is not proven. */
    public List<String> notes() {
        if (atPole) {
            return List.of(
                    "The objective seems to improve without end near this plan, as it does where a formula divides by almost 0. Add a Minimum or a Maximum that keeps the plan away from there.");
        } else if (agreement.searches() < 2) {
            return List.of();
        }
        return List.of(
                agreement.agreeing() > 1
                        ? agreement.agreeing() + " of " + agreement.searches()
                                + " independent searches ended at this value."
                        : "The " + agreement.searches()
                                + " independent searches did not agree, so there may be a better plan.");
    }
}
