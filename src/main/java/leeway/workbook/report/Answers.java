package leeway.workbook.report;

import java.util.List;
import leeway.numeric.Residual;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.RunWords;
import leeway.workbook.read.WritePlan;
import org.jspecify.annotations.Nullable;

/**
 * What a solved workbook is to show.
 *
 * @param cases the unchanged model, and then the scenarios
 * @param written the run whose plan goes into the variables' own cells, if any does
 */
public record Answers(
        List<Results> cases, WritePlan asked, @Nullable Run written) {
    public Results base() {
        return cases.get(0);
    }

    /** The first run that has a plan, or else the first. */
    Run first() {
        return WritePlan.YES.among(base().runs()).orElse(base().runs().get(0));
    }

    /** With nothing soft, the runs come to one plan, and the Results sheet shows just that and any for a Confidence. */
    List<Run> shownRuns() {
        Run usual = featured().safety() == null ? featured() : base().runs().get(0);
        boolean areAlike = base().runs().stream()
                .filter(run -> run.safety() == null)
                .allMatch(run -> run.status() == usual.status()
                        && (run.z() == null || usual.z() == null || !Residual.differ(run.z(), usual.z())));
        if (!base().model().isCrisp() || !areAlike) {
            return base().runs();
        }
        return base().runs().stream()
                .filter(run -> run.safety() != null || RunWords.areAlike(run, usual))
                .toList();
    }

    /** The run that the Results sheet is about. */
    public Run featured() {
        return written == null ? first() : written;
    }
}
