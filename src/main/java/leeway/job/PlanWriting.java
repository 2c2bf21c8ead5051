package leeway.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.WorkbookException;
import leeway.study.Study;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.read.Reading;
import org.jspecify.annotations.Nullable;

/** Picks the plan that is to go into the variables' own cells. */
final class PlanWriting {
    private PlanWriting() {}

    /** Refuses a workbook that has no such cells, or whose settings make no such run. */
    static void check(JobOptions.RunChoice choice, Reading reading) {
        Reading.Case base = reading.base();
        if (base.variableCells().isEmpty()) {
            throw new WorkbookException("The sheet " + Words.quoted(reading.sheet())
                    + " has no Value row, so there is nowhere to write the plan. Add a row called Value.");
        }
        boolean hasMaxMin = Study.hasMaxMin(base.model(), base.settings());
        List<Double> thresholds = Study.thresholds(base.model(), base.settings());
        Double wanted = choice.threshold();
        if (wanted == null ? hasMaxMin : thresholds.contains(wanted)) {
            return;
        }
        List<String> made = new ArrayList<>();
        if (hasMaxMin) {
            made.add("max-min");
        }
        thresholds.forEach(threshold -> made.add(Words.exact(threshold)));
        String missing = wanted == null ? "max-min run" : "run with a threshold of " + Words.exact(wanted);
        throw new WorkbookException("The settings make no " + missing + ", so its plan cannot be written. Choose "
                + Words.list(made, "or") + ".");
    }

    /** Null, with a warning, if the run has none. */
    static @Nullable Plan planOf(JobOptions.RunChoice choice, Results results, Consumer<String> warn) {
        Run run = results.runs().stream()
                .filter(made -> Objects.equals(made.threshold(), choice.threshold()))
                .findFirst()
                .orElseThrow();
        if (run.plan() == null) {
            warn.accept(RunWords.label(run) + " has no plan, so the variables' cells are left as they were.");
        }
        return run.plan();
    }
}
