package leeway.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import leeway.batch.WorkbookSummary;
import leeway.result.WorkbookException;
import leeway.words.Words;
import leeway.workbook.solver.SolverImport;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;
import leeway.xlsx.file.WorkbookFile;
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
            WorkbookFile original = WorkbookFile.read(file, opening.password(terminal));
            SolverImport.Imported imported = SolverImport.from(original, opening.sheet(), blocks);
            List<String> warnings = new ArrayList<>(imported.warnings());
            SaveTarget target = named == null
                    ? SaveTarget.sparing(OutputNames.suffixed(file, "-leeway"), original.password(), warnings::add)
                    : SaveTarget.named(named);
            if (OutputNames.isSameFile(file, target.path())) {
                throw new WorkbookException("-o names the workbook itself. Give the copy a name of its own.");
            }
            OutputNames.checkExtension(target.path(), original.format());
            Path output = SafeSave.write(target, imported.content(), file, Disk.SYSTEM);
            target.whyRenamed(output).ifPresent(warnings::add);
            console.say("Saved " + output + ". Its sheet " + Words.quoted(imported.sheet()) + " has "
                    + Words.count(imported.variables(), "variable") + " and " + Words.count(imported.rows(), "row")
                    + ".");
            if (!imported.inBlocks() && imported.variables() > MANY_VARIABLES) {
                console.say("That is a wide sheet. With --blocks, you would get one line for each of Solver's own.");
            } else if (imported.inBlocks() && !blocks) {
                console.say("It is written in blocks, because it would not fit with a column for each variable.");
            }
            console.say("Solver's options, such as its method, precision and time limit, are not carried over.");
            console.say("Every row is hard. Type a Deviation beside any that may give a little, then solve the copy.");
            return WorkbookSummary.ofSuccess(file, output, warnings, List.of());
        });
    }
}
