package leeway.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import leeway.exact.ExactSolver;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Settings;
import leeway.reduce.AlphaCut;
import leeway.reduce.Problem;
import leeway.reduce.Subtotals;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An objective that no row stops may still be stopped by a formula that becomes an error. */
class RunawayTest {
    /** Each has a value for x up to its %d, and none further out. */
    private static final List<String> PARTIAL = List.of(
            "SQRT(%d-B2)",
            "LN(%d+1E-9-B2)", "(%d-B2)^1.5", "ASIN(B2/%d)", "0*SQRT(%d-B2)", "MIN(1,SQRT(%d-B2))", "ACOSH(1+%d-B2)");

    /** The formula is a second objective, so it need only have a value. */
    private static Answer mostProfit(String type, String formula) {
        Model model = Sheets.model(
                        "Name|x|Relation|Formula\nValue\nType|" + type + "\nProfit|3|max\nComfort||max|=" + formula)
                .readModel();
        Problem problem = new AlphaCut(model, Outlook.OPTIMISTIC, 0, 0);
        return Portfolio.of(
                        Subtotals.none(model),
                        Settings.DEFAULTS,
                        new ExactSolver(false),
                        new Progress(step -> {}),
                        null)
                .answer(problem, Policy.Purpose.RUN, Budget.in(20));
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void aPartialFunctionIsALimit(int seed) {
        Random random = new Random(seed * 7919L);
        int end = 1 + random.nextInt((int) Math.pow(10, 1 + random.nextInt(5)));
        String formula = PARTIAL.get(seed % PARTIAL.size()).formatted(end);
        Answer answer = mostProfit(random.nextBoolean() ? "integer" : "", formula);
        assertThat(answer.status()).as(formula).isIn(Status.FEASIBLE, Status.OPTIMAL);
        assertThat(answer.values()[0]).as(formula).isCloseTo(end, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SQRT(B2)", "MIN(B2,7)", "LN(1+B2)", "B2^3"})
    void aFunctionThatKeepsItsValueIsNone(String formula) {
        assertThat(mostProfit("", formula).status()).isEqualTo(Status.UNBOUNDED);
    }

    /** Far out, a whole number or a remainder breaks these rows by a little, which is no limit. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"integer|MAX(7-B2,0)", "integer|MOD(B2,24)", "continuous|B2-24*INT(B2/24)"})
    void aRayThatRoundingBlursIsStillEndless(String type, String formula) {
        Model model = Sheets.model("Name|x|y|Relation|Bound|Formula\nValue\nType|" + type + "|" + type
                        + "\nZ|1||max\nRatio|2|-3|'=|0\nLeft|||<=|0|=" + formula)
                .readModel();
        assertThat(Models.threshold(model, Models.using(Engine.EXACT), 0.5).status())
                .isEqualTo(Status.UNBOUNDED);
    }
}
