package leeway.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import leeway.model.Engine;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.result.Advice;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;

/** Each of 120 products earns 1 and is capped at 10, with a leeway of 2. The goal for their sum is derived. */
class ManyBoundsTest {
    private static final int PRODUCTS = 120;

    /** The goal runs from 1,200 to 1,440 and moves with every cap, so the satisfaction is always a half. */
    @Test
    void oneProbeShowsThatTheGoalMovesAlong() {
        Advice.Improve advice = adviceWithTotal(2000);
        assertThat(advice.prices()).isEmpty();
        assertThat(advice.whyNoPrices()).contains("loosening all of them a little gains nothing");
    }

    /** With a total T, and one cap raised by e, the satisfaction is 240 / (T - 960 - e). */
    @Test
    void pricesThatPullBothWaysAreStillFound() {
        double rate = 240.0 / (420 * 420);
        assertThat(adviceWithTotal(1380).prices()).hasSize(PRODUCTS + 1).allSatisfy(price -> {
            double expected = price.row().equals("Total") ? -rate : rate;
            assertThat(price.perBound()).isCloseTo(expected, within(1e-6));
        });
    }

    private static Advice.Improve adviceWithTotal(double total) {
        double[] ones = new double[PRODUCTS];
        Arrays.fill(ones, 1);
        List<Row> rows = new ArrayList<>();
        rows.add(Models.objective("Profit", Relation.MAXIMISE, ones));
        rows.add(Models.row("Total", Relation.AT_MOST, total, 0, ones));
        for (int j = 0; j < PRODUCTS; j++) {
            double[] one = new double[PRODUCTS];
            one[j] = 1;
            rows.add(Models.row("Cap " + j, Relation.AT_MOST, 10, 2, one));
        }
        return (Advice.Improve) Models.maxMin(Models.of(PRODUCTS, rows.toArray(Row[]::new)), Models.using(Engine.EXACT))
                .advice();
    }
}
