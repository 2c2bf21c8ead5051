package leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    private Path folder;

    private Path plan(Sheets workbook) {
        return workbook.save(folder.resolve("plan.xlsx"));
    }

    @Test
    void solvingPrintsATableAndTheOutputsName() {
        Session session = Session.of(plan(Sheets.fleet()));
        assertThat(session.exit()).isZero();
        assertThat(session.out())
                .containsPattern("Max-min +optimal +3,985,920 +42.8%")
                .contains("Saved " + folder.resolve("plan-solved.xlsx"));
        assertThat(session.err()).isEmpty();
        assertThat(Session.of("solve", plan(Sheets.fleet()), "--quiet")).isEqualTo(new Session(0, "", ""));
    }

    @Test
    void theJsonHasTheReleasedFieldsAndFlagsWinOverTheSheet() throws IOException {
        Session session = Session.of(
                plan(Sheets.fleet().set("A3", "<é>\"").sheet("Settings", "Setting|Value\nThresholds|0.9")),
                "--json",
                "--threshold",
                "0.43,0.6");
        assertThat(session.out()).hasLineCount(1);
        JsonNode json = session.json().get(0);
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "input",
                        "output",
                        "errors",
                        "warnings",
                        "runs",
                        "tradeOff",
                        "highestThreshold",
                        "tradeOffNote",
                        "derivedGoals",
                        "ownPlan");
        assertThat(json.at("/runs/0").fieldNames())
                .toIterable()
                .contains(
                        "scenario",
                        "method",
                        "threshold",
                        "status",
                        "engine",
                        "z",
                        "satisfaction",
                        "gap",
                        "seconds",
                        "variables",
                        "rows",
                        "conflict",
                        "zLow",
                        "zHigh",
                        "conflictLimits",
                        "changes",
                        "lowerThreshold",
                        "bottlenecks",
                        "prices",
                        "whyNoPrices",
                        "runaway",
                        "annealed",
                        "exact",
                        "cutShort",
                        "notes");
        assertThat(json.get("runs"))
                .extracting(run -> run.get("method").asText() + " " + run.get("threshold"))
                .containsExactly("max-min null", "threshold 0.43", "threshold 0.6");
        assertThat(json.at("/runs/0/variables/x1").asDouble()).isCloseTo(8.568964, within(1e-6));
        assertThat(json.at("/runs/0/rows/1/name").asText()).isEqualTo("<é>\"");
        assertThat(json.at("/tradeOff/0/z").asDouble()).isCloseTo(3_864_975, within(1e-6));
    }

    @Test
    void badInputIsExit2AndWritesNothing() throws IOException {
        Session session = Session.of(plan(Sheets.fleet().set("H4", "-100")), "--json");
        assertThat(session.exit()).isEqualTo(2);
        assertThat(session.err()).contains("Model!H4");
        assertThat(session.json().get(0).get("output").isNull()).isTrue();
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    @Test
    void noPlanIsExit3AndAnUnwritableOutputIsExit1() {
        assertThat(Session.of(plan(Sheets.model(Sheets.FLEET + "Yard|1|1|1|1|<=|80")))
                        .exit())
                .isEqualTo(3);
        assertThat(folder.resolve("plan-solved.xlsx")).exists();
        assertThat(Session.of(plan(Sheets.fleet()), "-o", folder.resolve("missing/out.xlsx"))
                        .exit())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--threshold 1.5,from 0 to 1",
        "--engine fast,auto",
        "--jobs 0,1 or more",
        "--in-place --out-dir x,just one",
        "--colour,Unknown option",
        "--engine exact --aggregation product,not linear",
        "--sheet Other,no sheet called",
        "--write-plan 0.5,no Value row"
    })
    void badUsageIsExit2WithTheMend(String flags, String words) {
        Session session = Session.of(Stream.concat(Stream.of(plan(Sheets.fleet())), Arrays.stream(flags.split(" ")))
                .toArray());
        assertThat(session.exit()).isEqualTo(2);
        assertThat(session.err()).contains(words);
    }

    @Test
    void checkSaysTheModelAndTheOwnPlanInWords() {
        assertThat(Session.of(
                                "check",
                                plan(Sheets.model(Sheets.FLEET + "Value|5|0|0|80")
                                        .set("B1", "a_x001B_[2J")))
                        .out())
                .contains(
                        "Customers: at least 1,400; down to 1,300 at a push",
                        "Customers is 1,360, met to 60%",
                        "Small trucks is 5, met to 0%, which breaks its limit")
                .doesNotContain("\u001B");
    }

    @Test
    void newWritesTheTemplateButNeverOverAFile() {
        Path file = folder.resolve("new.xlsx");
        assertThat(Session.of("new", file).exit()).isZero();
        assertThat(Sheets.open(file).sheetNames()).containsExactly("Model", "Settings", "Scenarios", "Help");
        assertThat(Session.of("new", file).exit()).isEqualTo(2);
    }

    @Test
    void helpAndVersion() {
        assertThat(Session.of("--help").out()).contains("Examples:", "--out-dir");
        assertThat(Session.of().out()).startsWith("Usage:");
        assertThat(Session.of("--version").out()).matches("Leeway \\d+\\.\\d+\\.\\d+\\s+");
    }

    @Test
    void explainSaysHowEachRunWouldBeSolved() {
        Path file =
                plan(Sheets.model("Name|x|Relation|Bound|Deviation|Formula\nZ||max|||=SIN(B4)\nCap|1|<=|3|1\nValue|0"));

        assertThat(Session.of("check", file, "--explain", "--finish-within", "30")
                        .out())
                .containsSubsequence(
                        "The derived goal of \"Z\":",
                        "It cannot be proven",
                        "annealing searches",
                        "Threshold 0.5:",
                        "The whole workbook has 30 seconds");
        assertThat(Session.of("check", plan(Sheets.fleet()), "--explain").out())
                .containsSubsequence("Max-min:", "The exact engine finds the best plan and proves it");
    }
}
