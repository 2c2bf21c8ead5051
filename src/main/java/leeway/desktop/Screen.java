package leeway.desktop;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import leeway.batch.WorkbookSummary;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** What the window shows. */
sealed interface Screen {
    record Start() implements Screen {}

    /** A workbook that is watched, and has nothing to show yet. */
    record Waiting(Path file, String message) implements Screen {}

    record Locked(Path file, String message) implements Screen {}

    record Refused(Path file, List<String> errors, List<String> warnings) implements Screen {}

    /** The workbook has been saved again, so what is on show is about an earlier state of it. */
    record Outdated() implements Screen {}

    /** A workbook with no model of Leeway's. {@code sheets} have a saved Solver model, and there may be none. */
    record Offer(Path file, List<String> sheets) implements Screen {}

    /**
     * The results of a workbook.
     *
     * @param cases the unchanged model, and then the scenarios
     * @param results the one of them that is in view
     * @param shown the run whose plan is in view
     * @param bySlider whether the slider chose that run
     * @param copy null unless these cases have been saved
     */
    record Answer(
            Path file,
            List<Results> cases,
            Results results,
            Run shown,
            boolean bySlider,
            List<String> warnings,
            @Nullable Copy copy)
            implements Screen {
        Answer viewing(Results newResults, Run run, boolean slid) {
            return new Answer(file, cases, newResults, run, slid, warnings, copy);
        }

        /** What has become of the plan in view. */
        String status() {
            if (copy == null) {
                return "The answer is not saved.";
            }
            String saved = copy.file().getFileName() + " at "
                    + copy.time().format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT));
            boolean inCopy = results.runs().stream().anyMatch(run -> RunWords.areAlike(run, shown));
            return inCopy ? "Saved " + saved + "." : "This plan is not in the solved copy unless you keep it.";
        }
    }

    /** A solved copy, and when it was saved. */
    record Copy(Path file, LocalTime time) {}

    /** {@code summary} is null until the batch is done. */
    record Several(
            int total,
            List<WorkbookSummary> done,
            List<String> warnings,
            @Nullable Path summary) implements Screen {}
}
