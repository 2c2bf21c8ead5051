package leeway.batch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import leeway.Outcome;
import leeway.result.Results;
import leeway.result.WorkbookException;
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
        Verdict verdict,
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

    static WorkbookSummary of(Path input, Outcome outcome, boolean withJson) {
        List<Line> lines = outcome.results().stream()
                .flatMap(results -> results.runs().stream()
                        .map(run -> new Line(
                                Objects.toString(results.scenario(), ""),
                                RunWords.label(run),
                                run.status().toString(),
                                run.z(),
                                run.satisfaction(),
                                Objects.toString(run.tightestRow(), ""),
                                RunWords.verdict(results, run))))
                .toList();
        return new WorkbookSummary(
                input,
                outcome.output(),
                outcome.everyRunHasPlan() ? Verdict.SOLVED : Verdict.NO_PLAN,
                List.of(),
                outcome.warnings(),
                lines,
                withJson ? JsonLine.of(input, outcome.output(), List.of(), outcome.warnings(), outcome.results()) : "",
                false);
    }

    /** For a command that solves nothing. */
    public static WorkbookSummary ofSuccess(
            Path input, @Nullable Path output, List<String> warnings, List<Results> cases) {
        return new WorkbookSummary(
                input,
                output,
                Verdict.SOLVED,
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
        Verdict verdict = switch (refusal.reason()) {
            case BAD_INPUT, PASSWORD -> Verdict.BAD_INPUT;
            case CANNOT_WRITE, OUT_OF_MEMORY -> Verdict.FAULT;
        };
        return new WorkbookSummary(
                input,
                null,
                verdict,
                refusal.errors(),
                refusal.warnings(),
                List.of(),
                JsonLine.of(input, null, refusal.errors(), refusal.warnings(), List.of()),
                false);
    }

    WorkbookSummary withoutJson() {
        return new WorkbookSummary(input, output, verdict, errors, warnings, lines, "", resumed);
    }
}
