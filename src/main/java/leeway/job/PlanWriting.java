package leeway.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.WorkbookException;
import leeway.study.Study;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.Reading;
import leeway.workbook.read.WritePlan;
import org.jspecify.annotations.Nullable;

/** Picks the plan that is to go into the variables' own cells. */
final class PlanWriting {
    private PlanWriting() {}

    /** What the flag asks or, if that is null, the workbook. A wish that cannot be met is refused, or dropped with a warning. */
    static WritePlan wish(@Nullable WritePlan flag, ModelWorkbook workbook) {
        Reading reading = workbook.reading();
        Reading.Case base = reading.base();
        if (flag != null) {
            Optional<String> obstacle =
                    obstacleInCells(flag, workbook).or(() -> missingRun(flag, base, base.settings()));
            if (obstacle.isPresent()) {
                throw new WorkbookException("The plan cannot be written, because " + obstacle.get());
            }
            return flag;
        }
        Reading.Writing setting = reading.writing();
        if (setting == null) {
            return WritePlan.NO;
        }
        Optional<String> missingWithFlags = missingRun(setting.choice(), base, base.settings());
        boolean missingOnSheet =
                missingRun(setting.choice(), base, setting.withoutFlags()).isPresent();
        if (missingWithFlags.isPresent() && missingOnSheet) {
            throw new WorkbookException(
                    setting.cell() + ": the plan cannot be written, because " + missingWithFlags.get());
        }
        // A run that is missing now was taken away by a flag, so the sheet is not at fault.
        Optional<String> obstacle = obstacleInCells(setting.choice(), workbook).or(() -> missingWithFlags);
        if (obstacle.isPresent()) {
            workbook.warn(setting.cell() + ": the plan is not written, because " + obstacle.get());
            return WritePlan.NO;
        }
        return setting.choice();
    }

    private static Optional<String> obstacleInCells(WritePlan wish, ModelWorkbook workbook) {
        return wish.equals(WritePlan.NO) ? Optional.empty() : workbook.obstacleToPlan();
    }

    private static Optional<String> missingRun(WritePlan wish, Reading.Case base, Settings settings) {
        Model model = base.model();
        List<WritePlan> made = new ArrayList<>();
        if (Study.hasMaxMin(model, settings)) {
            made.add(WritePlan.ofRun(null));
        }
        Study.thresholds(model, settings).forEach(threshold -> made.add(WritePlan.ofRun(threshold)));
        if (settings.confidence() != null && base.isUncertain()) {
            made.add(WritePlan.CONFIDENCE);
        }
        if (wish.equals(WritePlan.NO) || wish.equals(WritePlan.YES) || made.contains(wish)) {
            return Optional.empty();
        }
        String missing = wish.threshold() == null ? wish + " run" : "run with a threshold of " + wish;
        return Optional.of("the settings make no " + missing + ". Choose " + Words.list(made, "or") + ".");
    }

    /** Null if none is wished for, and with a warning if the run that is has no plan. */
    static @Nullable Run runOf(WritePlan wish, Results results, Consumer<String> warn) {
        Run run = wish.among(results.runs()).orElse(null);
        if (run != null && run.plan() == null) {
            warn.accept(RunWords.label(run) + " has no plan, so the variables' cells are left as they were.");
            return null;
        }
        return run;
    }
}
