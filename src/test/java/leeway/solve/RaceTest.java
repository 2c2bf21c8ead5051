package leeway.solve;

import static org.assertj.core.api.Assertions.assertThat;

import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.reduce.AlphaCut;
import leeway.reduce.Reduction;
import leeway.runtime.Budget;
import leeway.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceTest {
    /** The annealer's plan costs 100. */
    @ParameterizedTest
    @CsvSource({"120,70,0,true", "120,99,0,false", "90,70,0,false", "120,70,1000,false"})
    void theExactEngineGivesItsCoreBackOnlyWhenItIsBehindAndFarFromAProof(
            double exactPlan, double bound, double sureSeconds, boolean isStopped) {
        Model model = Models.whole(Models.of(1, Models.objective("Cost", Relation.MINIMISE, 1)));
        Budget proving = Budget.in(1e6);
        Race race = new Race(Reduction.of(new AlphaCut(model, Outlook.OPTIMISTIC, 0, 1)), proving, sureSeconds);

        race.hearFromExact(new double[] {exactPlan}, bound);
        race.hearFromAnnealer(new double[] {100}, Double.NEGATIVE_INFINITY);

        assertThat(proving.isUp()).isEqualTo(isStopped);
    }
}
