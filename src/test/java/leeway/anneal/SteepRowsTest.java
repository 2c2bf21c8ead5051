package leeway.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import leeway.model.Engine;
import leeway.model.Model;
import leeway.result.Run;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row that grows by many powers of ten must not swamp the penalties. The optima are from hand arithmetic. */
class SteepRowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EXP(B2)+0*C2 | 1000 | 0 | 6.907755279
            EXP(B2)+EXP(C2) | 2000 | 1 | 13.815510558
            10^B2+10^C2 | 200 | 1 | 4
            B2^30+C2^30 | 2 | 1 | 2
            EXP(B2+2*C2) | 1000 | 1 | 6.907755279
            EXP(5*B2)+C2 | 1000 | 0 | 1.381551056
            """)
    void theLimitIsReachedFromAnySeed(String formula, String limit, String weight, double best) {
        Model model = Sheets.model("Name|x|y|Relation|Bound|Formula\nValue\nMaximum|100|100\nZ|1|" + weight
                        + "|max\nSteep|||<=|" + limit + "|=" + formula)
                .readModel();
        for (long seed = 1; seed <= 3; seed++) {
            Run run = Models.threshold(model, Models.using(Engine.ANNEAL).withSeed(seed), 0.5);
            assertThat(run.z()).isCloseTo(best, within(1e-5));
        }
    }
}
