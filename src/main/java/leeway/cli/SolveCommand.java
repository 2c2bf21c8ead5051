package leeway.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import leeway.Options;
import leeway.batch.Batch;
import leeway.batch.BatchSummary;
import leeway.batch.Destination;
import leeway.batch.Inputs;
import leeway.batch.Journal;
import leeway.batch.Verdict;
import leeway.batch.WorkbookSummary;
import leeway.result.WorkbookException;
import leeway.runtime.Installation;
import leeway.runtime.Worker;
import leeway.words.Words;
import leeway.workbook.read.WritePlan;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.OutputNames;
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
    private static final int INTERRUPTED = 130;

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
        Options options = options();
        Inputs inputs = Worker.run(() -> new Inputs(arguments, recursive, opening.password(terminal)));
        List<Inputs.Input> workbooks = inputs.list();
        Destination destination = destination(workbooks);
        inputs.fruitless()
                .forEach(place ->
                        terminal.complain(place + ": There is no workbook here to solve, or the folder cannot be read."
                                + (recursive ? "" : " To look in folders within it, add --recursive.")));
        if (workbooks.isEmpty()) {
            terminal.complain("Nothing was solved. Lock files, summaries and earlier outputs are skipped.");
            return Verdict.BAD_INPUT.exitCode();
        }
        SaveTarget namedSummary = summaryFile == null ? null : SaveTarget.named(summaryFile);
        boolean isBatch = (inputs.isBatch() && output == null) || resume || summaryFile != null;
        Path folder = outDir == null ? inputs.folder() : outDir;
        Journal journal =
                isBatch ? new Journal(folder, settings + " " + opening.sheet() + " " + writtenRun, resume) : null;
        try (ControlC stop = new ControlC()) {
            List<WorkbookSummary> summaries;
            try (Narrator narrator = new Narrator(terminal, console, workbooks.size(), isBatch)) {
                summaries = new Batch(options, destination, journal, narrator).run(workbooks, jobs);
            }
            Verdict verdict = summaries.stream()
                    .map(WorkbookSummary::verdict)
                    .reduce(
                            inputs.fruitless().isEmpty() ? Verdict.SOLVED : Verdict.BAD_INPUT,
                            BinaryOperator.minBy(Comparator.naturalOrder()));
            if (isBatch && !sumUp(summaries, folder, namedSummary)) {
                verdict = Verdict.FAULT;
            }
            if (stop.wasPressed()) {
                terminal.complain("Stopped. Every finished workbook is kept."
                        + (isBatch ? " To go on, run the same command with --resume." : ""));
                return INTERRUPTED;
            }
            return verdict.exitCode();
        }
    }

    private Options options() {
        if (jobs < 1) {
            throw new WorkbookException("--jobs is " + jobs + ". Enter 1 or more.");
        }
        Options options = Options.DEFAULTS.withSettings(settings.overrides());
        String sheet = opening.sheet();
        String password = opening.password(terminal);
        if (sheet != null) {
            options = options.withSheet(sheet);
        }
        if (password != null) {
            options = options.withPassword(password);
        }
        return writtenRun == null ? options : withPlanWritten(options, writtenRun);
    }

    private static Options withPlanWritten(Options options, String typed) {
        WritePlan wish;
        try {
            wish = WritePlan.parse(typed);
        } catch (IllegalArgumentException bad) {
            throw new WorkbookException("--write-plan is " + Words.quoted(typed) + ". " + bad.getMessage());
        }
        return wish.choice() == WritePlan.Choice.ONE_RUN
                ? options.withPlanWritten(wish.threshold())
                : options.withFirstPlanWritten(wish.equals(WritePlan.YES));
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
                .filter(summary -> summary.verdict().failed())
                .forEach(summary -> console.remark("Failed: " + summary.input()));
        return written;
    }
}
