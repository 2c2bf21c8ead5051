package leeway.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan must give the same figures in a spreadsheet that keeps only 15 digits, or that works in decimals. */
class EdgeClearanceTest {
    private static final MathContext SAVED = new MathContext(15);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 | 0.025 | SIGN(5*B2-0.025) | false
            3 | 0.3 | SIGN(3*B2-0.3) | false
            3 | 0.3 | SIGN(3*B2-0.3) | true
            7 | 0.001 | IF(7*B2>0.001,1,0) | true
            3 | 2.1 | LOOKUP(B2*3,{0,2.1},{0,1}) | false
            3 | 100 | IF(3*B2>=100,1,0) | false
            3 | 100 | IF(3*B2>=100,1,0) | true
            """)
    void aPlanKeepsClearOfAnEdgeThatItPressesAgainst(BigDecimal factor, BigDecimal edge, String step, boolean tied) {
        String tie = tied ? "\nTotal|1|1|'=|50" : "";
        Model model = Sheets.model("Name|x|y|Relation|Bound|Formula\nValue\nMaximum|40|100\nCost|1||min\nPast|||>=|1|="
                        + step + tie)
                .readModel();
        for (Engine engine : Engine.values()) {
            for (Run run : Leeway.solve(model, Models.using(engine)).runs()) {
                BigDecimal saved =
                        BigDecimal.valueOf(run.plan().values().get(0)).round(SAVED);
                double past = factor.multiply(saved).divide(edge, SAVED).doubleValue() - 1;
                assertThat(past).as(engine + " " + run.plan().values()).isBetween(1e-13, 1e-3);
            }
        }
    }

    @Test
    void aShortDecimalStaysExactlyOnAnEdgeThatItMayTouch() {
        Model model = Sheets.model("Name|x|Relation|Formula\nValue\nMaximum|500\nCost|1|min|=IF(B2>=100.1,0,200)")
                .readModel();
        assertThat(Models.threshold(model, Models.using(Engine.EXACT), 0.5).z()).isEqualTo(100.1);
    }

    /** Z is a millionth of its terms, so a move in the tenth digit would cost a ten-thousandth of it. */
    @Test
    void aPlanStaysWhereAMoveWouldCostTooMuch() {
        Model model = Sheets.model(
                        "Name|x|Relation|Bound|Formula\nValue\nMaximum|40\nCost||min||=3*B2-99.9999\nPast||>=|1|=IF(3*B2>=100,1,0)")
                .readModel();
        Run run = Models.threshold(model, Models.using(Engine.EXACT), 0.5);
        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.z()).isCloseTo(1e-4, within(1e-10));
    }
}
