package leeway.cli;

import leeway.job.JobOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to open a workbook. */
final class Opening {

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet that holds the model.")
    private @Nullable String sheet;

    @Mixin
    private Password password = new Password();

    @Nullable
    String sheet() {
        return sheet;
    }

    @Nullable
    String password(Terminal terminal) {
        return password.read(terminal);
    }

    JobOptions options(Terminal terminal) {
        return JobOptions.DEFAULTS.withSheet(sheet).withPassword(password(terminal));
    }
}
