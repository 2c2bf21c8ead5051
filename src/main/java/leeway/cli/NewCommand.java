package leeway.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import leeway.batch.WorkbookSummary;
import leeway.result.WorkbookException;
import leeway.workbook.template.BlocksTemplate;
import leeway.workbook.template.Template;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the template. */
@Command(mixinStandardHelpOptions = true, description = "Write a blank template.")
final class NewCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The workbook to make, such as plan.xlsx.")
    private Path file = Path.of("");

    @Option(names = "--blocks", description = "For a model in your own tables, with a small one to start from.")
    private boolean blocks;

    @Mixin
    private Console console;

    NewCommand(Terminal terminal) {
        console = new Console(terminal);
    }

    @Override
    public Integer call() {
        return console.attempt(file, () -> {
            Path output = String.valueOf(file.getFileName()).contains(".")
                    ? file
                    : Path.of(file + FileFormat.XLSX.extension());
            OutputNames.checkExtension(output, FileFormat.XLSX);
            if (Files.exists(output)) {
                throw new WorkbookException(output + " exists already, and is left as it is. Choose another name.");
            }
            SafeSave.write(output, blocks ? BlocksTemplate.workbook() : Template.blank());
            console.say("Saved " + output + ". Open it in Excel, and fill in the yellow cells.");
            return WorkbookSummary.ofSuccess(file, output, List.of(), List.of());
        });
    }
}
