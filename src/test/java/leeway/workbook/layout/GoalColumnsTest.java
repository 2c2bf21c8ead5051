package leeway.workbook.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Row;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Weight and Priority columns, uneven Deviations and uncertain Bounds, as they are typed. */
class GoalColumnsTest {
    @Test
    void theyAreRead() {
        List<Row> rows = Sheets.fleet()
                .set("I1", "Weight")
                .set("I3", "2.5")
                .set("J1", "priority")
                .set("J4", "1")
                .set("F3", "equals")
                .set("H3", "5; 10%")
                .set("G4", "1400 ± 10%")
                .readModel()
                .rows();

        assertThat(rows).extracting(Row::weight).containsExactly(1.0, 2.5, 1.0, 1.0);
        assertThat(rows).extracting(Row::priority).containsExactly(null, null, 1, null);
        assertThat(rows.get(1).bound()).isEqualTo(Bound.of(180, 0).withDeviations(5, 18));
        assertThat(rows.get(2).bound()).isEqualTo(Bound.about(Coefficient.triangle(1260, 1400, 1540), 100));
    }

    @ParameterizedTest
    @CsvSource({
        "Weight,I3,0,above 0",
        "Priority,I3,1.5,whole number",
        "Priorty,I3,1,Change it to Priority",
        "Notes,H3,5; 20,= row",
        "Notes,H3,=-5/+20,5; 20"
    })
    void aMistakeNamesItsMend(String heading, String cell, String typed, String mend) {
        assertThat(Sheets.fleet().set("I1", heading).set(cell, typed).errors())
                .singleElement()
                .asString()
                .contains(mend);
    }

    @ParameterizedTest
    @CsvSource({"Priority,High", "Weight,heavy", "Height,3", "Weight (kg),3"})
    void theAnalystsOwnColumnOnlyGetsAWarning(String heading, String entry) {
        assertThat(Sheets.fleet().set("I1", heading).set("I3", entry).read().warnings())
                .singleElement()
                .asString()
                .contains("is not read");
    }

    @Test
    void aPriorityColumnOfTextIsToldWhyItIsNotRead() {
        assertThat(Sheets.fleet().set("I1", "Priority").set("I3", "High").read().warnings())
                .singleElement()
                .asString()
                .contains("because it holds only text");
    }
}
