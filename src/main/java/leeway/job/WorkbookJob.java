package leeway.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import leeway.result.Results;
import leeway.result.Run;
import leeway.runtime.StopSignal;
import leeway.study.Forecast;
import leeway.study.Study;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.Reading;
import leeway.workbook.read.WritePlan;
import leeway.workbook.report.Answers;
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

    /** A model that needs HiGHS seldom fits into less. */
    private static final long LARGE_FILE_BYTES = 100_000;

    /** A solved file, with all that it holds. */
    public record Saved(Path output, List<Results> cases, List<String> warnings) {}

    private final Path input;
    private final WorkbookFile file;
    private final JobOptions options;
    private final ModelWorkbook workbook;
    private final SaveTarget named;
    private final WritePlan wish;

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
        wish = PlanWriting.wish(options.written(), workbook.reading(), workbook::warn);
    }

    /** Throws {@link WorkbookException} with all of the workbook's errors. */
    public static WorkbookJob read(Path input, JobOptions options) {
        return new WorkbookJob(input, options);
    }

    /** Reads, solves and saves. */
    public static Saved solve(Path input, JobOptions options) {
        if (input.toFile().length() > LARGE_FILE_BYTES) {
            Study.expectLargeModel();
        }
        return read(input, options).run();
    }

    /** Whether a file is a workbook with Leeway's results in it. */
    public static boolean isSolvedCopy(Path path, @Nullable String password) {
        return ModelWorkbook.holdsResults(path, password);
    }

    public Reading reading() {
        return workbook.reading();
    }

    /** Which plan is to go into the variables' own cells. */
    public WritePlan wish() {
        return wish;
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
    private Saved run() {
        SaveTarget target = target(workbook::warn);
        return saveTo(target, solve(null), wish, List.of());
    }

    /** The unchanged model, and then each scenario. With a {@code stop}, progress also tells of the best value so far. */
    public List<Results> solve(@Nullable StopSignal stop) {
        List<Results> cases = new ArrayList<>();
        for (Reading.Case asked : reading().cases()) {
            String prefix = asked.scenario() == null ? "" : asked.scenario() + ": ";
            Study study = new Study(
                            workbook.toSearch(asked.model()),
                            asked.source(),
                            asked.settings(),
                            step -> options.progress().accept(prefix + step))
                    .judging(asked.model());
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

    /** The run that the Results sheet will be about. */
    public Run featured(List<Results> cases) {
        return new Answers(cases, wish, PlanWriting.runOf(wish, cases.get(0), unheard -> {})).featured();
    }

    /** One more threshold run of the unchanged model, once that has been solved with a stop. */
    public Run solveAt(double threshold, StopSignal stop) {
        return Objects.requireNonNull(baseStudy).watched(stop).at(threshold);
    }

    /**
     * Unless the naming is {@code REPLACING}, it may be called again and again.
     *
     * @param kept the run whose plan goes into the variables' own cells, if they have any; null to follow the setting
     */
    public Saved save(List<Results> cases, @Nullable Run kept) {
        List<String> aboutName = new ArrayList<>();
        SaveTarget target = target(aboutName::add);
        boolean hasCells = !reading().base().variableCells().isEmpty();
        return saveTo(target, cases, kept != null && hasCells ? WritePlan.ofRun(kept.threshold()) : wish, aboutName);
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

    private Saved saveTo(SaveTarget target, List<Results> cases, WritePlan asked, List<String> aboutName) {
        options.progress().accept("saving");
        List<String> aboutPlan = new ArrayList<>();
        Run written = PlanWriting.runOf(asked, cases.get(0), aboutPlan::add);
        ModelWorkbook.Solved solved = workbook.solved(new Answers(cases, asked, written), aboutPlan);
        Path output = SafeSave.write(target, solved.content(), input, Disk.SYSTEM);
        List<String> warnings = new ArrayList<>(solved.warnings());
        warnings.addAll(aboutName);
        target.whyRenamed(output).ifPresent(warnings::add);
        return new Saved(output, cases, List.copyOf(warnings));
    }
}
