package leeway.batch;

import java.io.File;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.sheet.Content;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.words.Words;
import leeway.workbook.report.SummaryPage;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.Privacy;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;

/** The table of a whole batch, as a workbook or as CSV. */
public final class BatchSummary {
    static final String USUAL_STEM = "leeway-summary";

    private static final List<String> HEADINGS = List.of(
            "Workbook", "Scenario", "Run", "Status", "Z", "Satisfaction", "Tightest row", "Error", "Solved file");

    private BatchSummary() {}

    /** Where the summary goes when it is not named. */
    public static SaveTarget usualPlace(Path folder, Consumer<String> warn) {
        return SaveTarget.sparing(folder.resolve(USUAL_STEM + FileFormat.XLSX.extension()), null, warn);
    }

    public static boolean isCsv(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    /** As in "2 solved, 0 with no plan, 1 failed." */
    public static String tally(List<WorkbookSummary> summaries) {
        List<ExitStatus> fates =
                summaries.stream().map(WorkbookSummary::exitStatus).toList();
        long resumed = summaries.stream().filter(WorkbookSummary::resumed).count();
        int stopped = Collections.frequency(fates, ExitStatus.STOPPED);
        String tally = Collections.frequency(fates, ExitStatus.SOLVED) + " solved, "
                + Collections.frequency(fates, ExitStatus.NO_PLAN) + " with no plan, "
                + fates.stream().filter(ExitStatus::failed).count() + " failed"
                + (stopped == 0 ? "" : ", " + stopped + " stopped");
        return resumed == 0 ? tally + "." : tally + " (" + resumed + " unchanged and not solved again).";
    }

    /** Returns where it was saved. */
    public static Path write(SaveTarget target, List<WorkbookSummary> summaries) {
        Path file = target.path();
        List<List<Entry>> rows =
                summaries.stream().flatMap(summary -> rows(summary, file)).toList();
        return SafeSave.write(
                target,
                isCsv(file)
                        ? csv(rows).getBytes(StandardCharsets.UTF_8)
                        : SummaryPage.workbook(tally(summaries), HEADINGS, rows),
                Privacy.mostPrivate(
                        summaries.stream().map(WorkbookSummary::input).toList()),
                Disk.SYSTEM);
    }

    private static Stream<List<Entry>> rows(WorkbookSummary summary, Path summaryFile) {
        String error = summary.errors().stream().limit(3).collect(Collectors.joining(" "))
                + (summary.errors().size() > 3
                        ? " There are " + (summary.errors().size() - 3) + " more."
                        : "");
        List<WorkbookSummary.Line> lines = summary.lines().isEmpty()
                ? List.of(new WorkbookSummary.Line("", "", "failed", null, null, "", ""))
                : summary.lines();
        return lines.stream()
                .map(line -> List.of(
                        Entry.text(summary.input().toString()),
                        Entry.text(line.scenario()),
                        Entry.text(line.run()),
                        Entry.text(line.status()).as(line.satisfaction() == null ? Look.ALERT : Look.BODY),
                        Entry.number(line.z()),
                        Entry.percent(line.satisfaction()),
                        Entry.text(line.tightestRow()),
                        Entry.text(error),
                        Entry.text(summary.output() == null ? "" : pathFrom(summaryFile, summary.output()))));
    }

    /** Relative where it can be, so that the links survive a move of the whole folder. */
    private static String pathFrom(Path summaryFile, Path output) {
        Path folder = summaryFile.toAbsolutePath().normalize().resolveSibling("");
        Path target = output.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** The byte order mark tells Excel that it is UTF-8. */
    private static String csv(List<List<Entry>> rows) {
        return rows.stream()
                .map(row ->
                        row.stream().map(entry -> field(entry.content())).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining("", "\uFEFF" + String.join(",", HEADINGS) + "\r\n", ""));
    }

    /** Where Excel splits at semicolons, text after one starts a cell too, so it is defused as well. */
    private static String field(Content content) {
        if (content instanceof Content.Text text) {
            return "\""
                    + Words.oneLine(text.text())
                            .replaceAll("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])", "$1'")
                            .replace("\"", "\"\"") + "\"";
        }
        return content instanceof Content.Numeric number
                ? BigDecimal.valueOf(number.value()).toPlainString()
                : "";
    }
}
