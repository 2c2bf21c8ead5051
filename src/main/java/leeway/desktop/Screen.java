package leeway.desktop;

import java.nio.file.Path;
import java.util.List;
import leeway.batch.WorkbookSummary;
import leeway.result.Results;
import leeway.result.Run;
import org.jspecify.annotations.Nullable;

/** What the window shows. */
sealed interface Screen {
    record Start() implements Screen {}

    /** A workbook that is watched, and has nothing to show yet. */
    record Waiting(Path file, String message) implements Screen {}

    record Locked(Path file, String message) implements Screen {}

    record Refused(Path file, List<String> errors, List<String> warnings) implements Screen {}

    /** {@code sheets} have a saved Solver model. */
    record Offer(Path file, List<String> sheets) implements Screen {}

    /**
     * The results of a workbook.
     *
     * @param shown the run whose plan is in view
     * @param chosen whether the slider chose that run
     * @param output null unless the solved copy holds this answer
     */
    record Answer(
            Path file,
            Results results,
            Run shown,
            boolean chosen,
            List<String> warnings,
            @Nullable Path output) implements Screen {}

    /** {@code summary} is null until the batch is done. */
    record Several(
            int total,
            List<WorkbookSummary> done,
            List<String> warnings,
            @Nullable Path summary) implements Screen {}
}
