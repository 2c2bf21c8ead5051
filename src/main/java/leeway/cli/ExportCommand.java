package leeway.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import leeway.batch.WorkbookSummary;
import leeway.job.ExportJob;
import leeway.job.JobOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes one run for another solver. */
@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Write the max-min run, or that of one --threshold, for another solver.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The workbook.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A file that ends in .lp or .mps.")
    private Path output = Path.of("");

    @Mixin
    private SettingFlags flags = new SettingFlags();

    @Mixin
    private Opening opening = new Opening();

    @Mixin
    private Console console;

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
        console = new Console(terminal);
    }

    @Override
    public Integer call() {
        return console.attempt(file, () -> {
            GarbledNames.refuse(List.of(file.toString(), output.toString()), false);
            JobOptions options = opening.options(terminal).withSettings(flags.overrides());
            List<String> warnings = ExportJob.run(file, options, flags.hasThreshold(), output);
            console.say("Saved " + output + ". Its first lines say how to read it.");
            return WorkbookSummary.ofSuccess(file, output, warnings, List.of());
        });
    }
}
