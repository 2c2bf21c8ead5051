package leeway.study;

import java.util.ArrayList;
import java.util.List;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.study.search.Problem;
import leeway.study.search.Structure;
import leeway.words.Words;

/** Says, before any solving, what kind of model it is and whether its runs can be proven. */
public final class Forecast {
    /** Stands for a goal that is not derived yet. It is so far off that it limits nothing. */
    private static final double FAR_OFF = 1e30;

    private Forecast() {}

    /** Two sentences. */
    public static String of(Model model, Settings settings) {
        Structure structure = structureOf(model, settings);
        if (!structure.isProvable()) {
            return "The model is " + (model.isLinear() ? "linear" : "not linear")
                    + ". Leeway will search for a good plan. It cannot prove every run best, because "
                    + structure.obstacle() + ".";
        }
        String outlook = settings.engine() == Engine.ANNEAL
                ? "Its plans could be proven best, but the Engine setting is anneal."
                : "Given enough time, its plans can be proven best.";
        return "The model is " + kind(model, structure) + ". " + outlook;
    }

    private static String kind(Model model, Structure structure) {
        List<String> features = new ArrayList<>();
        if (model.hasWholeNumbers()) {
            features.add("whole numbers");
        } else if (structure.jumps()) {
            features.add("steps or choices");
        }
        if (structure.hasRatios()) {
            features.add("limits on ratios");
        }
        String shape = model.isLinear() ? "linear" : "linear in pieces";
        if (structure.hasSquares()) {
            shape = "quadratic and convex, as a variance is";
        }
        return features.isEmpty() ? shape : shape + ", with " + Words.list(features, "and");
    }

    /** That of the first problem which cannot be proven, or else of all together. */
    static Structure structureOf(Model model, Settings settings) {
        Structure all = new Structure(null, false, false, false);
        for (Problem problem : problemsOf(model, settings)) {
            Structure one = Structure.of(problem);
            if (!one.isProvable()) {
                return one;
            }
            all = new Structure(
                    null,
                    all.jumps() || one.jumps(),
                    all.hasRatios() || one.hasRatios(),
                    all.hasSquares() || one.hasSquares());
        }
        return all;
    }

    /** The runs, and the searches that their derived goals rest on. */
    private static List<Problem> problemsOf(Model model, Settings settings) {
        List<Problem> problems = new ArrayList<>();
        boolean maxMin = Study.hasMaxMin(model, settings);
        Model withGoals = withFarGoals(model);
        if (DerivedGoals.areNeeded(model, maxMin)) {
            DerivedGoals.missingFrom(model)
                    .forEach(i -> problems.add(new Problem.AlphaCut(model, settings.outlook(), i, 0)));
        }
        if (maxMin) {
            problems.add(Problem.ofRun(withGoals, settings, null));
        }
        for (double threshold : Study.thresholds(model, settings)) {
            problems.add(Problem.ofRun(withGoals, settings, threshold));
        }
        return problems;
    }

    static Model withFarGoals(Model model) {
        Model withGoals = model;
        for (int i : DerivedGoals.missingFrom(model)) {
            Row row = model.rows().get(i);
            withGoals = withGoals.withRow(
                    i, row.withBound(Bound.of(row.relation().sides().get(0).sign() * FAR_OFF, 1)));
        }
        return withGoals;
    }
}
