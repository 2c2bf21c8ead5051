package leeway.anneal.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import leeway.crisp.Column;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import org.junit.jupiter.api.Test;

class SearchRoundsTest {
    private static final Programme LEAST_X = new Programme(
            List.of(new Column(0, 1000, false, false)), List.of(), Cost.linear(new double[] {1}), List.of());

    private final List<Double> stretches = new ArrayList<>();
    private final BestPoint best = new BestPoint(LEAST_X);

    /** A search that ends at NaN has found no plan. */
    private void run(ToDoubleFunction<SearchRounds.Turn> end, Effort effort, double exhaustive, Budget budget) {
        SearchRounds.Search search = turn -> {
            stretches.add(turn.stretch());
            BestPoint found = new BestPoint(LEAST_X);
            Trace trace = new Trace();
            trace.add(new Trace.Heat(1, 1, 0));
            found.offerTrace(trace);
            double x = end.applyAsDouble(turn);
            found.offerPoint(Double.isNaN(x) ? null : new double[] {x});
            return found;
        };
        new SearchRounds(search, new SearchRounds.Rule(2, 3, 4, 4, exhaustive), effort.onOneCore(), 1, best)
                .run(budget);
    }

    @Test
    void searchesThatAgreeStayShort() {
        run(turn -> 7, Effort.FULL, 1, Budget.open());
        assertThat(stretches).containsExactly(1.0, 1.0, 1.0, 1.0);
    }

    @Test
    void searchesThatNeverAgreeGrowUntilTheyHaveLongGainedNothing() {
        run(turn -> turn.number() + 1, Effort.FULL, 1, Budget.open());
        assertThat(stretches.stream().distinct()).containsExactly(1.0, 3.0, 9.0, 27.0, 81.0, 243.0, 729.0);
        assertThat(best.cost()).isEqualTo(1);
    }

    @Test
    void aPlanThatCannotBeBetteredIsNotPutInDoubt() {
        run(turn -> turn.number() == 0 ? 5 : 0, Effort.FULL, 1, Budget.open());
        assertThat(best.result().statistics().notes()).isEmpty();
    }

    @Test
    void aRunWithNoPlanGoesOnUntilItHasOne() {
        run(turn -> turn.stretch() > 1e5 ? 5 : Double.NaN, Effort.FULL.needingAPlan(), 1e30, Budget.open());
        assertThat(best.cost()).isEqualTo(5);
    }

    @Test
    void orUntilItHasTriedEverything() {
        run(turn -> Double.NaN, Effort.FULL.needingAPlan(), 200, Budget.open());
        assertThat(stretches).endsWith(243.0);
    }

    @Test
    void aGoalGivesUpSooner() {
        run(turn -> Double.NaN, Effort.FULL, 1e30, Budget.open());
        assertThat(stretches).endsWith(9.0);
    }
}
