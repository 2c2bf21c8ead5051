package leeway.workbook.report;

import java.util.List;
import leeway.result.Results;
import leeway.result.Run;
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

    /** The run that the Results sheet is about. */
    public Run featured() {
        return written == null ? first() : written;
    }
}
