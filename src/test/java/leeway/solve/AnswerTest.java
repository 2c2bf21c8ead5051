package leeway.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.reduce.AlphaCut;
import leeway.reduce.Form;
import leeway.reduce.Problem;
import leeway.result.Status;
import leeway.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
    private static final Problem MOST = new AlphaCut(
            Models.of(1, Models.objective("Z", Relation.MAXIMISE, 1), Models.row("Cap", Relation.AT_MOST, 10, 0, 1)),
            Outlook.OPTIMISTIC,
            0,
            1);

    private static Answer found(double x, double bound, Engine engine) {
        return Answer.of(MOST, Solution.Found.unproven(new double[] {x}).withBound(bound, false), engine);
    }

    @ParameterizedTest
    @CsvSource({"9.9999999,10,ANNEAL,OPTIMAL,false", "9.9,10,EXACT,OPTIMAL,false", "10,9,ANNEAL,FEASIBLE,true"})
    void theAnnealersPlanIsShownIfItIsAsGoodAndAProofThatItBeatsIsWithdrawn(
            double annealed, double claimed, Engine engine, Status status, boolean withdrawn) {
        Answer answer = Answer.joint(
                Form.of(MOST),
                found(annealed, Double.NEGATIVE_INFINITY, Engine.ANNEAL),
                found(claimed, -claimed, Engine.EXACT));
        assertThat(List.<Object>of(
                        answer.engine(), answer.status(), answer.history().withdrawn()))
                .containsExactly(engine, status, withdrawn);
    }
}
