package leeway.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import leeway.batch.Digest;
import leeway.runtime.Worker;
import picocli.CommandLine.Option;

/** The flags that choose between words, JSON and silence, and the printing that follows from them. */
final class Voice {
    @Option(names = "--json", description = "Print one line of JSON for each workbook, and nothing else.")
    private boolean json;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors.")
    private boolean quiet;

    private final Terminal terminal;

    Voice(Terminal terminal) {
        this.terminal = terminal;
    }

    boolean isQuiet() {
        return quiet;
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
    void report(Digest digest) {
        digest.warnings().forEach(warning -> warn(digest.input() + ": " + warning));
        digest.errors().forEach(error -> terminal.complain(digest.input() + ": " + error));
        if (json) {
            terminal.out().println(digest.json());
        }
    }

    /** Runs a command that solves nothing, reports it, and returns its exit code. */
    int attempt(Path input, Supplier<Digest> work) {
        Digest digest;
        try {
            digest = Worker.run(work);
        } catch (RuntimeException failure) {
            digest = Digest.ofFailure(input, failure);
        }
        report(digest);
        return digest.verdict().exitCode();
    }
}
