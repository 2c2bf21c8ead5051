package leeway.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import leeway.model.Method;
import leeway.model.Settings;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.TypedNumber;
import leeway.study.Study;
import leeway.testing.Sheets;
import leeway.workbook.read.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A mend is about the cell that the analyst would retype, and comes true. */
class MendTest {
    private static Run run(Sheets sheets, double threshold) {
        Reading.Case read = sheets.read().reading().base();
        Settings settings = Settings.DEFAULTS.withMethod(Method.THRESHOLD).withThresholds(List.of(threshold));
        return Study.solve(read.model(), read.source(), settings, step -> {})
                .runs()
                .get(0);
    }

    private static Advice.Mend mendOf(Run run) {
        return (Advice.Mend) run.advice();
    }

    /** Three towns share a stock that is fixed. */
    private static Sheets towns(String relation, String bound, String stock) {
        return Sheets.model("Name|Relation|Cells|Bound\nSend|decide|Plan!A1:A3\nFirst|max|Plan!A1\nService|'" + relation
                        + "|Plan!A1:A3|" + bound + "\nStock|'=|=SUM(Plan!A1:A3)-" + stock + "|=0*Plan!A1")
                .sheet("Plan", "0\n0\n0");
    }

    @ParameterizedTest
    @CsvSource({">=,98,285,95", ">=,98,200,66.6666", "<=,50,200,66.6667", "=,98,285,95"})
    void aSharedBoundIsMovedForAllWhoShareIt(String relation, String bound, String stock, double newBound) {
        assertThat(mendOf(run(towns(relation, bound, stock), 0.5)).changes())
                .singleElement()
                .extracting(Change::row, Change::newBound)
                .containsExactly("Service", newBound);
        assertThat(run(towns(relation, "" + newBound, stock), 0.5).plan()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"continuous", "integer"})
    void aMendThatLeavesTheModelUnboundedIsToldWithWhatElseItTakes(String type) {
        Run run = run(
                Sheets.model(
                        "Name|x|y|Relation|Bound|Deviation\nProfit|1|1|max\nCap|1||<=|50|6\nMinimum|55\nType|" + type),
                0.5);
        assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(mendOf(run).changes()).isEmpty();
        assertThat(mendOf(run).lowerThreshold()).isNull();
        assertThat(run.notes()).singleElement().asString().contains("Cap to 52", "unbounded", "nothing stops y");
    }

    /** At threshold 0.5 each town may be 2 points under its Bound, and the stock gives each 92.5%. */
    @Test
    void aSharedPercentageGetsANewBoundOrANewDeviation() {
        Sheets sheets = towns(">=", "98%", "2.775").set("E1", "Deviation").set("E4", "4%");
        assertThat(mendOf(run(sheets, 0.5)).changes())
                .singleElement()
                .extracting(Change::typedBound, Change::typedDeviation)
                .containsExactly(new TypedNumber(0.945, true), new TypedNumber(0.11, true));
    }

    /** The stock gives each of the three 95. */
    @ParameterizedTest
    @ValueSource(strings = {"Plan!C1", "=Plan!C1", "Plan!D1:D2"})
    void linesThatRepeatOneCellGetOneNumber(String bound) {
        Sheets sheets = towns(">=", bound, "285")
                .set("C4", "Plan!A1:A2")
                .set("A6", "Third")
                .set("B6", ">=")
                .set("C6", "Plan!A3")
                .set("D6", "Plan!C1")
                .set("Plan!C1", "98")
                .set("Plan!D1", "=C1")
                .set("Plan!D2", "=C1");
        assertThat(mendOf(run(sheets, 0.5)).changes())
                .extracting(change -> change.row() + " " + change.newBound())
                .containsExactly("Service 95.0", "Third 95.0");
    }
}
