package leeway.workbook.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.Options;
import leeway.model.Method;
import leeway.model.Settings;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures that stand side by side must not mislead. */
class HonestPagesTest {
    /** Profit's goal runs from 1,000 to 1,200. With at most 105 of A, its top falls to 1,080. */
    private static final String WORKSHOP = """
            Name|A|B|Relation|Bound|Deviation
            Profit|10|2|max
            Hours|1|1|<=|100|20
            Sold|1||<=|200
            """;

    @TempDir
    private Path folder;

    private Path solved(Sheets sheets, Settings settings) {
        return Leeway.solve(sheets.save(folder.resolve("plan.xlsx")), Options.DEFAULTS.withSettings(unused -> settings))
                .output();
    }

    private Path withScenario(Sheets sheets, String sold) {
        return solved(
                sheets.sheet("Scenarios", "Scenario|Sold / Bound\nCapped|" + sold),
                Settings.DEFAULTS.withMethod(Method.MAX_MIN));
    }

    private static List<String> chartsOf(String sheet, Path file) throws IOException {
        return Packages.read(file).entrySet().stream()
                .filter(part -> part.getKey().startsWith("xl/charts/")
                        && part.getValue().contains(sheet + "!"))
                .map(Map.Entry::getValue)
                .toList();
    }

    @Test
    void aRestrictionThatLowersADerivedGoalIsNotChartedAsAGain() throws IOException {
        Path file = withScenario(Sheets.model(WORKSHOP), "105");
        assertThat(Sheets.open(file).shown("Comparison"))
                .contains("Satisfaction|50.0%|66.7%\nProfit is fully met at|1,200|1,080", "derived again");
        assertThat(chartsOf("Comparison", file))
                .singleElement()
                .asString()
                .contains("Max-min: Profit")
                .doesNotContain("Satisfaction");
    }

    @Test
    void norIsItInASweep() throws IOException {
        Path file = withScenario(Sheets.model(WORKSHOP), "105..125 by 10");
        assertThat(Sheets.open(file).shown("Sweeps")).contains("derived again");
        assertThat(chartsOf("Sweeps", file)).singleElement().asString().doesNotContain("Satisfaction");
    }

    @Test
    void aGoalThatStaysIsStillComparedBySatisfaction() throws IOException {
        Path file = withScenario(Sheets.model(WORKSHOP), "150");
        assertThat(Sheets.open(file).shown("Comparison")).doesNotContain("derived again");
        assertThat(chartsOf("Comparison", file)).singleElement().asString().contains("Max-min: Satisfaction");
    }

    /** Only the whole Deviation pays for P3. */
    @Test
    void aLongListHasWhatAnyRunUses() {
        StringBuilder projects = new StringBuilder("P1|100|100\nP2|110|108\nP3|200|120\n");
        IntStream.rangeClosed(4, 40).forEach(k -> projects.append("P" + k + "|1|500\n"));
        Sheets sheets = Sheets.model("""
                Name|Relation|Cells|Bound|Deviation|Type
                Fund|decide|Plan!D1:D40|||binary
                NPV|max|=SUMPRODUCT(Plan!B1:B40,Plan!D1:D40)|110|50
                Budget|<=|=SUMPRODUCT(Plan!C1:C40,Plan!D1:D40)|100|20
                """).sheet("Plan", projects.toString());
        assertThat(Sheets.open(solved(sheets, Settings.DEFAULTS.withThresholds(List.of(0.0))))
                        .shown("Results"))
                .contains("P1|1|0\nP3|0|1\n");
    }

    @Test
    void roomUnderATinyLimitIsShown() {
        Sheets sheets = Sheets.model("Name|x|Relation|Bound\nZ|1|max\nTrace|1E-14|<=|5E-14\nMaximum|2");
        assertThat(Sheets.open(solved(sheets, Settings.DEFAULTS)).shown("Results"))
                .contains("0.0000000000000200 of the 0.0000000000000500 allowed, 0.0000000000000300 to spare")
                .doesNotContain("At its limit");
    }
}
