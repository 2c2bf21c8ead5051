package leeway.workbook.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import leeway.model.Method;
import leeway.model.Settings;
import leeway.result.Advice;
import leeway.result.Price;
import leeway.result.Run;
import leeway.study.Study;
import leeway.testing.Sheets;
import leeway.workbook.read.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What analysts' own tables hold, which must be read as they mean it or else be named. */
class OrdinarySheetsTest {
    private static final String PLAN = """
            Month|Make|Old|Cost
            Jan|0|50|1
            Feb|0|0|2
            Mar|0|50|3
            Total|=SUM(B2:B4)||=SUMPRODUCT(B2:B4,D2:D4)
            """;

    private static Sheets blocks(String lines) {
        return Sheets.model("Name|Relation|Cells|Bound|Deviation|Maximum\nMake|decide|Plan!B2:B4\nCost|min|Plan!D5\n"
                        + lines)
                .sheet("Plan", PLAN);
    }

    private static Run atOneHalf(Sheets sheets) {
        Reading.Case read = sheets.read().reading().base();
        return Study.solve(read.model(), read.source(), Settings.DEFAULTS.withMethod(Method.THRESHOLD), step -> {})
                .runs()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"9|1", "1 400,5|1", "$9|1", "12%|1", "007|0", "-|0", "none|0", "A4|0"})
    void aNumberTypedAsTextIsNamed(String text, int warnings) {
        assertThat(blocks("").set("Plan!D3", "'" + text).read().warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.startsWith("Plan!D3: ") && warning.contains("Plan!D5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Idle;=;Plan!B2:B4;Plan!B2:B4 | true
            Idle;<=;Plan!B2;=1.1*Plan!B2 | true
            Idle;<=;Plan!B2:B4;Plan!B5 | true
            Idle;=;=Plan!B5-SUM(Plan!B2:B4);0 | true
            Idle;>=;Plan!F1;=Plan!F1+0 | true
            Busy;>=;Plan!B2;=1.1*Plan!B2 | false
            Busy;<=;Plan!B2;=Plan!B5-10 | false
            Busy;<=;Plan!B2;Plan!B3 | false
            Busy;<=;Plan!B2:B4;Plan!B2 | false
            Idle;>=;Plan!B2;=Plan!B2+5 | true
            """)
    void aLineThatLimitsNothingIsNamed(String line, boolean idle) {
        assertThat(blocks(line.replace(';', '|')).set("Plan!F1", "=B2^2").read().warnings())
                .hasSize(idle ? 1 : 0)
                .allMatch(warning -> warning.startsWith("Model!A4: \"Idle\" cannot steer the plan"));
    }

    /** January and March may each move by 5, and February not at all: 55 at 1, and 45 at 3. */
    @Test
    void aPercentageOfZeroMakesThatMemberHardAndGivesItNoPrice() {
        Sheets sheets = blocks("Need|>=|Plan!B5|100\nClose|'=|Plan!B2:B4|Plan!C2:C4|20%");
        assertThat(sheets.read().warnings()).singleElement().asString().contains("Plan!C3", "Close: Feb", "hard");
        Run run = atOneHalf(sheets);
        assertThat(run.z()).isCloseTo(190, within(1e-6));
        assertThat(((Advice.Improve) run.advice()).prices())
                .extracting(Price::row)
                .contains("Need")
                .doesNotContain("Close: Feb");
    }

    /** March must give 99, and at this threshold may go a tenth past its Bound. */
    @Test
    void theOtherMembersAreMendedEvenWhereTheFirstIsZero() {
        Sheets sheets = blocks("Need|>=|Plan!B4|=99+0*Plan!B2\nClose|<=|Plan!B3:B4|Plan!C3:C4|20%")
                .set("Plan!C4", "80");
        assertThat(((Advice.Mend) atOneHalf(sheets).advice()).changes())
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.row()).isEqualTo("Close: Mar");
                    assertThat(change.newBound()).isEqualTo(90);
                });
    }

    @Test
    void aMaximumThatRepeatsAnEmptyCellIsZeroInBothLayouts() {
        Sheets columns =
                Sheets.model("Name|x|Relation\nCost|1|min\nMaximum|=Plan!H9").sheet("Plan", PLAN);
        for (Sheets sheets : List.of(columns, blocks("").set("F2", "=Plan!H9"))) {
            assertThat(sheets.readModel().variables().get(0).maximum()).isZero();
            assertThat(sheets.read().warnings()).singleElement().asString().contains("Plan!H9", "counts as 0");
        }
    }

    @Test
    void aMaximumThatNamesAnEmptyCellIsNoLimit() {
        Sheets sheets = blocks("").set("F2", "Plan!H9");
        assertThat(sheets.readModel().variables().get(0).maximum()).isInfinite();
        assertThat(sheets.read().warnings()).singleElement().asString().contains("Plan!H9", "no limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            |Mon||Tue|/|Early|Late|Early|Late # B3:E4 # Work: Ann, Mon Late
            |Mon|Mon|Tue|Tue/|Early|Late|Early|Late # B3:E4 # Work: Ann, Mon Late
            |Mon|||Tue/|Night|Early|Late|Early # C3:E4 # Work: Ann, Mon Late
            |Mon||Tue|/|1|2|1|2 # B3:E4 # Work: Ann, Mon 2
            |1||2|/|Early|Late|Early|Late # B3:E4 # Work: Ann, 1 Late
            |2025||2026|/|1|2|1|2 # B3:E4 # Work: Ann, 2025 2
            |Roster|||/|Mon|Tue|Wed|Thu # B3:E4 # Work: Ann, Tue
            |Mon|Tue|Wed|Thu/|hours|hours|hours|hours # B3:E4 # Work: Ann, Tue
            """)
    void headingsInTwoRowsAreJoinedWhereOneDoesNotTellThemApart(String headings, String cells, String second) {
        Sheets sheets = Sheets.model("Name|Relation|Cells\nWork|decide|Plan!" + cells + "\nAll|min|=SUM(Plan!B3:E4)")
                .sheet("Plan", headings.replace('/', '\n') + "\nAnn\nBob");
        assertThat(sheets.readModel().variables().get(1).name()).isEqualTo(second);
    }

    /** The codes in F and G, and the key in H1, are all text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUMIF(F2:F3,H1,B2:B3) | ''
            B2*VLOOKUP(H1,F2:F3,1,FALSE)/VALUE(H1) | ''
            SUMPRODUCT((F2:F3=H1)*B2:B3) | ''
            SUMPRODUCT((F2:F3=101)*B2:B3)+B2 | Plan!F2 Plan!F3
            B2*SUMIF(F2:F3,H1,G2:G3) | Plan!G2
            SUMPRODUCT(G2:G3,B2:B3)+B2 | Plan!G2 Plan!G3
            """)
    void textThatIsOnlyLookedUpIsNotNamed(String formula, String named) {
        Sheets sheets = blocks("Use|<=|Plan!J1|5")
                .set("Plan!F2", "'101")
                .set("Plan!F3", "'102")
                .set("Plan!H1", "'101")
                .set("Plan!G2", "'7")
                .set("Plan!G3", "'8")
                .set("Plan!J1", "=" + formula);
        assertThat(sheets.read().warnings().stream()
                        .map(warning -> warning.split(":")[0])
                        .collect(Collectors.joining(" ")))
                .isEqualTo(named);
    }
}
