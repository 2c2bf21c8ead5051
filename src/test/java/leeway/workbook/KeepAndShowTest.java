package leeway.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.result.Advice;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Shown;
import leeway.result.Step;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lines keep and show, a scenario for one member, and the sheets that answer questions. */
class KeepAndShowTest {
    private static final String HEADER = "Name|Relation|Cells|Bound|Deviation|Type\n";

    @TempDir
    private Path folder;

    /** January made 125, against a capacity of 100. Stock costs nothing, and March is the cheapest month. */
    private static Sheets months(String moreLines) {
        return Sheets.model(
                        HEADER + "Make|decide|P!B2:B4\nCost|min|P!B5\nCapacity|<=|P!B2:B4|100|20\nOrders|>=|P!B6|300\n"
                                + moreLines)
                .sheet(
                        "P",
                        "Month|Make|Price\nJan|125|3\nFeb|90|2\nMar|90|1\nCost|=SUMPRODUCT(B2:B4,C2:C4)\nAll|=SUM(B2:B4)\nVerdict|=IF(B4>100,\"=overtime\",\"normal\")")
                .sheet("Settings", "Setting|Value\nMethod|threshold");
    }

    /** The best within 10 is B and C, worth 11. With A, it is A alone, worth 8. */
    private static Sheets projects(String settings) {
        return Sheets.model(HEADER + "Fund|decide|P!B2:B5|||binary\nWorth|max|P!B6\nBudget|<=|P!B7|10")
                .sheet(
                        "P",
                        "Project|Fund|Worth|Cost\nA|0|8|7\nB|0|6|5\nC|0|5|5\nD|0|50|11\nWorth|=SUMPRODUCT(B2:B5,C2:C5)\nCost|=SUMPRODUCT(B2:B5,D2:D5)")
                .sheet("Settings", "Setting|Value\n" + settings);
    }

