package leeway.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import leeway.batch.WorkbookSummary;
import leeway.runtime.Worker;
import leeway.words.LikeWarnings;
import picocli.CommandLine.Option;

/** The flags that choose between words, JSON and silence, and the printing that follows from them. */
final class Console {
    @Option(names = "--json", description = "Print one line of JSON for each workbook, and nothing else.")
    private boolean json;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors.")
    private boolean quiet;

    private final Terminal terminal;

    Console(Terminal terminal) {
        this.terminal = terminal;
    }

    boolean isQuiet() {
        return quiet;
    }

    boolean printsJson() {
        return json;
    }

    /** For people, on standard output. */
    void say(String line) {
        if (!json && !quiet) {
            terminal.say(line);
        }
    }

    /** For people, even when standard output is kept for JSON. */
    void remark(String line) {
        if (json && !quiet) {
            terminal.complain(line);
        }
        say(line);
    }

    void warn(String warning) {
        if (!quiet) {
            terminal.complain("Warning: " + warning);
        }
    }

    /** Prints a workbook's errors, warnings and JSON. */
    void report(WorkbookSummary summary) {
        LikeWarnings.folded(summary.warnings()).forEach(warning -> warn(summary.input() + ": " + warning));
        summary.errors().forEach(error -> terminal.complain(summary.input() + ": " + error));
        if (json) {
            terminal.out().println(summary.json());
        }
    }

    /** Runs a command that solves nothing, reports it, and returns its exit code. */
    int attempt(Path input, Supplier<WorkbookSummary> work) {
        WorkbookSummary summary;
        try {
            summary = Worker.run(work);
        } catch (RuntimeException failure) {
            summary = WorkbookSummary.ofFailure(input, failure);
        }
        report(summary);
        return summary.exitStatus().exitCode();
    }
}
