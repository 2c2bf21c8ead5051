package leeway;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.WorkbookException;
import leeway.study.Study;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.Reading;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;
import leeway.xlsx.file.WorkbookFile;
import org.jspecify.annotations.Nullable;

/** One workbook's way from the file, through the study, to the solved file. */
final class WorkbookJob {
    private final Path input;
    private final Options.Choices choices;

    WorkbookJob(Path input, Options options) {
        this.input = input;
        choices = options.choices();
    }

    Outcome run() {
        choices.progress.accept("reading");
        Path wanted = Objects.requireNonNullElse(choices.output, OutputNames.suffixed(input, OutputNames.SOLVED));
        // The output may be the workbook itself, so its version is noted before that is read.
        SaveTarget named = SaveTarget.named(wanted);
        WorkbookFile file = WorkbookFile.read(input, choices.password);
        ModelWorkbook workbook = new ModelWorkbook(file, choices.sheet, choices.settings);
        SaveTarget target =
                choices.replacesAnything ? named : SaveTarget.sparing(wanted, choices.password, workbook::warn);
        Path output = target.path();
        OutputNames.checkExtension(output, file.format());
        SafeSave.checkWritable(output);
        if (choices.writesPlan) {
            checkPlanCanBeWritten(workbook.reading());
        }
        List<Results> results =
                workbook.reading().cases().stream().map(this::solve).toList();

        choices.progress.accept("saving");
        byte[] solved = workbook.solved(results, choices.writesPlan ? planToWrite(results.get(0), workbook) : null);
        Path saved = SafeSave.write(target, solved, input, Disk.SYSTEM);
        target.whyRenamed(saved).ifPresent(workbook::warn);
        return new Outcome(saved, results, workbook.warnings());
    }

    private Results solve(Reading.Case asked) {
        String prefix = asked.scenario() == null ? "" : asked.scenario() + ": ";
        return new Study(
                        asked.model(), asked.source(), asked.settings(), step -> choices.progress.accept(prefix + step))
                .solve(asked.scenario())
                .withOutline(asked.outline());
    }

    private void checkPlanCanBeWritten(Reading reading) {
        Reading.Case base = reading.base();
        if (base.variableCells().isEmpty()) {
            throw new WorkbookException("The sheet " + Words.quoted(reading.sheet())
                    + " has no Value row, so there is nowhere to write the plan. Add a row called Value.");
        }
        Double threshold = choices.writtenThreshold;
        if (threshold == null
                ? !Study.hasMaxMin(base.model(), base.settings())
                : !Study.thresholds(base.model(), base.settings()).contains(threshold)) {
            throw new WorkbookException("The settings make no "
                    + (threshold == null ? "max-min run" : "run with a threshold of " + Words.exact(threshold))
                    + ", so its plan cannot be written. Choose "
                    + Words.list(
                            Stream.concat(
                                            Stream.of("max-min")
                                                    .filter(run -> Study.hasMaxMin(base.model(), base.settings())),
                                            Study.thresholds(base.model(), base.settings()).stream()
                                                    .map(Words::exact))
                                    .toList(),
                            "or")
                    + ".");
        }
    }

    private @Nullable Plan planToWrite(Results results, ModelWorkbook workbook) {
        Run run = results.runs().stream()
                .filter(made -> Objects.equals(made.threshold(), choices.writtenThreshold))
                .findFirst()
                .orElseThrow();
        if (run.plan() == null) {
            workbook.warn(RunWords.label(run) + " has no plan, so the variables' cells are left as they were.");
        }
        return run.plan();
    }
}