    private Outcome solved(Sheets workbook) {
        return Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS);
    }

    private static Run first(Outcome outcome, int scenario) {
        return outcome.results().get(scenario).runs().get(0);
    }

    @Test
    void aFrozenMonthStandsThoughItBrokeItsLimit() {
        Outcome outcome = solved(months("Past|keep|P!B2"));

        Run run = first(outcome, 0);
        assertThat(run.plan().values()).containsExactly(125.0, 65.0, 110.0);
        assertThat(run.satisfaction()).isCloseTo(0.5, within(1e-9));
        assertThat(run.plan().rows().get(1))
                .isEqualTo(new RowResult("Capacity: Jan", 125, 125, 125, 1.25, 0.0, false, true));
        assertThat(run.notes()).anyMatch(note -> note.contains("settled") && note.contains("Capacity: Jan"));
        assertThat(Sheets.open(outcome.output()).shown("Results")).contains("every other row that is not settled");
        assertThat(Sheets.open(outcome.output()).shown("What changed"))
                .contains("Make: Feb|90|65|-25", "Make: Mar|90|110|+20")
                .doesNotContain("Jan");
    }

    /** At threshold 0.5, each may move by 5% of 90. */
    @Test
    void aDeviationStaysNearAndAScenarioMayChangeWhatIsKept() {
        Outcome outcome =
                solved(months("Past|keep|P!B2\nNear|keep|P!B3:B4||'10%").sheet("Scenarios", "Scenario|P!B2\nLess|115"));

        assertThat(first(outcome, 0).z()).isCloseTo(375 + 2 * 85.5 + 89.5, within(1e-6));
        assertThat(first(outcome, 1).z()).isCloseTo(345 + 2 * 90.5 + 94.5, within(1e-6));
    }

    @Test
    void shownCellsFollowEachPlanAndTextStaysText() {
        Outcome outcome = solved(months("Total|show|P!B6\nVerdict|show|P!B7")
                .sheet("Scenarios", "Scenario|Capacity: Mar / Bound\nShort|80"));

        assertThat(first(outcome, 0).plan().shown()).extracting(Shown::text).containsExactly("300", "=overtime");
        assertThat(first(outcome, 1).plan().values()).containsExactly(100.0, 110.0, 90.0);
        Sheets solved = Sheets.open(outcome.output());
        assertThat(solved.shown("Results")).contains("Verdict|=overtime");
        assertThat(solved.shown("Comparison"))
                .contains("Verdict|=overtime|normal")
                .doesNotContain("Make: Feb");
    }

    @Test
    void aSheetWithAColumnForEachVariableKeepsAndShowsToo() {
        Run run = first(
                solved(
                        Sheets.model(
                                "Name|x|y|Relation|Bound|Deviation\nZ|1|2|max\nRoom|1|1|<=|10\nDone|1||keep\nRisk|5|7|show\nValue|4|0")),
                0);

        assertThat(run.plan().values()).containsExactly(4.0, 6.0);
        assertThat(run.plan().shown()).extracting(Shown::number).containsExactly(62.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Past|keep|P!B2|5 # Model!D6: "Past" keeps what its cells hold now
            Total|show|P!B6||5 # Model!E6: "Total" cannot have a Deviation
            """)
    void anEntryThatWouldBeIgnoredIsAnError(String line, String error) {
        assertThatThrownBy(() -> months(line).read()).hasMessageContaining(error);
    }

    @Test
    void aScenarioForcesOneProjectInThoughTheSheetHasNoSuchColumn() {
        Outcome outcome =
                solved(projects("Method|threshold").sheet("Scenarios", "Scenario|Fund: A / Minimum\nForced|1\nFree|0"));

        assertThat(outcome.results())
                .extracting(results -> results.runs().get(0).z())
                .containsExactly(11.0, 8.0, 11.0);
    }

    @Test
    void eachQuestionHasASheetAndOneLineOnTheFirstPage() {
        Sheets solved =
                Sheets.open(solved(projects("Alternatives|9\nWhy not|yes")).output());

        assertThat(solved.shown("Results"))
                .contains(
                        "The next best plan lowers Worth by 3.",
                        "has 4 alternatives, and there are no more.",
                        "tries 4 decisions the other way")
                .doesNotContain("Threshold 0.5");
        assertThat(solved.shown("Alternatives")).contains("Adds A, and drops B and C. That lowers Worth by 3.");
        assertThat(solved.shown("Why not"))
                .contains(
                        "Adding A lowers Worth by 3, and drops B and C.",
                        "Adding D leaves no plan. Budget cannot hold");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Alternatives|1001", "Alternatives|2.5", "Why not|maybe", "Front|1"})
    void aBadSettingNamesItsCell(String setting) {
        assertThatThrownBy(() -> projects(setting).read())
                .hasMessageContaining("Settings!B2")
                .hasMessageContaining("Enter ");
    }

    @Test
    void aFrozenTotalSettlesALimitOnThatTotal() {
        Run run = first(solved(months("Sold|keep|P!B6\nCap|<=|P!B6|302")), 0);

        assertThat(run.plan().values()).containsExactly(85.0, 110.0, 110.0);
        assertThat(run.notes()).anyMatch(note -> note.contains("settled") && note.contains("Cap."));
    }

    /** A tenth off 50 saves 0.9 of 5 at each of two prices, since the Deviation follows the Bound. */
    @Test
    void aMemberWithABoundOfZeroDoesNotCostItsLineTheStep() {
        Sheets workbook =
                months("Demand|>=|P!B2:B4|Q!A1:A3|'20%").sheet("Q", "50\n50\n0").set("D5", "0");

        Step step =
                ((Advice.Improve) first(solved(workbook), 0).advice()).steps().get(0);

        assertThat(step.row()).isEqualTo("Demand");
        assertThat(step.factor()).isEqualTo(0.9);
        assertThat(step.sequel().z()).isCloseTo((45 - 4.5) * (3 + 2), within(1e-6));
    }

    @Test
    void namesThatTheTableLooksUpAreShownUnasked() {
        Sheets route = Sheets.model(HEADER + "Visit|decide|P!B1:B2|||all different\nKm|min|P!B3")
                .sheet("P", "First|1|=INDEX(E1:E2,B1)||Ash\nSecond|2|=INDEX(E1:E2,B2)||Elm\nKm|=B1+5*B2");

        assertThat(first(solved(route), 0).plan().shown())
                .extracting(Shown::text)
                .containsExactly("Elm", "Ash");
    }

    @Test
    void aRosterThatIsTooWideForThePageIsListedRowByRow() {
        String days =
                IntStream.rangeClosed(1, 20).mapToObj(day -> "|Day " + day).collect(Collectors.joining());
        Sheets roster = Sheets.model(
                        HEADER + "Work|decide|P!B2:U3|||binary\nShifts|min|=SUM(P!B2:U3)\nAnn|>=|P!C2:D2|1")
                .sheet("P", "Who" + days + "\nAnn\nBob");

        assertThat(Sheets.open(solved(roster).output()).shown("Results"))
                .contains("Ann|Day 2 and Day 3", "Bob|nothing");
    }
}
