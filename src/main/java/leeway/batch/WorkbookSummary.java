package leeway.batch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import leeway.job.WorkbookJob;
import leeway.result.Results;
import leeway.result.WorkbookException;
import leeway.words.ChanceWords;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a workbook once it is done. It is small, so that a batch of thousands fits in memory.
 *
 * @param output null if nothing was written
 * @param json its line of {@code --json} output; empty if nobody wants it
 * @param resumed whether it was solved by an earlier batch
 */
public record WorkbookSummary(
        Path input,
        @Nullable Path output,
        ExitStatus exitStatus,
        List<String> errors,
        List<String> warnings,
        List<Line> lines,
        String json,
        boolean resumed) {
    /** One run. Text that does not apply is empty. */
    public record Line(
            String scenario,
            String run,
            String status,
            @Nullable Double z,
            @Nullable Double satisfaction,
            String tightestRow,
            String sentence) {}

    static WorkbookSummary of(Path input, WorkbookJob.Saved saved, boolean withJson) {
        List<Line> lines = saved.cases().stream()
                .flatMap(results -> results.runs().stream()
                        .map(run -> new Line(
                                Objects.toString(results.scenario(), ""),
                                RunWords.label(run),
                                run.status().toString(),
                                run.z(),
                                run.satisfaction(),
                                Objects.toString(run.tightestRow(), ""),
                                ChanceWords.verdictWithChance(results, run))))
                .toList();
        return new WorkbookSummary(
                input,
                saved.output(),
                statusOf(saved),
                List.of(),
                saved.warnings(),
                lines,
                withJson ? JsonLine.of(input, saved.output(), List.of(), saved.warnings(), saved.cases()) : "",
                false);
    }

    private static ExitStatus statusOf(WorkbookJob.Saved saved) {
        if (saved.stopped()) {
            return ExitStatus.STOPPED;
        }
        return saved.cases().stream().allMatch(Results::everyRunHasPlan) ? ExitStatus.SOLVED : ExitStatus.NO_PLAN;
    }

    /** For a command that solves nothing. */
    public static WorkbookSummary ofSuccess(
            Path input, @Nullable Path output, List<String> warnings, List<Results> cases) {
        return new WorkbookSummary(
                input,
                output,
                ExitStatus.SOLVED,
                List.of(),
                warnings,
                List.of(),
                JsonLine.of(input, output, List.of(), warnings, cases),
                false);
    }

    /** Anything but a refusal is a fault of Leeway's own. */
    public static WorkbookSummary ofFailure(Path input, RuntimeException failure) {
        WorkbookException refusal = failure instanceof WorkbookException known
                ? known
                : new WorkbookException(
                        WorkbookException.Reason.CANNOT_WRITE,
                        "Leeway met a fault of its own, and changed nothing. Please report it with the workbook: "
                                + failure
                                + Arrays.stream(failure.getStackTrace())
                                        .limit(1)
                                        .map(place -> " in " + place.getFileName() + ":" + place.getLineNumber())
                                        .collect(Collectors.joining()));
        ExitStatus exitStatus = switch (refusal.reason()) {
            case BAD_INPUT, PASSWORD -> ExitStatus.BAD_INPUT;
            case CANNOT_WRITE, OUT_OF_MEMORY -> ExitStatus.FAULT;
        };
        return new WorkbookSummary(
                input,
                null,
                exitStatus,
                refusal.errors(),
                refusal.warnings(),
                List.of(),
                JsonLine.of(input, null, refusal.errors(), refusal.warnings(), List.of()),
                false);
    }

    WorkbookSummary withoutJson() {
        return new WorkbookSummary(input, output, exitStatus, errors, warnings, lines, "", resumed);
    }
}
