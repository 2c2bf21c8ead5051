package leeway.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.runtime.StopSignal;
import leeway.study.Forecast;
import leeway.study.Study;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.Reading;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;
import leeway.xlsx.file.WorkbookFile;
import org.jspecify.annotations.Nullable;

/** One workbook's way from the file, through the study, to the solved file. */
public final class WorkbookJob {
    private static final String STOPPED =
            "You stopped the search. Each plan is the best found by then, and is unproven unless its sentence says otherwise.";

    /** A solved file, with all that it holds. */
    public record Saved(Path output, List<Results> cases, List<String> warnings) {}

    private final Path input;
    private final WorkbookFile file;
    private final JobOptions options;
    private final ModelWorkbook workbook;
    private final SaveTarget named;

    /** That of the unchanged model. It is kept for the window, so that further thresholds are quick. */
    private @Nullable Study baseStudy;

    private WorkbookJob(Path input, JobOptions options) {
        this.input = input;
        this.options = options;
        options.progress().accept("reading");
        // The output may be the workbook itself, so its version is noted before that is read.
        named = SaveTarget.named(
                Objects.requireNonNullElse(options.output(), OutputNames.suffixed(input, OutputNames.SOLVED)));
        file = WorkbookFile.read(input, options.password());
        workbook = new ModelWorkbook(file, options.sheet(), options.settings(), Study::refusal);
    }

    /** Throws {@link WorkbookException} with all of the workbook's errors. */
    public static WorkbookJob read(Path input, JobOptions options) {
        return new WorkbookJob(input, options);
    }

    /** Whether a file is a workbook with Leeway's results in it. */
    public static boolean isSolvedCopy(Path path, @Nullable String password) {
        return ModelWorkbook.holdsResults(path, password);
    }

    public Reading reading() {
        return workbook.reading();
    }

    public List<String> warnings() {
        return workbook.warnings();
    }

    /** The warning goes on the Results sheet too. */
    public void warn(String warning) {
        workbook.warn(warning);
    }

    /** What is known without solving anything. */
    public Results unsolved() {
        return Study.unsolved(reading().base().model(), reading().base().settings());
    }

    /** What kind of model it is, and whether it can be proven, in sentences. */
    public String forecast() {
        return Forecast.of(reading().base().model(), reading().base().settings());
    }

    /** Solves and saves. What would stop the saving is refused before any time is spent. */
    public Saved run() {
        SaveTarget target = target(workbook::warn);
        JobOptions.RunChoice written = options.written();
        if (written != null) {
            PlanWriting.check(written, reading());
        }
        List<Results> cases = solve(null);
        Plan plan = written == null ? null : PlanWriting.planOf(written, cases.get(0), workbook::warn);
        return saveTo(target, cases, plan, List.of());
    }

    /** The unchanged model, and then each scenario. With a {@code stop}, progress also tells of the best value so far. */
    public List<Results> solve(@Nullable StopSignal stop) {
        List<Results> cases = new ArrayList<>();
        for (Reading.Case asked : reading().cases()) {
            String prefix = asked.scenario() == null ? "" : asked.scenario() + ": ";
            Study study = new Study(
                    asked.model(),
                    asked.source(),
                    asked.settings(),
                    step -> options.progress().accept(prefix + step));
            if (stop != null) {
                study.watched(stop);
            }
            if (stop != null && asked.scenario() == null) {
                baseStudy = study;
            }
            cases.add(study.solve(asked.scenario()).withOutline(asked.outline()));
        }
        if (stop != null && stop.isStopped()) {
            workbook.warn(STOPPED);
        }
        return List.copyOf(cases);
    }

    /** One more threshold run of the unchanged model, once that has been solved with a stop. */
    public Run solveAt(double threshold, StopSignal stop) {
        return Objects.requireNonNull(baseStudy).watched(stop).at(threshold);
    }

    /** Unless the naming is {@code REPLACING}, it may be called again and again. A {@code plan} goes into the variables' own cells, if they have any. */
    public Saved save(List<Results> cases, @Nullable Plan plan) {
        List<String> aboutName = new ArrayList<>();
        SaveTarget target = target(aboutName::add);
        return saveTo(target, cases, reading().base().variableCells().isEmpty() ? null : plan, aboutName);
    }

    private SaveTarget target(Consumer<String> warn) {
        SaveTarget target = switch (options.naming()) {
            case REPLACING -> named;
            case SPARING -> SaveTarget.sparing(named.path(), options.password(), warn);
            case SPARING_UNLESS_LOCKED ->
                SaveTarget.sparing(named.path(), options.password(), warn).withoutRenaming();
        };
        OutputNames.checkExtension(target.path(), file.format());
        SafeSave.checkWritable(target.path());
        return target;
    }

    private Saved saveTo(SaveTarget target, List<Results> cases, @Nullable Plan plan, List<String> aboutName) {
        options.progress().accept("saving");
        Path output = SafeSave.write(target, workbook.solved(cases, plan), input, Disk.SYSTEM);
        List<String> warnings = new ArrayList<>(workbook.warnings());
        warnings.addAll(aboutName);
        target.whyRenamed(output).ifPresent(warnings::add);
        return new Saved(output, cases, List.copyOf(warnings));
    }
}
