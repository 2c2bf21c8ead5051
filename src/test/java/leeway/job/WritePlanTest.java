package leeway.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.model.Method;
import leeway.result.Results;
import leeway.result.Run;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritePlanTest {
    @TempDir
    private Path folder;

    private Path fleetWith(String settings) {
        return Sheets.model(Sheets.FLEET + "Value|0|0|0|0")
                .sheet("Settings", "Setting|Value\n" + settings)
                .save(folder.resolve("plan.xlsx"));
    }

    /** Small trucks are 6 + 6 times the level that is met. */
    @ParameterizedTest
    @CsvSource({
        "yes,8.568964,Max-min",
        "Max-Min,8.568964,Max-min",
        "0.5,9,Threshold 0.5",
        "Threshold 0.5,9,Threshold 0.5"
    })
    void theSettingChoosesTheRunAndResultsSaysWhich(String value, double small, String run) throws IOException {
        Path file = fleetWith("Write plan|" + value);
        byte[] original = Files.readAllBytes(file);
        Outcome outcome = Leeway.solve(file, Options.DEFAULTS);
        Sheets solved = Sheets.open(outcome.output());
        assertThat(solved.cell("B6").getNumericCellValue()).isCloseTo(small, within(1e-6));
        assertThat(solved.shown("Results"))
                .contains("The plan of " + run + " is written")
                .doesNotContain("Your plan");
        assertThat(solved.shown("Memberships")).doesNotContain("Your plan");
        assertThat(outcome.results().get(0).ownPlan().broken()).contains("Customers");
        assertThat(file).hasBinaryContent(original);
    }

    @Test
    void aPlanThatStaysFromAnEarlierSolveIsOwnedUpTo() {
        Path solved =
                Leeway.solve(fleetWith("Write plan|yes"), Options.DEFAULTS).output();
        Path again = Leeway.solve(solved, Options.DEFAULTS.withFirstPlanWritten(false))
                .output();
        assertThat(Sheets.open(solved).shown("Results")).doesNotContain("earlier solve");
        assertThat(Sheets.open(again).shown("Results")).contains("still hold the plan of an earlier solve");
    }

    @Test
    void theFlagWins() {
        Path solved = Leeway.solve(fleetWith("Write plan|yes"), Options.DEFAULTS.withFirstPlanWritten(false))
                .output();
        assertThat(Sheets.open(solved).cell("B6").getNumericCellValue()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.7", "perhaps", "0.4; 0.5", "2"})
    void aRunThatIsNotMadeIsRefusedByItsCell(String value) {
        assertThatThrownBy(() -> Leeway.solve(fleetWith("Write plan|" + value), Options.DEFAULTS))
                .hasMessageStartingWith("Settings!B2: ");
    }

    @Test
    void aRunThatAFlagTakesAwayIsOnlyAWarning() {
        Options threshold = Options.DEFAULTS.withSettings(settings -> settings.withMethod(Method.THRESHOLD));
        assertThat(Leeway.solve(fleetWith("Write plan|max-min"), threshold).warnings())
                .singleElement()
                .asString()
                .startsWith("Settings!B2: the plan is not written");
    }

    /** The annealer's last digits, and its choice among equal plans, depend on where it starts. */
    @ParameterizedTest
    @ValueSource(strings = {"depot-siting", "delivery-order", "weekly-production"})
    void solvingTheCopyAgainGivesTheVerySamePlans(String sample) {
        Options options = Options.DEFAULTS.withFirstPlanWritten(true).withOutput(folder.resolve("copy.xlsx"));
        Results first = Leeway.solve(Path.of("sample-workbooks", sample + ".xlsx"), options)
                .results()
                .get(0);
        for (int time = 0; time < 2; time++) {
            Outcome again = Leeway.solve(folder.resolve("copy.xlsx"), options);
            Results results = again.results().get(0);
            assertThat(again.warnings()).isEmpty();
            assertThat(results.runs())
                    .extracting(Run::plan)
                    .isEqualTo(first.runs().stream().map(Run::plan).toList());
            assertThat(results.ownPlan().plan().values())
                    .isEqualTo(first.runs().get(0).plan().values());
        }
    }

    @Test
    void leewaysOwnPlanIsNeverJudgedAsTheAnalystsEvenAfterASolveThatWroteNone() {
        Path copy = Leeway.solve(fleetWith("Write plan|yes"), Options.DEFAULTS).output();
        for (int time = 0; time < 2; time++) {
            Leeway.solve(copy, Options.DEFAULTS.withOutput(copy).withFirstPlanWritten(false));
            assertThat(Sheets.open(copy).shown("Results")).doesNotContain("Your plan");
        }
    }

    @Test
    void aPlanThatTheAnalystHasChangedIsJudgedAsTheirs() {
        Path copy = Leeway.solve(fleetWith("Write plan|yes"), Options.DEFAULTS).output();
        Sheets.open(copy).set("B6", "12").save(copy);
        assertThat(Sheets.open(Leeway.solve(copy, Options.DEFAULTS).output()).shown("Results"))
                .contains("Your plan|12|");
    }

    @Test
    void aFormulaThatWasFilledFromAVariablesCellKeepsWorking() throws IOException {
        Path file = Sheets.model("Name|Relation|Cells|Bound\nMake|decide|Plan!B1\nEnough|=|Plan!B1|7")
                .sheet("Plan", "1|=A1*2\n5|=A2*2")
                .save(folder.resolve("plan.xlsx"));
        Packages.edit(
                file,
                "xl/worksheets/sheet2.xml",
                xml -> xml.replace("<f>A1*2</f>", "<f t=\"shared\" ref=\"B1:B2\" si=\"0\">A1*2</f>")
                        .replace("<f>A2*2</f>", "<f t=\"shared\" si=\"0\"/>"));
        Sheets solved = Sheets.open(
                Leeway.solve(file, Options.DEFAULTS.withFirstPlanWritten(true)).output());
        assertThat(solved.shown("Plan")).isEqualTo("1|7\n5|10\n");
        assertThat(solved.cell("Plan!B2").getCellFormula()).isEqualTo("A2*2");
    }

    /** The least that may be sent is 180, at 2 each. */
    @Test
    void aCopyOfOnesOwnWorkbookIsFilledInAndShowsTheAnswerInItsOwnFormulas() {
        Path own = Sheets.model("About us")
                .sheet("Settings", "Colour|blue")
                .sheet("Plan", "Send|0\nCost|=B1*2")
                .save(folder.resolve("own.xlsx"));
        Path copy = StartJob.run(own, null, folder.resolve("copy.xlsx")).output();
        Sheets typed = Sheets.open(copy);
        assertThat(typed.sheetNames())
                .containsExactly(
                        "Model", "Settings", "Plan", "Model (Leeway)", "Settings (Leeway)", "Scenarios", "Help");
        List.of("A4 Send", "B4 decide", "C4 Plan!B1", "F4 180", "A5 Cost", "B5 min", "C5 Plan!B2")
                .forEach(entry -> typed.set("'Model (Leeway)'!" + entry.split(" ")[0], entry.split(" ")[1]));
        Outcome outcome = Leeway.solve(typed.save(copy), Options.DEFAULTS);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(Sheets.open(outcome.output()).cell("Plan!B2").getNumericCellValue())
                .isEqualTo(360);
        assertThatThrownBy(() -> StartJob.run(own, null, copy)).hasMessageContaining("exists already");
    }
}
