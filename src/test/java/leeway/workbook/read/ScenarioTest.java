package leeway.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.model.Row;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    @Test
    void aScenarioReadsAgainOnlyTheRowsThatItsChangesReach() {
        List<Reading.Case> cases = Sheets.fleet()
                .sheet("Data", "700|90")
                .set("G4", "=2*Data!A1")
                .set("G3", "=2*Data!B1")
                .sheet("Scenarios", "Scenario|Data!A1|Model!C5\nBusy|710\nMixed||3")
                .read()
                .reading()
                .cases();
        List<Row> base = cases.get(0).model().rows();

        assertThat(cases.get(1).model().rows().get(1)).isSameAs(base.get(1));
        assertThat(cases.get(1).model().rows().get(2).bound().low()).isEqualTo(1420);
        assertThat(cases.get(2).model().rows().get(2)).isSameAs(base.get(2));
        assertThat(cases.get(2).model().rows().get(3).leftSide().termCount()).isEqualTo(2);
    }

    private static Sheets fleet(String scenarios) {
        return Sheets.fleet()
                .sheet("My data", "700|1")
                .name("Price", -1, "'My data'!$B$1")
                .set("G4", "=2*'My data'!A1")
                .set("B2", "=41400*Price")
                .sheet("Scenarios", scenarios);
    }

    @Test
    void aChangeFlowsThroughTheFormulasAndABlankKeepsTheValue() {
        List<Reading.Case> cases = fleet("Scenario|quantity / bound|My data!A1|Price\nBusy||750\nDear|190||2")
                .read()
                .reading()
                .cases();
        assertThat(cases)
                .extracting(
                        Reading.Case::scenario,
                        asked -> asked.model().rows().get(1).bound().low(),
                        asked -> asked.model().rows().get(2).bound().low(),
                        asked -> asked.model()
                                .rows()
                                .get(0)
                                .leftSide()
                                .coefficient(0)
                                .centre())
                .containsExactly(
                        tuple(null, 180.0, 1400.0, 41_400.0),
                        tuple("Busy", 180.0, 1500.0, 41_400.0),
                        tuple("Dear", 190.0, 1400.0, 82_800.0));
    }

    @ParameterizedTest
    @CsvSource({"Clients / Bound,1,B1", "Nowhere!A1,1,B1", "Customers / Deviation,-1,B2", "Price,dear,B2"})
    void aBadHeadingOrValueNamesItsCell(String heading, String value, String cell) {
        assertThat(fleet("Scenario|" + heading + "\nA|" + value).errors())
                .singleElement()
                .asString()
                .startsWith("Scenarios!" + cell + ": ");
    }

    @Test
    void aModelWithNoRowsIsAnErrorWithScenariosToo() {
        assertThat(Sheets.model("Name|x|Relation")
                        .sheet("Scenarios", "Scenario\nA")
                        .errors())
                .singleElement()
                .asString()
                .contains("no rows");
    }

    @Test
    void theComparisonShowsAScenarioWithNoPlanAmongTheOthers(@TempDir Path folder) {
        Outcome outcome = Leeway.solve(
                fleet("Scenario|My data!A1\nImpossible|7000").save(folder.resolve("plan.xlsx")), Options.DEFAULTS);
        Sheets solved = Sheets.open(outcome.output());
        assertThat(outcome.everyRunHasPlan()).isFalse();
        assertThat(solved.shown("Comparison"))
                .contains(
                        "Scenario|Unchanged|Impossible",
                        "Status|optimal|infeasible",
                        "Z (Cost)|3,985,920|",
                        "Impossible: There is no plan. Cost and Customers cannot hold together, given the Minimum of x2, x3 and x4.");
        assertThat(solved.shown("My data")).isEqualTo("700|1\n");
    }
}
