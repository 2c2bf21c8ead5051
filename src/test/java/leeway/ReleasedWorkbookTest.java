package leeway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import leeway.result.Results;
import leeway.testing.Models;
import leeway.testing.Sheets;
import leeway.words.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A workbook that a release has solved must open whole in every later one. These files are never made again. */
class ReleasedWorkbookTest {
    @TempDir
    Path folder;

    private Outcome outcome;
    private Sheets before;
    private Sheets after;

    /** Blocks with a weight, a priority and a sweep, and its plan written in. */
    @Test
    void aWorkbookOfRelease110SolvesToTheSameAnswersAndKeepsItsSheets() {
        solveAgain("release-1.1.0.xlsx");

        assertThat(after.sheetNames()).contains("Sweeps");
        List.of("Model", "Plan", "Sweeps")
                .forEach(sheet -> assertThat(after.shown(sheet))
                        .isEqualTo(before.shown(sheet).replace("Leeway 1.1.0", "Leeway " + Release.VERSION)));
        assertThat(outcome.results().get(0).runs().get(0).z())
                .isCloseTo(before.cell("Plan!B14").getNumericCellValue(), within(1e-6));
    }

    @Test
    void aWorkbookOfFormat1SolvesToTheSameAnswersAndKeepsItsSheets() {
        solveAgain("format-1.xlsx");

        assertThat(outcome.results())
                .extracting(Results::scenario)
                .containsExactly(null, "Quiet year", "Busy year", "Dearer big trucks");

        assertThat(after.shown("Model")).isEqualTo(before.shown("Model"));
        assertThat(after.cell("Results!F8").getNumericCellValue()).isCloseTo(Models.FLEET_COST, within(0.01));
        assertThat(after.cell("Comparison!E7").getNumericCellValue())
                .isCloseTo(before.cell("Comparison!E7").getNumericCellValue(), within(0.01))
                .isGreaterThan(Models.FLEET_COST);
    }

    /** Blocks with a plan written in, and a dashboard that reads the results by a link and by a name. */
    @Test
    void aWorkbookOfRelease120SolvesToTheSameAnswersAndKeepsItsLinks() {
        solveAgain("release-1.2.0.xlsx");

        List.of("Model", "Plan", "Dashboard")
                .forEach(sheet -> assertThat(after.shown(sheet)).isEqualTo(before.shown(sheet)));
        assertThat(outcome.results().get(0).runs().get(0).z())
                .isCloseTo(before.cell("Dashboard!A1").getNumericCellValue(), within(1e-6));
    }

    /** Blocks with uncertain lines, a show line and alternatives, and the plan for a Confidence written in. */
    @Test
    void aWorkbookOfRelease130SolvesToTheSameAnswersAndKeepsItsSheets() {
        solveAgain("release-1.3.0.xlsx");

        assertThat(after.sheetNames()).contains("Chances", "Alternatives");
        assertThat(after.shown("Model")).isEqualTo(before.shown("Model"));
        assertThat(outcome.results().get(0).runs().get(2).chance().holds()).isGreaterThanOrEqualTo(0.9);
        assertThat(after.cell("Plan!B12").getNumericCellValue())
                .isCloseTo(before.cell("Plan!B12").getNumericCellValue(), withinPercentage(1));
    }

    /** It must give no warning, and keep every sheet in its place. */
    private void solveAgain(String name) {
        Path stored = Path.of("src/test/resources", name);
        outcome = Leeway.solve(stored, Options.DEFAULTS.withOutput(folder.resolve("again.xlsx")));
        before = Sheets.open(stored);
        after = Sheets.open(outcome.output());
        assertThat(outcome.warnings()).isEmpty();
        assertThat(after.sheetNames()).startsWith(before.sheetNames().toArray(String[]::new));
    }
}
