package leeway.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Advice;
import leeway.result.Price;
import leeway.result.Run;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;

class RatioPricesTest {
    /**
     * With a share u of each Deviation used, x = 10 + 10u and y = 20 - 10u make the ratio r - 0.1u. At r = 0.55 that is
     * 30 (r - 0.1u) = 10 + 10u, so u is a half, and one more unit of r costs 30 / 13 of satisfaction.
     */
    @Test
    void aPriceBesideASoftRatioHasItsFourDigits() {
        Model model = Sheets.model("""
                Name|x|y|Relation|Bound|Deviation|Formula
                Dear|1||<=|10|10
                Cheap||1|>=|20|10
                Share|||>=|0.55|0.1|=B6/(B6+C6)
                Floor||1|>=|1
                Value|1|1
                """).readModel();
        Run run = Models.maxMin(model, Settings.DEFAULTS);
        List<Price> prices = ((Advice.Improve) run.advice()).prices();

        assertThat(run.satisfaction()).isCloseTo(0.5, within(1e-9));
        assertThat(prices)
                .extracting(Price::row, Price::perBound)
                .contains(tuple("Share", -2.308), tuple("Dear", 0.03846), tuple("Cheap", -0.03846));
    }
}
