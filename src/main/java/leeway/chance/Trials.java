package leeway.chance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import leeway.model.Model;
import leeway.model.Uncertainty;
import leeway.result.Chance;
import leeway.result.Plan;
import leeway.runtime.Budget;
import leeway.runtime.Cutoff;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** The trials that are reported. Each plan is tried once, and all meet the same draws. */
public final class Trials {
    /** Fewer would not support even whole percentages. */
    private static final int FEWEST = 1000;

    private static final int BETWEEN_CLOCK_READINGS = 8;

    private final DrawnModel model;
    private final Draws draws;
    private final Map<List<Double>, Chance> tried = new HashMap<>();

    /** The model is the analyst's own, with no subtotals. */
    public Trials(Model model, Uncertainty uncertainty, long seed) {
        this.model = new DrawnModel(model, uncertainty);
        draws = Draws.toReport(seed);
    }

    DrawnModel model() {
        return model;
    }

    /** Null if there is too little time. */
    public @Nullable Chance of(Plan plan, Budget budget) {
        Chance known = tried.get(plan.values());
        if (known != null || budget.isUp()) {
            return known;
        }
        double[] values =
                plan.values().stream().mapToDouble(Double::doubleValue).toArray();
        TrialCalculator calculator = new TrialCalculator(model, values, draws);
        Tally tally = new Tally(model, plan, calculator);
        int trial = 0;
        while (trial < draws.trials() && (trial % BETWEEN_CLOCK_READINGS != 0 || !budget.isUp())) {
            calculator.calculate(trial++);
            tally.count();
        }
        if (trial < FEWEST) {
            return null;
        }
        Chance chance = tally.chance();
        tried.put(plan.values(), chance);
        return chance;
    }

    /** What a run's notes must say of its plan's trials. {@code limit} is what would have cut them short. */
    public static List<String> notesOn(Plan plan, Cutoff limit) {
        Chance chance = plan.chance();
        if (chance == null) {
            return List.of("There was no time to try the plan with its uncertain numbers drawn. To have that, "
                    + limit.remedy() + ".");
        }
        List<String> notes = new ArrayList<>();
        if (chance.trials() < Chance.TRIALS) {
            notes.add("There was time for only " + Words.count(chance.trials(), "trial") + ". To have them all, "
                    + limit.remedy() + ".");
        }
        if (chance.errors() > 0) {
            notes.add("A formula gave an error in " + Words.exact(chance.errors()) + " of the "
                    + Words.count(chance.trials(), "trial") + ". The plan does not hold in those.");
        }
        return notes;
    }
}
