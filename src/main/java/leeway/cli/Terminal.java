package leeway.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import leeway.runtime.Installation;
import leeway.words.Words;

/**
 * Where the command line writes. Every line is made safe, because it may hold a user's text.
 *
 * @param isInteractive whether a person is watching, so that a progress line may be redrawn
 */
@SuppressWarnings("SystemConsoleNull") // A console alone is not taken for a terminal.
record Terminal(PrintWriter out, PrintWriter err, boolean isInteractive) {
    static Terminal ofSystem() {
        Console console = System.console();
        boolean interactive = console != null && isTerminal(console);
        Charset charset = interactive && Installation.isOnWindows()
                ? Objects.requireNonNull(console).charset()
                : StandardCharsets.UTF_8;
        return new Terminal(
                new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), interactive);
    }

    /** Some later releases of Java give a console even when the output is redirected. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException earlierJava) {
            return true;
        }
    }

    void say(String line) {
        out.println(Words.oneLine(line));
    }

    void complain(String line) {
        err.println(Words.oneLine(line));
    }

    /** Without an echo where there is a terminal, and else a line of standard input. */
    String askSecret(String prompt) {
        Console console = System.console();
        if (isInteractive && console != null) {
            return new String(Objects.requireNonNullElse(console.readPassword("%s", prompt), new char[0]));
        }
        err.println(prompt);
        try {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
