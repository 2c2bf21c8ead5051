package leeway.workbook.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.formula.Calculator;
import leeway.formula.Dependents;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.result.Results;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Findings;
import leeway.testing.Sheets;
import leeway.words.BlockWords;
import leeway.workbook.template.BlocksTemplate;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    @TempDir
    private Path folder;

    /** North can send 10 and South 20. Ash wants 8 and Elm 12, so the cheapest plan costs 8 + 2 × 2 + 10 × 3 = 42. */
    private static Sheets shipping() {
        return Sheets.model("""
                Name|Relation|Cells|Bound|Deviation|Minimum|Maximum|Type|Weight
                Ship|decide|Plan!B2:C3
                Freight|min|Plan!B6
                Supply|<=|Plan!D2:D3|Plan!E2:E3
                Demand|>=|Plan!B4:C4|Plan!B5:C5
                """).sheet("Plan", """
                |Ash|Elm|Sent|Stock
                North|||=SUM(B2:C2)|10
                South|||=SUM(B3:C3)|20
                Got|=B2+B3|=C2+C3
                Wanted|8|12
                Freight|=B2+2*C2+5*B3+3*C3
                """);
    }

    private Outcome solved(Sheets workbook) {
        return Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS.withPlanWritten(0.5));
    }

    @Test
    void membersAreNamedAndTheResultsKeepTheirShape() {
        Outcome outcome = solved(shipping());
        Results results = outcome.results().get(0);
        assertThat(results.model().variables())
                .extracting(Variable::name)
                .containsExactly("Ship: North, Ash", "Ship: North, Elm", "Ship: South, Ash", "Ship: South, Elm");
        assertThat(results.model().rows())
                .extracting(Row::name)
                .containsExactly("Freight", "Supply: North", "Supply: South", "Demand: Ash", "Demand: Elm");
        assertThat(results.runs().get(1).z()).isCloseTo(42, within(1e-9));
        Sheets solved = Sheets.open(outcome.output());
        assertThat(solved.shown("Results")).contains("Ship|Ash|Elm\nNorth|8|2\nSouth|0|10");
        assertThat(solved.shown("Plan")).contains("Freight|42");
    }

    /** At 50%, each town takes a quarter less: 6 + 4 × 2 + 5 × 3. */
    @Test
    void aScenarioSoftensABlock() {
        Results soft = solved(shipping().sheet("Scenarios", "Scenario|Demand / Deviation\nSoft|'50%"))
                .results()
                .get(1);
        assertThat(soft.runs().get(1).z()).isCloseTo(29, within(1e-9));
        assertThat(BlockWords.summary(
                        soft,
                        soft.outline().rowBlocks().get(2),
                        soft.runs().get(1).plan()))
                .isEqualTo("Demand: 2 of 2 are short, the worst met to 50%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=Plan!E2:E3", "Stock", "Plan!G1:H1", " plan!$E$2:$E$3 "})
    void aRangeMayBeAFormulaANameOrLieTheOtherWay(String bound) {
        Model model = shipping()
                .name("Stock", -1, "Plan!$E$2:$E$3")
                .set("Plan!G1", "10")
                .set("Plan!H1", "20")
                .set("D4", bound)
                .set("I4", "Plan!B5:C5")
                .readModel();
        assertThat(model.rows().subList(1, 3))
                .extracting(row -> row.bound().high())
                .containsExactly(10.0, 20.0);
        assertThat(model.rows().subList(1, 3)).extracting(Row::weight).containsExactly(8.0, 12.0);
    }

    @Test
    void aWrittenPlanReachesOnlyWhatDependsOnItAndARefusalNamesTheRuns() {
        Sheets workbook = shipping().sheet("Other", "=A2+1|=B2*2\n=Plan!D3|5");
        Book book = workbook.book();
        assertThat(Dependents.of(Calculator.of(book, new Findings()), List.of(Address.parse("Plan", "B3"))))
                .extracting(Address::toString)
                .containsExactlyInAnyOrder("Plan!D3", "Plan!B4", "Plan!B6", "Other!A2", "Other!A1");
        assertThatThrownBy(() ->
                        Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS.withPlanWritten(0.7)))
                .hasMessageContaining("Choose max-min or 0.5.");
    }

    @Test
    void aBoundOfVariablesIsSubtracted() {
        Row row = shipping().set("D4", "Plan!B4:C4").readModel().rows().get(1);
        assertThat(row.leftSide().valueAt(new double[] {1, 20, 300, 4000})).isEqualTo(20 - 300);
        assertThat(row.bound().high()).isZero();
        assertThat(shipping().set("D4", "Plan!B4:C4").set("E4", "'10%").errors())
                .singleElement()
                .asString()
                .startsWith("Model!E4");
    }

    @ParameterizedTest
    @CsvSource({
        "D4,Plan!B2:C3,Model!D4,same shape",
        "G2,H12:I13,Model!G2,blank cells",
        "D4,D2:D3,Model!D4,own lines",
        "G2,=H12:I13,Model!G2,names no sheet",
        "C2,K2:L3,Model!C2,names no sheet",
        "C4,Plan!E2:E3,Model!C4,no variable",
        "C4,Nowhere!A1,Model!C4,Type a range",
        "D4,Plann!E2:E3,Model!D4,No such cells",
        "E2,5,Model!E2,cannot have a Deviation",
        "G4,5,Model!G4,cannot have a Maximum",
        "Plan!E3,lots,Plan!E3,Supply: South",
        "B4,,Model!B4,Enter min",
        "C4,Plan!A2:A3,Plan!A2,Make it a number"
    })
    void anErrorNamesItsCell(String cell, String typed, String named, String mend) {
        assertThat(shipping().set(cell, Objects.toString(typed, "")).errors())
                .first()
                .asString()
                .startsWith(named + ":")
                .contains(mend);
    }

    @Test
    void overlappingVariablesAndMergedEntriesAreRefused() {
        assertThat(shipping()
                        .set("A6", "More")
                        .set("B6", "decide")
                        .set("C6", "Plan!C3")
                        .errors())
                .singleElement()
                .asString()
                .contains("Model!C6", "overlap in Plan!C3");
        assertThat(shipping()
                        .set("E4", "2")
                        .with(book -> book.getSheet("Model").addMergedRegion(CellRangeAddress.valueOf("E4:E5")))
                        .errors())
                .singleElement()
                .asString()
                .contains("merged");
    }

    @Test
    void eachBlockOfAllDifferentIsAnOrderOfItsOwn() {
        Model model = shipping()
                .set("C2", "Plan!B2:C2")
                .set("H2", "all different")
                .set("A6", "More")
                .set("B6", "decide")
                .set("C6", "Plan!B3:C3")
                .set("H6", "all different")
                .readModel();
        assertThat(model.orderings()).containsExactly(List.of(0, 1), List.of(2, 3));
    }

    /** At 50% the towns take 140, 150 and 130. North has 220.5 and South 231: 140 × 12 + 49 × 17 + 101 × 15 + 130 × 11. */
    @Test
    void theTemplateSolvesAsItStands() throws IOException {
        Outcome outcome =
                Leeway.solve(Files.write(folder.resolve("new.xlsx"), BlocksTemplate.workbook()), Options.DEFAULTS);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.results().get(0).runs().get(1).z()).isCloseTo(5458, within(1e-6));
    }

    @Test
    void mergedCellsGiveTheirValueToEveryMember() {
        Model model = shipping()
                .set("Plan!E3", "")
                .with(book -> book.getSheet("Plan").addMergedRegion(CellRangeAddress.valueOf("E2:E3")))
                .readModel();

        assertThat(model.rows().subList(1, 3))
                .extracting(row -> row.bound().high())
                .containsExactly(10.0, 10.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"E4", "Plan!G1", "Plan!G2"})
    void aPercentageArrivesThroughReferences(String shownAsPercent) {
        Model model = shipping()
                .set("E4", "=Plan!G1")
                .set("Plan!G1", "=G2")
                .set("Plan!G2", "0.25")
                .format(shownAsPercent, "0%")
                .readModel();

        assertThat(model.rows().subList(1, 3))
                .extracting(row -> row.bound().deviation())
                .containsExactly(2.5, 5.0);
    }

    @Test
    void aNameThatTheVariablesChooseIsNotFixedAtItsStart() {
        Sheets workbook = shipping().name("Cap", -1, "IF(Plan!$B$2>5,Plan!$E$3,Plan!$E$2)");

        Row north = workbook.set("D4", "=Cap").readModel().rows().get(1);
        assertThat(north.leftSide().valueAt(new double[] {6, 0, 0, 0})).isEqualTo(6 - 20);
        assertThat(north.leftSide().valueAt(new double[] {4, 0, 0, 0})).isEqualTo(4 - 10);
        assertThat(workbook.set("D4", "Cap").errors())
                .singleElement()
                .asString()
                .contains("Model!D4", "type =Cap");
        assertThat(workbook.set("D4", "9").set("G2", "=Cap").errors())
                .singleElement()
                .asString()
                .startsWith("Model!G2");
    }

    @Test
    void anUncertainNumberThatAFormulaWouldPassOverIsNamed() {
        Sheets workbook = shipping().set("Plan!G2", "1 ± 0.5").set("Plan!H2", "2");

        assertThat(workbook.set("Plan!E2", "=G2").read().warnings()).isEmpty();
        assertThat(workbook.set("Plan!B6", "=SUMPRODUCT(B2:C2,G2:H2)").read().warnings())
                .singleElement()
                .asString()
                .contains("Plan!G2: ", "Plan!B6");
    }

    @Test
    void aFormulaAmongTheVariablesIsAStartingValue() {
        Outcome outcome = solved(shipping().set("Plan!B2", "=1+1").set("Plan!C2", "=1/0"));

        assertThat(outcome.results().get(0).model().variables())
                .extracting(Variable::start)
                .startsWith(2.0, (Double) null);
        assertThat(outcome.warnings()).singleElement().asString().contains("Plan!B2", "starting value");
        assertThat(Sheets.open(outcome.output()).shown("Plan")).contains("North|8|2|10");
    }

    @Test
    void tickBoxesAreOneAndZeroUnlessAFormulaAsksForTrue() {
        Sheets workbook = shipping().set("H2", "binary");
        workbook.cell("Plan!B2").setCellValue(true);
        workbook.cell("Plan!C2").setCellValue(false);

        assertThat(workbook.readModel().variables()).extracting(Variable::start).startsWith(1.0, 0.0);
        assertThat(workbook.set("Plan!B6", "=B3+SUMIF(B2:C2,TRUE,B5:C5)").errors())
                .singleElement()
                .asString()
                .contains("Plan!B6", "tick box");
        assertThat(workbook.set("Plan!B6", "=B3+IF(AND(B2=TRUE,C2=FALSE),5,0)").errors())
                .hasSize(1);
        assertThat(workbook.set("Plan!B6", "=SUM(B2:C2)*VLOOKUP(\"Wanted\",A5:C5,2,FALSE)+IF((B2>0)=TRUE,1,0)")
                        .errors())
                .isEmpty();
    }
}
