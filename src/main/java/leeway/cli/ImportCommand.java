package leeway.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import leeway.batch.WorkbookSummary;
import leeway.job.ImportJob;
import leeway.job.JobOptions;
import leeway.words.Words;
import leeway.workbook.solver.SolverImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Carries a Solver model over. */
@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Copy a workbook, adding a Leeway sheet for its Excel Solver model.")
final class ImportCommand implements Callable<Integer> {
    /** With more variables than this, a column for each is hard to read. */
    private static final int MANY_VARIABLES = 50;

    @Option(
            names = "--blocks",
            description = "Write one line for each of Solver's own, and no column for each variable.")
    private boolean blocks;

    @Parameters(paramLabel = "FILE", description = "The workbook.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Name the copy (default: plan-leeway.xlsx for plan.xlsx).")
    private @Nullable Path named;

    @Mixin
    private Opening opening = new Opening();

    @Mixin
    private Console console;

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
        console = new Console(terminal);
    }

    @Override
    public Integer call() {
        return console.attempt(file, () -> {
            GarbledNames.refuse(List.of(file.toString()), false);
            ImportJob.Saved saved = ImportJob.run(
                    file, opening.options(terminal).withOutput(named, JobOptions.Naming.REPLACING), blocks);
            SolverImport.Imported imported = saved.imported();
            Path output = saved.output();
            console.say("Saved " + output + ". Its sheet " + Words.quoted(imported.sheet()) + " has "
                    + Words.count(imported.variables(), "variable") + " and " + Words.count(imported.rows(), "row")
                    + ".");
            if (!imported.inBlocks() && imported.variables() > MANY_VARIABLES) {
                console.say("That is a wide sheet. With --blocks, you would get one line for each of Solver's own.");
            } else if (imported.inBlocks() && !blocks) {
                console.say("It is written in blocks, because it is too large to have a column for each variable.");
            }
            console.say("Solver's options, such as its method, precision and time limit, are not carried over.");
            console.say("Every row is hard. Type a Deviation beside any that may give a little, then solve the copy.");
            return WorkbookSummary.ofSuccess(file, output, saved.warnings(), List.of());
        });
    }
}
