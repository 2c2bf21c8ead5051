package leeway.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import leeway.model.Engine;
import leeway.model.Model;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;

class LongVarianceTest {
    /** Half of the days return x and half 3 - x, with x at most 1. At 1, every day lies a half from the mean. */
    @Test
    void aStandardDeviationOverYearsOfDaysIsProven() {
        Model model = Sheets.model(
                        "Name|x|Relation|Bound|Formula\nRisk||min||=STDEVP(Days!A1:A1000)\nCap|1|<=|1\nValue|0")
                .sheet("Days", "=Model!$B$4\n=3-Model!$B$4\n".repeat(500))
                .readModel();
        Run run = Models.threshold(model, Models.using(Engine.EXACT), 1);

        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.z()).isCloseTo(0.5, within(1e-6));
    }
}
