package leeway.workbook.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.testing.Sheets;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsPageTest {
    @TempDir
    private Path folder;

    private Sheets solved(Sheets workbook) {
        return Sheets.open(Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS)
                .output());
    }

    private Sheets sample(String name) {
        return Sheets.open(Leeway.solve(
                        Path.of("sample-workbooks", name + ".xlsx"),
                        Options.DEFAULTS.withOutput(folder.resolve("out.xlsx")))
                .output());
    }

    @Test
    void theWeeksAreInTheAnalystsTableAndNamedInPlainWords() {
        Sheets solved = sample("weekly-production");
        assertThat(solved.cell("Plan!B14").getNumericCellValue()).isCloseTo(530.87, within(0.005));
        assertThat(solved.shown("Results"))
                .contains(
                        "held back most by Hours (Week 4, Week 5 and Week 6).",
                        "to each limit on Hours would",
                        "Week 8|160|160",
                        "The other 11 are fully met.")
                .doesNotContain("Your plan");
        assertThat(solved.shown("Model"))
                .contains("decide each cell, none below 0", "at most Plan!F2:F9; off by 25 at a push");
    }

    /** x is fixed, so each sentence is plain arithmetic. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "1399.4#>=|1400|100#1,399.4 of the 1,400 wanted, 0.6 short",
                "1450#>=|1400|100#1,450 against the 1,400 wanted, 50 to spare",
                "166#<=|160|20#166 against the 160 allowed, 6 over",
                "160#<=|160|20#160, the most allowed",
                "12#>=|12|6#12, just as wanted",
                "12#>=|12|#12, the least that will do",
                "5#>=|0|#5 against a minimum of 0, 5 to spare",
                "100#=|90..110|5#100, within the 90 to 110 wanted",
                "88#=|90..110|5#88 against the 90 to 110 wanted, 2 short",
                "0.055#>=|6.5%|2%#5.50% of the 6.50% wanted, 1 point short"
            })
    void aLimitIsSaidInItsOwnUnits(String value, String row, String sentence) {
        String model = "Name|x|Relation|Bound|Deviation\nRow|1|" + row + "\nMinimum|" + value + "\nMaximum|" + value;
        assertThat(solved(Sheets.model(model)).shown("Results")).contains("|" + sentence + "\n");
    }

    /** With 2 x <= 9 the best is 4, and it takes 2 x <= 10 to make it 5. The soft row allows 5 y up to 25 at threshold 0.5, and 30 after the step. */
    @Test
    void aWholeNumberModelGetsOnlyStepsThatWereTriedAndHelp() {
        Sheets workbook = Sheets.model(
                        "Name|x|y|Relation|Bound|Deviation\nProfit|3|7|max|100|100\nWood|2||<=|9\nHours||5|<=|20|10\nType|integer|integer")
                .sheet("Settings", "Setting|Value\nMethod|threshold");
        assertThat(solved(workbook).shown("Results"))
                .contains("Raising the limit on Hours from 20 to 25 would lift Profit from 47 to 54.")
                .contains("Raising the limit on Wood from 9 to 10 would lift Profit from 47 to 50.");
    }

    @Test
    void aLargeModelShowsItsWorstRowsAndLinksToTheRest() {
        StringBuilder plan = new StringBuilder();
        IntStream.rangeClosed(1, 200)
                .forEach(shop -> plan.append("Shop " + shop + "|0|" + (shop == 150 ? 18 : 10) + "\n"));
        Sheets solved = solved(Sheets.model(
                        "Name|Relation|Cells|Bound|Deviation|Maximum\nSend|decide|Plan!B1:B200|||10\nOrders|>=|Plan!B1:B200|Plan!C1:C200|10")
                .sheet("Plan", plan.toString()));
        assertThat(solved.shown("Results").lines())
                .hasSizeLessThan(30)
                .contains("Orders: Shop 150|20%|10 of the 18 wanted, 8 short");
        assertThat(solved.workbook().getSheet("Results").getHyperlinkList())
                .extracting(link -> link.getAddress())
                .contains("Figures!$A$14", "Memberships!$A$1");
        assertThat(solved.shown("Figures")).contains("Send: Shop 200|10");
    }

    @Test
    void theFleetsEqualBarsGiveWayToItsTradeOff() {
        XSSFSheet results = (XSSFSheet) solved(Sheets.fleet()).workbook().getSheet("Results");
        assertThat(results.getDrawingPatriarch().getCharts())
                .singleElement()
                .satisfies(chart -> assertThat(chart.getCTChart().xmlText()).contains("'Trade-off'!$B$5"));
    }

    @Test
    void aStaleWorkbookGetsOneWarningOnThePageAndEveryOneInTheOutcome() {
        Sheets workbook = Sheets.fleet().sheet("Data", "").set("G4", "=1400+0*SUM(Data!A1:A99)");
        IntStream.rangeClosed(1, 99).forEach(row -> workbook.saved("Data!A" + row, row + "+1", -row));
        Outcome outcome = Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS);
        assertThat(outcome.warnings()).hasSize(99);
        assertThat(Sheets.open(outcome.output()).shown("Results"))
                .contains("See 1 warning below.", "99 cells have such a warning")
                .containsOnlyOnce("was saved showing");
    }

    /** Each cell goes to its own ceiling: the least of its row's and its column's. */
    @Test
    void aColumnAndARowPairWithAGridEvenASquareOne() {
        Sheets workbook = Sheets.model(
                        "Name|Relation|Cells|Bound|Maximum\nShip|decide|Plan!B2:C3||Plan!D2:D3\nAll|max|Plan!B6\nDoor|<=|Plan!B2:C3|Plan!B4:C4")
                .sheet("Plan", "|Ash|Elm|Most\nNorth|0|0|5\nSouth|0|0|9\nDoor|7|3\n\nAll|=SUM(B2:C3)");
        assertThat(solved(workbook).shown("Results")).contains("Ship|Ash|Elm\nNorth|5|3\nSouth|7|3\n");
        assertThat(workbook.set("D4", "Plan!A4:C4").errors())
                .singleElement()
                .asString()
                .contains("Model!D4", "a column of 2 cells or a row of 2");
    }

    @Test
    void aGoalThatWasOnlySearchedForIsNotCalledTheBestPossible() {
        Sheets workbook = Sheets.model("Name|x|Relation|Bound\nProfit|3|max\nWood|2|<=|9\nType|integer")
                .sheet("Settings", "Setting|Value\nEngine|anneal");
        assertThat(solved(workbook).shown("Results"))
                .contains("12, the best found")
                .doesNotContain("best possible");
    }

    /** The derived goals move along, so the satisfaction gains only 0.0136 points. */
    @Test
    void aStepUnderADerivedGoalIsToldInZ() {
        assertThat(sample("several-goals").shown("Results"))
                .contains("from 1,000 to 980 would cut Cost from")
                .doesNotContain("points");
    }

    @Test
    void aWholeColumnOfAGridIsNamedByItsHeading() {
        Sheets workbook = Sheets.model(
                        "Name|Relation|Cells|Bound|Deviation\nBake|decide|P!B2:C3\nSales|max|P!B6|100|100\nShelf|<=|P!B2:C3|P!B4:C4|5")
                .sheet("P", "|North|South\nBread|0|0\nRolls|0|0\nRoom|10|10\n\nSales|=SUM(C2:C3)");
        Sheets solved = solved(workbook);
        assertThat(solved.shown("Results"))
                .contains("held back most by Sales and Shelf (South)", "Adding 10% to each limit on Shelf");
        assertThat(solved.shown("Sensitivity")).contains("Shelf (Bread, South and Rolls, South)|");
    }

    @Test
    void aStrayTextOfAnotherTableIsNoLabel() {
        Sheets workbook = Sheets.model("Name|Relation|Cells|Maximum\nStaff|decide|P!C1:C8|1\nAll|max|P!E1")
                .sheet("P", "||||=SUM(C1:C8)\nTotal");
        assertThat(solved(workbook).shown("Results")).contains("row 2|1").doesNotContain("Total");
    }
}
