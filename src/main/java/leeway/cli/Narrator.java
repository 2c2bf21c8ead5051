package leeway.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import leeway.batch.Batch;
import leeway.batch.Digest;
import leeway.batch.Verdict;
import leeway.words.Words;

/** Prints each workbook as it is finished and, on a terminal, one line of progress that is redrawn in between. */
final class Narrator implements Batch.Listener, AutoCloseable {
    private static final long REDRAW_MILLISECONDS = 500;
    private static final int BAR = 20;
    private static final int LINE = 78;
    /** Beyond this, the sentences would push the table off the screen. */
    private static final int MOST_SENTENCES = 4;

    private final Terminal terminal;
    private final Voice voice;
    private final int total;
    private final boolean isBatch;
    private final long began = System.nanoTime();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private String step = "";
    private int done;
    private int resumed;
    private boolean drawn;

    @SuppressWarnings("FutureReturnValueIgnored")
    Narrator(Terminal terminal, Voice voice, int total, boolean isBatch) {
        this.terminal = terminal;
        this.voice = voice;
        this.total = total;
        this.isBatch = isBatch;
        if (terminal.isInteractive() && !voice.isQuiet()) {
            clock.scheduleAtFixedRate(this::draw, 2 * REDRAW_MILLISECONDS, REDRAW_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public synchronized void working(Path input, String now) {
        step = input.getFileName() + ": " + now;
    }

    @Override
    public synchronized void finished(Digest digest) {
        erase();
        done++;
        resumed += digest.resumed() ? 1 : 0;
        voice.report(digest);
        if (isBatch && !terminal.isInteractive()) {
            String fate =
                    digest.verdict().failed() ? "failed" : digest.verdict() == Verdict.SOLVED ? "solved" : "no plan";
            voice.remark("[" + done + "/" + total + "] " + digest.input() + ": " + fate
                    + (digest.resumed() ? " earlier" : ""));
        } else if (!isBatch && digest.output() != null) {
            table(digest.lines());
            digest.lines().stream()
                    .filter(line -> digest.lines().size() <= MOST_SENTENCES || line.satisfaction() == null)
                    .forEach(line -> voice.say(label(line) + ": " + line.sentence()));
            voice.say("Saved " + digest.output());
        }
    }

    private void table(List<Digest.Line> lines) {
        String format = "%-"
                + lines.stream()
                        .mapToInt(line -> Words.oneLine(label(line)).length())
                        .max()
                        .orElse(3) + "s  %-10s  %14s  %12s";
        voice.say(String.format(Locale.ROOT, format, "Run", "Status", "Z", "Satisfaction"));
        lines.forEach(line -> voice.say(String.format(
                        Locale.ROOT,
                        format,
                        Words.oneLine(label(line)),
                        line.status(),
                        line.z() == null ? "" : Words.number(line.z()),
                        line.satisfaction() == null ? "" : Words.percent(line.satisfaction()))
                .stripTrailing()));
        voice.say("");
    }

    private static String label(Digest.Line line) {
        return line.scenario().isEmpty() ? line.run() : line.scenario() + ", " + line.run();
    }

    private synchronized void draw() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
        int filled = BAR * done / total;
        String line = !isBatch
                ? Words.oneLine(step) + " (" + seconds + " s)"
                : "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + done + " of " + total
                        + (done > resumed
                                ? ", about " + (1 + seconds * (total - done) / (done - resumed)) + " s left"
                                : "");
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
