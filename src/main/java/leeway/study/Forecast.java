package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.reduce.AlphaCut;
import leeway.reduce.Form;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.reduce.Subtotals;
import leeway.runtime.Budget;
import leeway.solve.DerivedGoals;
import leeway.solve.PhaseWords;
import leeway.solve.Policy;
import leeway.words.RunWords;
import leeway.words.Words;

/** Says, before any solving, what kind of model it is, whether its runs can be proven, and how they would be solved. */
public final class Forecast {
    /** Stands for a goal that is not derived yet. It is so far off that it limits nothing. */
    private static final double FAR_OFF = 1e30;

    /** A run, or a search that a derived goal rests on. */
    private record Search(String name, Form form, Policy.Purpose purpose) {}

    private final Model model;
    private final Settings settings;
    private final Budget budget;
    private final List<Search> searches = new ArrayList<>();

    public Forecast(Model typed, Settings settings) {
        this(typed, settings, Budget.open());
    }

    private Forecast(Model typed, Settings settings, Budget budget) {
        this.budget = budget;
        model = Subtotals.whereTheyServe(typed, settings.withEngine(Engine.AUTO), budget)
                .widened();
        this.settings = settings;
        boolean maxMin = Study.hasMaxMin(model, settings);
        if (maxMin && Policy.solvesOnce(model, settings)) {
            add(
                    "Nothing is soft, so one search serves every run",
                    Problem.ofRun(model, settings, 1.0),
                    Policy.Purpose.RUN);
            return;
        }
        for (int i : DerivedGoals.areNeeded(model, maxMin) ? DerivedGoals.missingFrom(model) : List.<Integer>of()) {
            Problem loosest = new AlphaCut(model, settings.outlook(), i, 0);
            add("The derived goal of " + Words.quoted(model.rows().get(i).name()), loosest, Policy.Purpose.GOAL);
        }
        Model withGoals = withFarGoals(model);
        if (maxMin) {
            add(RunWords.label((Double) null), Problem.ofRun(withGoals, settings, null), Policy.Purpose.RUN);
        }
        for (double threshold : Study.thresholds(model, settings)) {
            add(RunWords.label(threshold), Problem.ofRun(withGoals, settings, threshold), Policy.Purpose.RUN);
        }
    }

    private void add(String name, Problem problem, Policy.Purpose purpose) {
        searches.add(new Search(name, Reduction.of(problem).linearised(budget).form(), purpose));
    }

    /** Why the Engine setting cannot be honoured for a model, if it cannot. */
    public static Optional<String> refusal(Model model, Settings settings) {
        if (settings.engine() != Engine.EXACT) {
            return Optional.empty();
        }
        Budget budget = Budget.in(Math.min(settings.timeLimit(), settings.finishWithin()))
                .share(Policy.LOOKING_AHEAD);
        return new Forecast(model, settings, budget)
                .obstacle()
                .map(why -> "The exact engine cannot solve this model, because " + why
                        + ". Set the Engine to auto or anneal.");
    }

    private Optional<String> obstacle() {
        return searches.stream()
                .map(Search::form)
                .filter(form -> !form.isUnfinished())
                .map(Form::obstacle)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private boolean any(Predicate<Form> feature) {
        return searches.stream().map(Search::form).anyMatch(feature);
    }

    /** Two sentences. */
    public String summary() {
        if (obstacle().isPresent()) {
            return "The model is " + (model.isLinear() ? "linear" : "not linear")
                    + ". Leeway will search for a good plan. It cannot prove every run best, because "
                    + obstacle().get() + ".";
        }
        String outlook = settings.engine() == Engine.ANNEAL
                ? "Its plans could be proven best, but the Engine setting is anneal."
                : "Given enough time, its plans can be proven best.";
        return "The model is " + kind() + ". " + outlook;
    }

    private String kind() {
        List<String> features = new ArrayList<>();
        if (model.hasWholeNumbers()) {
            features.add("whole numbers");
        } else if (any(Form::jumps)) {
            features.add("steps or choices");
        }
        if (any(Form::hasRatios)) {
            features.add("limits on ratios");
        }
        String shape = model.isLinear() ? "linear" : "linear in pieces";
        if (any(Form::hasSquares)) {
            shape = "quadratic and convex, as a variance is";
        }
        return features.isEmpty() ? shape : shape + ", with " + Words.list(features, "and");
    }

    /** The {@link Policy} in the analyst's words, a line at a time. */
    public List<String> explanation() {
        List<String> lines = new ArrayList<>();
        for (Search search : searches) {
            lines.add(search.name() + ":");
            PhaseWords.of(search.form(), settings, search.purpose()).forEach(line -> lines.add("  " + line));
        }
        if (settings.confidence() != null) {
            lines.add("The run for the Confidence, if anything is uncertain:");
            lines.add(
                    "  The first threshold's run is solved again and again, with trials in between, until its plan holds often enough.");
        }
        lines.addAll(PhaseWords.ofSlowFormulas(model));
        lines.addAll(PhaseWords.ofTime(settings));
        return lines;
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
