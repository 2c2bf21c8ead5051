package leeway.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import leeway.model.Model;
import leeway.model.Row;
import leeway.testing.Sheets;
import leeway.workbook.ModelWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A scenario means what the same edit by hand would. */
class ScenarioByHandTest {
    /** Each cell that may change, with what may be typed there. */
    private static final List<List<String>> EDITS = List.of(
            List.of("Plan!B3", "4", "=Plan!C3*2", "=Plan!D3+Plan!C2/100"),
            List.of("Plan!C3", "6", "=Plan!F1*10"),
            List.of("Plan!F1", "0.3", "=Plan!F2*2"),
            List.of("Plan!G1", "TRUE", "=Plan!C3>5"),
            List.of("Plan!E4", "90", "90 ± 5", "=Plan!E5+30"),
            List.of("Model!D4", "70", "=Plan!H4:H5", "Plan!H4:H5", "=Plan!E5"),
            List.of("Model!E4", "0.25", "=Plan!F2", "5%"),
            List.of("Model!F2", "12", "=Plan!B6:C6", "none"),
            List.of("Model!D5", "=Plan!B2*2", "9"));

    private static Sheets workshop() {
        Sheets workbook =
                Sheets.model("""
            Name|Relation|Cells|Bound|Deviation|Maximum
            Make|decide|Plan!B2:C2|||30
            Profit|max|Plan!D2
            Hours|<=|Plan!D4:D5|Plan!E4:E5|0.1
            Tables|<=|Plan!C2|25
            """).sheet("Plan", """
            |Chairs|Tables|||0.1
            Make|0|0|=SUMPRODUCT(B2:C2,B3:C3)*(1-F1)+IF(G1,B2,0)||0.2
            Price|3|5|2
            Saw|2|4|=SUMPRODUCT(B2:C2,B4:C4)|100|||80
            Paint|3|1|=SUMPRODUCT(B2:C2,B5:C5)|60|||75
            Most|8|14
            """).format("E4", "0%").format("Plan!F1", "0%");
        workbook.cell("Plan!G1").setCellValue(false);
        return workbook;
    }

    private static void type(Sheets workbook, String cell, String typed) {
        workbook.set(cell, typed);
        if (typed.equals("TRUE")) {
            workbook.cell(cell).setCellValue(true);
        }
    }

    /** All that a model is made of, with each left-hand side at one plan. */
    private static List<Object> meaning(Model model) {
        List<Object> parts = new ArrayList<>(model.variables());
        for (Row row : model.rows()) {
            parts.add(Arrays.asList(
                    row.name(), row.relation(), row.bound(), row.leftSide().valueAt(new double[] {7, 11})));
        }
        return parts;
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void aScenarioIsTheEditedWorkbook(int seed) {
        Random random = new Random(seed * 7919L);
        Sheets byHand = workshop();
        Sheets withScenario = workshop().sheet("Scenarios", "Scenario\nWhat if");
        char column = 'B';
        for (int k : random.ints(0, EDITS.size()).distinct().limit(3).toArray()) {
            List<String> edit = EDITS.get(k);
            String typed = edit.get(1 + random.nextInt(edit.size() - 1));
            type(byHand, edit.get(0), typed);
            withScenario.set("Scenarios!" + column + "1", edit.get(0));
            type(withScenario, "Scenarios!" + column++ + "2", typed);
        }

        List<Reading.Case> cases = withScenario.read().reading().cases();

        assertThat(meaning(cases.get(1).model())).isEqualTo(meaning(byHand.readModel()));
        assertThat(meaning(cases.get(0).model())).isEqualTo(meaning(workshop().readModel()));
    }

    @Test
    void aFormulaOfItsOwnCellStartsFromTheUnchangedValue() {
        ModelWorkbook workbook = workshop()
                .sheet("Scenarios", "Scenario|Plan!E4|Plan!E5|Plan!D3\nMore|=Plan!E4*Plan!D3|=Plan!E4+1|3")
                .read();
        Model changed = workbook.reading().cases().get(1).model();

        assertThat(workbook.warnings()).isEmpty();

        assertThat(changed.rows().subList(1, 3))
                .extracting(row -> row.bound().high())
                .containsExactly(300.0, 301.0);
    }

    @ParameterizedTest
    @CsvSource({
        "Plan!B2,5,is a variable",
        "Make / Relation,max,plays no part",
        "Plan!B6,1,plays no part",
        "Plan!D4,=Plan!D4*2,circular",
        "Plan!B3,4O,Type a number"
    })
    void aChangeThatWouldBeLostIsRefused(String heading, String value, String why) {
        assertThat(workshop()
                        .set("Plan!J1", "=ISNUMBER(B3)")
                        .sheet("Scenarios", "Scenario|" + heading + "\nA|" + value)
                        .errors())
                .singleElement()
                .asString()
                .startsWith("Scenarios!B2: ")
                .contains(why);
    }

    @Test
    void aDoubtfulChangeAmongSoundOnesIsWarnedOf() {
        assertThat(workshop()
                        .sheet("Scenarios", "Scenario|Plan!B6|Hours / Deviation\nA|1|15")
                        .read()
                        .warnings())
                .satisfiesExactlyInAnyOrder(
                        first -> assertThat(first).contains("Scenarios!B2", "plays no part"),
                        second -> assertThat(second).contains("Scenarios!C2", "1,500%"));
    }

    @Test
    void textIsTakenWhereTheFormulaAsksForIt() {
        Sheets workbook = workshop()
                .set("D5", "=IF(Plan!B6=\"none\",99,Plan!B6)")
                .sheet("Scenarios", "Scenario|Plan!B6\nFree|none");

        assertThat(workbook.read()
                        .reading()
                        .cases()
                        .get(1)
                        .model()
                        .rows()
                        .get(3)
                        .bound()
                        .high())
                .isEqualTo(99);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBlankCellThatShowsPercentagesTakesOne(boolean wholeColumn) {
        Sheets workbook = workshop().sheet("Scenarios", "Scenario|Tables / Deviation\nSoft|0.2");
        if (wholeColumn) {
            workbook.workbook()
                    .getSheet("Model")
                    .setDefaultColumnStyle(4, workbook.cell("E4").getCellStyle());
        } else {
            workbook.format("E5", "0%");
        }

        assertThat(tablesDeviationInTheScenario(workbook)).isEqualTo(5);
    }

    @Test
    void twiceAPercentageThatIsTextIsAPercentage() {
        Sheets workbook =
                workshop().set("E5", "10%").sheet("Scenarios", "Scenario|Tables / Deviation\nSofter|=Model!E5*2");

        assertThat(tablesDeviationInTheScenario(workbook)).isEqualTo(5);
    }

    @Test
    void aChangeThatMattersAtOnePointOfASweepIsNotIdle() {
        Sheets workbook = workshop()
                .set("D5", "=IF(Plan!D3>2,Plan!B6,9)")
                .sheet("Scenarios", "Scenario|Plan!D3|Plan!B6\nBoth|2..3 by 1|20");

        assertThat(workbook.read().warnings()).isEmpty();
    }

    private static double tablesDeviationInTheScenario(Sheets workbook) {
        Model model = workbook.read().reading().cases().get(1).model();
        return model.rows().get(3).bound().deviation();
    }
}
