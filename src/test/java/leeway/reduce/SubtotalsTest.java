package leeway.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import leeway.Leeway;
import leeway.Options;
import leeway.model.Method;
import leeway.model.Row;
import leeway.result.Advice;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long running totals, in each way that they are typed. No result may show that they became variables. */
class SubtotalsTest {
    private static final int DAYS = 600;

    @TempDir
    private Path folder;

    /**
     * Each day wants 2, and up to 3 can be made. Making costs 1 on odd days and 5 on even ones, so the best plan makes 3 and 1
     * by turns, for 8 in two days. In {@code total}, # is the day and ! is the day before.
     */
    private static Sheets stock(String total) {
        StringBuilder days = new StringBuilder();
        for (int day = 1; day <= DAYS; day++) {
            String formula = day == 1 && total.contains("!")
                    ? "A1"
                    : total.replace("#", "" + day).replace("!", "" + (day - 1));
            days.append("|=%s|%d|%d|%d\n".formatted(formula, 2 * day, day % 2 == 1 ? 1 : 5, day));
        }
        return Sheets.model("""
                        Name|Relation|Cells|Bound|Deviation|Maximum
                        Make|decide|Plan!A1:A600|||3
                        Cost|min|Plan!G1
                        Made|>=|Plan!B1:B600|Plan!C1:C600
                        """)
                .sheet("Plan", days.toString())
                .set("Plan!H1", "=SUM(A1:A600)")
                .set("Plan!G1", "=SUMPRODUCT(A1:A600,D1:D600)");
    }

    private Results solved(Sheets workbook) {
        Options options = Options.DEFAULTS.withSettings(old -> old.withMethod(Method.THRESHOLD));
        return Leeway.solve(workbook.save(folder.resolve("stock.xlsx")), options)
                .results()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUM($A$1:A#)
            B!+A#
            #*AVERAGE($A$1:A#)
            SUMIF($E$1:E#,">0",$A$1:A#)
            SUM($A$1:$A$600)-SUM(A#:$A$600)+A#
            $H$1-SUM(A#:$A$600)+A#
            SUMIF($E$1:$E$600,"<="&E#,$A$1:$A$600)
            """)
    void aRunningTotalIsSparseAndItsPlanIsProven(String total) {
        Sheets workbook = stock(total);
        Subtotals subtotals = Subtotals.of(workbook.readModel());
        Row lastDay = subtotals.widened().rows().get(DAYS);
        assertThat(subtotals.widened().isLinear()).isTrue();
        assertThat(lastDay.leftSide().termCount()).isLessThan(DAYS / 10);

        Results results = solved(workbook);
        Run run = results.runs().get(0);
        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.z()).isCloseTo(4 * DAYS, within(1e-6));
        assertThat(run.plan().values()).hasSize(DAYS);
        assertThat(run.plan().rows()).hasSize(DAYS + 1);
        assertThat(run.plan().rows().get(DAYS).value()).isCloseTo(2 * DAYS, within(1e-6));
        assertThat(run.advice().toString()).doesNotContain("subtotal");
    }

    /** By day 500, no more than 1,500 can be made. */
    @Test
    void aConflictAndItsMendNameOnlyTheAnalystsRows() {
        Run run = solved(stock("SUM($A$1:A#)").set("Plan!C500", "1600")).runs().get(0);

        assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(((Advice.Mend) run.advice()).conflict().rows()).hasSize(1);
        assertThat(run.advice().toString()).contains("1500").doesNotContain("subtotal");
    }
}
