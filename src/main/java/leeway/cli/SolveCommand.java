package leeway.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import leeway.batch.Batch;
import leeway.batch.BatchSummary;
import leeway.batch.Destination;
import leeway.batch.ExitStatus;
import leeway.batch.Inputs;
import leeway.batch.Journal;
import leeway.batch.WorkbookSummary;
import leeway.job.JobOptions;
import leeway.model.Settings;
import leeway.result.WorkbookException;
import leeway.runtime.Installation;
import leeway.runtime.Worker;
import leeway.words.Words;
import leeway.workbook.read.WritePlan;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves one workbook, or a batch of them. */
@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Solve workbooks (the default command).")
final class SolveCommand implements Callable<Integer> {

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Workbooks, folders or wildcards.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Name the solved workbook.")
    private @Nullable Path output;

    @Option(names = "--out-dir", paramLabel = "DIR", description = "Put the solved workbooks in this folder.")
    private @Nullable Path outDir;

    @Option(names = "--in-place", description = "Add the results to the workbook itself.")
    private boolean inPlace;

    @Option(
            names = "--write-plan",
            paramLabel = "RUN",
            description = "Put a plan into the variables' own cells: yes, no, max-min, or a threshold such as 0.5.")
    private @Nullable String writtenRun;

    @Option(
            names = {"-r", "--recursive"},
            description = "Look in folders within folders.")
    private boolean recursive;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Workbooks to solve at once (default: one for each core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--summary", paramLabel = "FILE", description = "Name the batch's summary, .xlsx or .csv.")
    private @Nullable Path summaryFile;

    @Option(names = "--resume", description = "Skip workbooks that have not changed since the last batch.")
    private boolean resume;

    @Mixin
    private SettingFlags settings = new SettingFlags();

    @Mixin
    private Opening opening = new Opening();

    @Mixin
    private Console console;

    private final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
        console = new Console(terminal);
    }

    @Override
    public Integer call() {
        GarbledNames.refuse(
                Stream.concat(arguments.stream(), GarbledNames.asArrived().stream())
                        .toList(),
                inPlace && Installation.isOnWindows());
        JobOptions options = options();
        Inputs inputs = Worker.run(() -> new Inputs(arguments, recursive, opening.password(terminal)));
        List<Inputs.Input> workbooks = inputs.list();
        Destination destination = destination(workbooks);
        inputs.fruitless()
                .forEach(place ->
                        terminal.complain(place + ": There is no workbook here to solve, or the folder cannot be read."
                                + (recursive ? "" : " To look in folders within it, add --recursive.")));
        if (workbooks.isEmpty()) {
            terminal.complain("Nothing was solved. Lock files, summaries and earlier outputs are skipped.");
            return ExitStatus.BAD_INPUT.exitCode();
        }
        SaveTarget namedSummary = summaryFile == null ? null : SaveTarget.named(summaryFile);
        boolean isBatch = (inputs.isBatch() && output == null) || resume || summaryFile != null;
        Path folder = outDir == null ? inputs.folder() : outDir;
        if (namedSummary != null) {
            if (outDir != null) {
                SafeSave.makeFolder(outDir);
            }
            SafeSave.checkBeforeWork(namedSummary);
        }
        Journal journal =
                isBatch ? new Journal(folder, settings + " " + opening.sheet() + " " + writtenRun, resume) : null;
        try (ControlC controlC = new ControlC(terminal)) {
            List<WorkbookSummary> summaries;
            try (Narrator narrator = new Narrator(terminal, console, workbooks.size(), isBatch)) {
                summaries = new Batch(options.withStop(controlC.stop()), destination, journal, narrator)
                        .run(workbooks, jobs);
            }
            ExitStatus exitStatus = summaries.stream()
                    .map(WorkbookSummary::exitStatus)
                    .reduce(
                            inputs.fruitless().isEmpty() ? ExitStatus.SOLVED : ExitStatus.BAD_INPUT,
                            BinaryOperator.minBy(Comparator.naturalOrder()));
            if (isBatch && !sumUp(summaries, folder, namedSummary)) {
                exitStatus = ExitStatus.FAULT;
            }
            if (controlC.stop().isStopped()) {
                terminal.complain(stopped(summaries, isBatch));
                return ExitStatus.STOPPED.exitCode();
            }
            return exitStatus.exitCode();
        }
    }

    private JobOptions options() {
        if (jobs < 1) {
            throw new WorkbookException("--jobs is " + jobs + ". Enter 1 or more.");
        }
        UnaryOperator<Settings> overrides = settings.overrides();
        JobOptions options = opening.options(terminal).withSettings(overrides);
        try {
            return writtenRun == null ? options : options.withPlanWritten(WritePlan.parse(writtenRun));
        } catch (IllegalArgumentException bad) {
            throw new WorkbookException(
                    "--write-plan is " + Words.quoted(String.valueOf(writtenRun)) + ". " + bad.getMessage());
        }
    }

    private static String stopped(List<WorkbookSummary> summaries, boolean isBatch) {
        if (isBatch) {
            return "Stopped. Every workbook that had a plan is saved. To go on, run the same command with --resume.";
        }
        return summaries.isEmpty() ? "Stopped before there was a plan, so nothing was saved." : "Stopped.";
    }

    private Destination destination(List<Inputs.Input> workbooks) {
        if (Stream.of(output != null, outDir != null, inPlace)
                        .filter(Boolean::booleanValue)
                        .count()
                > 1) {
            throw new WorkbookException("Choose just one of -o, --out-dir and --in-place.");
        } else if (output != null && workbooks.size() > 1) {
            throw new WorkbookException(
                    "-o names one file, but there are " + workbooks.size() + " workbooks. Use --out-dir instead.");
        } else if (output != null && isAmong(output, workbooks)) {
            throw new WorkbookException("-o names the workbook itself. To add the results to it, use --in-place.");
        }
        Destination destination = chosenDestination();
        Path named = summaryFile;
        if (named != null && !BatchSummary.isCsv(named) && FileFormat.of(named).orElse(null) != FileFormat.XLSX) {
            throw new WorkbookException("--summary must name an .xlsx or a .csv file.");
        } else if (named != null
                && (isAmong(named, workbooks)
                        || destination.outputsFor(workbooks).stream()
                                .anyMatch(solved -> solved.toAbsolutePath()
                                        .normalize()
                                        .equals(named.toAbsolutePath().normalize())))) {
            throw new WorkbookException("--summary names one of the workbooks. Give the summary a name of its own.");
        }
        return destination;
    }

    private Destination chosenDestination() {
        if (output != null) {
            return new Destination.Named(output);
        } else if (outDir != null) {
            return new Destination.Under(outDir);
        }
        return inPlace ? new Destination.InPlace() : new Destination.Beside();
    }

    private static boolean isAmong(Path file, List<Inputs.Input> workbooks) {
        return workbooks.stream().anyMatch(input -> OutputNames.isSameFile(input.file(), file));
    }

    /** False if the summary could not be written. */
    private boolean sumUp(List<WorkbookSummary> summaries, Path folder, @Nullable SaveTarget named) {
        boolean written = true;
        try {
            Path file = BatchSummary.write(
                    named == null ? BatchSummary.usualPlace(folder, console::warn) : named, summaries);
            console.remark("Summary: " + file);
        } catch (WorkbookException refusal) {
            refusal.errors().forEach(terminal::complain);
            written = false;
        }
        console.remark(BatchSummary.tally(summaries));
        summaries.stream()
                .filter(summary -> summary.exitStatus().failed())
                .forEach(summary -> console.remark("Failed: " + summary.input()));
        return written;
    }
}
