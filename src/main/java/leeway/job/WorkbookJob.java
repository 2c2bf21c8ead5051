package leeway.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import leeway.model.Settings;
import leeway.result.Results;
import leeway.result.Run;
import leeway.runtime.Budget;
import leeway.runtime.StopSignal;
import leeway.sheet.Book;
import leeway.study.Forecast;
import leeway.study.Rounds;
import leeway.study.Study;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.Reading;
import leeway.workbook.read.Setting;
import leeway.workbook.read.SettingsReader;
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

    /** A solved file, with all that it holds, and whether its search was stopped. */
    public record Saved(Path output, List<Results> cases, List<String> warnings, boolean stopped) {}

    private final Path input;
    private final WorkbookFile file;
    private final JobOptions options;
    private final ModelWorkbook workbook;
    private final SaveTarget named;
    private final WritePlan wish;
    private final WorkbookClock clock;
    private boolean stopped;

    /** That of the unchanged model. It is kept for the window, so that further thresholds are quick. */
    private @Nullable Study baseStudy;

    private WorkbookJob(Path input, JobOptions options, boolean isToBeSolved) {
        this.input = input;
        this.options = options;
        clock = new WorkbookClock(options.stop());
        options.progress().accept("reading");
        // The output may be the workbook itself, so its version is noted before that is read.
        named = SaveTarget.named(Objects.requireNonNullElse(options.output(), usualOutput()));
        file = WorkbookFile.read(input, options.password());
        Book book = file.open();
        Supplier<ModelWorkbook> reading =
                () -> new ModelWorkbook(file, book, options.sheet(), options.settings(), Forecast::refusal);
        workbook = isToBeSolved ? readInTime(SettingsReader.ahead(book), reading) : reading.get();
        wish = PlanWriting.wish(options.written(), workbook);
    }

    private ModelWorkbook readInTime(SettingsReader onSheet, Supplier<ModelWorkbook> reading) {
        double finishWithin = options.settings().apply(onSheet.settings()).finishWithin();
        String place = onSheet.placeOf(Setting.FINISH_WITHIN)
                .filter(cell -> finishWithin == onSheet.settings().finishWithin())
                .map(cell -> cell + ": ")
                .orElse("");
        return clock.read(finishWithin, place, reading::get);
    }

    private Path usualOutput() {
        return OutputNames.suffixed(input, OutputNames.SOLVED);
    }

    /** Throws {@link WorkbookException} with all of the workbook's errors. */
    public static WorkbookJob read(Path input, JobOptions options) {
        return new WorkbookJob(input, options, false);
    }

    /** The same, with the clock of Finish within running. */
    public static WorkbookJob readToSolve(Path input, JobOptions options) {
        if (input.toFile().length() > LARGE_FILE_BYTES) {
            Study.expectLargeModel();
        }
        return new WorkbookJob(input, options, true);
    }

    /** Reads, solves and saves. What would stop the saving is refused before any time is spent on solving. */
    public static Saved solve(Path input, JobOptions options) {
        WorkbookJob job = readToSolve(input, options);
        SaveTarget target = job.target(job::warn);
        List<Results> cases = job.solve();
        if (!job.isWorthSaving(cases)) {
            throw new CancellationException("Leeway was stopped before it had a plan.");
        } else if (job.stopped && OutputNames.isSameFile(input, target.path())) {
            target = SaveTarget.sparing(job.usualOutput(), options.password(), job::warn);
        }
        return job.saveTo(target, cases, job.wish, List.of());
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
        Reading.Case base = reading().base();
        return base.display().completed(Study.unsolved(base.model(), base.settings()));
    }

    /** What kind of model it is and whether it can be proven, and how each run would be solved. */
    public record Preview(String summary, List<String> explanation) {}

    public Preview preview() {
        Forecast forecast =
                new Forecast(reading().base().model(), reading().base().settings());
        return new Preview(forecast.summary(), forecast.explanation());
    }

    /** The unchanged model, and then each scenario. */
    public List<Results> solve() {
        List<Reading.Case> asked = reading().cases();
        Reading.Case base = asked.get(0);
        Budget budget = clock.forSolving(reading());
        Study unchanged =
                new Study(workbook.toSearch(base.model()), base.source(), base.settings(), progressOf(0), budget);
        unchanged.featureRun(threshold -> wish.isAskedOf(threshold, base.settings()));
        List<Study> studies = new ArrayList<>(List.of(unchanged));
        for (Reading.Case other : asked.subList(1, asked.size())) {
            studies.add(unchanged.scenario(
                    Objects.requireNonNull(other.scenario()),
                    workbook.toSearch(other.model()),
                    other.source(),
                    other.settings(),
                    progressOf(studies.size())));
        }
        Rounds.solve(studies, budget);
        baseStudy = unchanged;
        stopped = options.stop().isStopped();
        if (stopped) {
            workbook.warn(STOPPED);
        }
        return IntStream.range(0, asked.size())
                .mapToObj(k -> resultsOf(studies.get(k), asked.get(k), budget))
                .toList();
    }

    private static Results resultsOf(Study study, Reading.Case asked, Budget budget) {
        return asked.display()
                .completed(study.results(asked.model().variables(), budget).withOutline(asked.outline()));
    }

    private Consumer<String> progressOf(int position) {
        int count = reading().cases().size();
        String prefix = count == 1 ? "" : "scenario " + (position + 1) + " of " + count + ", ";
        return step -> options.progress().accept(prefix + step);
    }

    /** A search that was stopped before it had any plan has nothing to tell. */
    public boolean isWorthSaving(List<Results> cases) {
        return !stopped
                || cases.stream().flatMap(results -> results.runs().stream()).anyMatch(run -> run.plan() != null);
    }

    /** The run that the Results sheet will be about. */
    public Run featured(List<Results> cases) {
        return new Answers(cases, wish, PlanWriting.runOf(wish, cases.get(0), unheard -> {})).featured();
    }

    /** One more threshold run of the unchanged model, once that has been solved. It has Finish within to itself. */
    public Run solveAt(double threshold, StopSignal stop) {
        Settings settings = reading().base().settings();
        Run run =
                Objects.requireNonNull(baseStudy).at(threshold, Budget.finishingWithin(settings.finishWithin(), stop));
        return reading().base().display().completed(run, settings.outlook());
    }

    /**
     * Unless the naming is {@code REPLACING}, it may be called again and again.
     *
     * @param kept the run whose plan goes into the variables' own cells, if they have any; null to follow the setting
     */
    public Saved save(List<Results> cases, @Nullable Run kept) {
        List<String> aboutSaving = new ArrayList<>();
        SaveTarget target = target(aboutSaving::add);
        WritePlan asked = wish;
        if (kept != null && !reading().base().variableCells().isEmpty()) {
            Optional<String> obstacle = workbook.obstacleToPlan();
            obstacle.ifPresent(why -> aboutSaving.add("The plan is not written, because " + why));
            asked = obstacle.isEmpty() ? WritePlan.of(kept) : WritePlan.NO;
        }
        return saveTo(target, cases, asked, aboutSaving);
    }

    private SaveTarget target(Consumer<String> warn) {
        SaveTarget target = switch (options.naming()) {
            case REPLACING -> named;
            case SPARING -> SaveTarget.sparing(named.path(), options.password(), warn);
            case SPARING_UNLESS_LOCKED ->
                SaveTarget.sparing(named.path(), options.password(), warn).withoutRenaming();
        };
        OutputNames.checkExtension(target.path(), file.format());
        SafeSave.checkBeforeWork(target);
        return target;
    }

    private Saved saveTo(SaveTarget target, List<Results> cases, WritePlan asked, List<String> aboutSaving) {
        options.progress().accept("saving");
        List<String> aboutPlan = new ArrayList<>();
        Run written = PlanWriting.runOf(asked, cases.get(0), aboutPlan::add);
        ModelWorkbook.Solved solved = workbook.solved(new Answers(cases, asked, written), aboutPlan);
        Path output = SafeSave.write(target, solved.content(), input, Disk.SYSTEM);
        List<String> warnings = new ArrayList<>(solved.warnings());
        warnings.addAll(aboutSaving);
        target.warningOnceSaved(output).ifPresent(warnings::add);
        return new Saved(output, cases, List.copyOf(warnings), stopped);
    }
}
