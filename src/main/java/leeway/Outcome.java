package leeway;

import java.nio.file.Path;
import java.util.List;
import leeway.result.Results;

/**
 * A workbook that has been solved and saved.
 *
 * @param results for the unchanged model, and then for each scenario
 */
public record Outcome(Path output, List<Results> results, List<String> warnings) {
    public boolean everyRunHasPlan() {
        return results.stream().allMatch(Results::everyRunHasPlan);
    }
}
