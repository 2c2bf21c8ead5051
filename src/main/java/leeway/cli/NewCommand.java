package leeway.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import leeway.batch.WorkbookSummary;
import leeway.job.StartJob;
import leeway.words.Words;
import leeway.workbook.template.BlocksTemplate;
import leeway.workbook.template.Template;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the template. */
@Command(
        mixinStandardHelpOptions = true,
        description = "Write a blank template, or add one to a copy of your own workbook.")
final class NewCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The workbook to make, such as plan.xlsx.")
    private Path file = Path.of("");

    @Option(names = "--blocks", description = "For a model in your own tables, with a small one to start from.")
    private boolean blocks;

    @Option(
            names = "--from",
            paramLabel = "BOOK",
            description = "Copy this workbook of yours, and add an empty sheet of blocks.")
    private @Nullable Path from;

    @Mixin
    private Password password = new Password();

    @Mixin
    private Console console;

    private final Terminal terminal;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
        console = new Console(terminal);
    }

    @Override
    public Integer call() {
        Path own = from;
        return own == null ? console.attempt(file, this::template) : console.attempt(own, () -> copyOf(own));
    }

    private WorkbookSummary template() {
        Path output = withExtension(FileFormat.XLSX);
        OutputNames.checkExtension(output, FileFormat.XLSX);
        SafeSave.refuseExisting(output);
        SafeSave.write(output, blocks ? BlocksTemplate.workbook() : Template.blank());
        console.say("Saved " + output + ". Open it in Excel, and fill in the yellow cells.");
        return WorkbookSummary.ofSuccess(file, output, List.of(), List.of());
    }

    private WorkbookSummary copyOf(Path own) {
        GarbledNames.refuse(List.of(own.toString(), file.toString()), false);
        StartJob.Saved saved = StartJob.run(
                own, password.read(terminal), withExtension(FileFormat.of(own).orElse(FileFormat.XLSX)));
        console.say("Saved " + saved.output() + ". Open it in Excel, and point the lines of the sheet "
                + Words.quoted(saved.sheet()) + " at your own tables.");
        return WorkbookSummary.ofSuccess(own, saved.output(), saved.warnings(), List.of());
    }

    private Path withExtension(FileFormat format) {
        return String.valueOf(file.getFileName()).contains(".") ? file : Path.of(file + format.extension());
    }
}
