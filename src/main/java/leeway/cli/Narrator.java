package leeway.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import leeway.batch.Batch;
import leeway.batch.WorkbookSummary;
import leeway.words.Rounded;
import leeway.words.Words;

/** Prints each workbook as it is finished and, on a terminal, one line of progress that is redrawn in between. */
final class Narrator implements Batch.Listener, AutoCloseable {
    private static final long REDRAW_MILLISECONDS = 500;
    private static final int BAR = 20;
    private static final int LINE = 78;
    /** Beyond this, the sentences would push the table off the screen. */
    private static final int MOST_SENTENCES = 4;

    private final Terminal terminal;
    private final Console console;
    private final int total;
    private final boolean isBatch;
    private final long began = System.nanoTime();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private String step = "";
    private int done;
    private int resumed;
    private boolean drawn;

    @SuppressWarnings("FutureReturnValueIgnored")
    Narrator(Terminal terminal, Console console, int total, boolean isBatch) {
        this.terminal = terminal;
        this.console = console;
        this.total = total;
        this.isBatch = isBatch;
        if (terminal.isInteractive() && !console.isQuiet()) {
            clock.scheduleAtFixedRate(this::draw, 2 * REDRAW_MILLISECONDS, REDRAW_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public synchronized void working(Path input, String now) {
        step = now;
    }

    @Override
    public boolean wantsJson() {
        return console.printsJson();
    }

    @Override
    public synchronized void finished(WorkbookSummary summary) {
        erase();
        done++;
        resumed += summary.resumed() ? 1 : 0;
        console.report(summary);
        if (isBatch && !terminal.isInteractive()) {
            String fate = switch (summary.exitStatus()) {
                case SOLVED -> "solved";
                case STOPPED -> "stopped";
                case NO_PLAN -> "no plan";
                case BAD_INPUT, FAULT -> "failed";
            };
            console.remark("[" + done + "/" + total + "] " + summary.input() + ": " + fate
                    + (summary.resumed() ? " earlier" : ""));
        } else if (!isBatch && summary.output() != null) {
            table(summary.lines());
            summary.lines().stream()
                    .filter(line -> summary.lines().size() <= MOST_SENTENCES || line.satisfaction() == null)
                    .forEach(line -> console.say(label(line) + ": " + line.sentence()));
            console.say("Saved " + summary.output());
        }
    }

    private void table(List<WorkbookSummary.Line> lines) {
        String format = "%-"
                + lines.stream()
                        .mapToInt(line -> Words.oneLine(label(line)).length())
                        .max()
                        .orElse(3) + "s  %-10s  %14s  %12s";
        console.say(String.format(Locale.ROOT, format, "Run", "Status", "Z", "Satisfaction"));
        lines.forEach(line -> console.say(String.format(
                        Locale.ROOT,
                        format,
                        Words.oneLine(label(line)),
                        line.status(),
                        line.z() == null ? "" : Rounded.of(line.z()),
                        line.satisfaction() == null ? "" : Rounded.share(line.satisfaction()))
                .stripTrailing()));
        console.say("");
    }

    private static String label(WorkbookSummary.Line line) {
        return line.scenario().isEmpty() ? line.run() : line.scenario() + ", " + line.run();
    }

    private synchronized void draw() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
        int filled = BAR * done / total;
        String line = Words.oneLine(step) + " (" + seconds + " s)";
        if (isBatch) {
            line = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + done + " of " + total;
            if (done > resumed) {
                line += ", about " + (1 + seconds * (total - done) / (done - resumed)) + " s left";
            }
        }
        if (!clock.isShutdown()) {
            overwrite(line.substring(Math.max(0, line.length() - LINE)));
            drawn = true;
        }
    }

    private void erase() {
        if (drawn) {
            overwrite("");
            drawn = false;
        }
    }

    private void overwrite(String line) {
        terminal.err().print("\r" + line + " ".repeat(LINE - line.length()) + "\r");
        terminal.err().flush();
    }

    @Override
    public synchronized void close() {
        clock.shutdown();
        erase();
    }
}
