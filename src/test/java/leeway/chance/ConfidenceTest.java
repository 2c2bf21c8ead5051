package leeway.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.UncertainNumber;
import leeway.model.UncertainRow;
import leeway.model.Uncertainty;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The best plans come from closed forms. */
class ConfidenceTest {
    private static final Settings NINE_IN_TEN =
            Settings.DEFAULTS.withMethod(Method.THRESHOLD).withConfidence(0.9);

    @TempDir
    private Path folder;

    /** Two products cost 1 and 20, and each demand is (80; 100; 140). So making 140 - s falls short with the chance s² / 2400. */
    private static Run orders(String group, double mostOfEach, Settings settings) {
        Model model = new Model(
                Models.variables(2).stream()
                        .map(variable -> variable.between(0, mostOfEach))
                        .toList(),
                List.of(
                        Models.objective("Cost", Relation.MINIMISE, 1, 20),
                        Models.row("A", Relation.AT_LEAST, 100, 0, 1),
                        Models.row("B", Relation.AT_LEAST, 100, 0, 0, 1),
                        Models.row("Store", Relation.AT_MOST, 2 * mostOfEach, 0, 1, 1)));
        Coefficient demand = Coefficient.triangle(80, 100, 140);
        Uncertainty uncertainty = new Uncertainty(
                List.of(new UncertainNumber("A", demand, group), new UncertainNumber("B", demand, group)),
                Map.of(
                        1,
                        new UncertainRow(LeftSide.of(1, 0, -1).with(100, null)),
                        2,
                        new UncertainRow(LeftSide.of(0, 1, 0, -1).with(100, null))));
        return last(Leeway.solve(model, uncertainty, settings));
    }

    private static Run last(Results results) {
        return results.runs().get(results.runs().size() - 1);
    }

    /** One margin for both would cost 2,707, and all of the risk on the dear product 2,630.2. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "ANNEAL"})
    void theMarginGoesWhereItIsCheap(Engine engine) {
        double best = DoubleStream.iterate(0, s -> s < 15, s -> s + 0.001)
                .map(s -> 21 * 140 - s - 20 * Math.sqrt(2400 * (1 - 0.9 / (1 - s * s / 2400))))
                .min()
                .orElseThrow();

        Run run = orders(null, 200, NINE_IN_TEN.withEngine(engine));

        assertThat(run.status()).isEqualTo(Status.FEASIBLE);
        assertThat(run.z()).isBetween(0.999 * best, 1.005 * best);
        assertThat(run.chance().holds()).isBetween(0.9, 0.92);
        assertThat(run.safety().cost()).isCloseTo(run.z() - 2100, within(1e-6));
    }

    @Test
    void demandsThatMoveTogetherShareOneRisk() {
        double best = 21 * (140 - Math.sqrt(240));
        assertThat(orders("Both", 200, NINE_IN_TEN).z()).isBetween(0.999 * best, 1.005 * best);
    }

    /** 120 of each hold with the chance (1 - 400 / 2400)². */
    @Test
    void ifNoPlanReachesItTheSafestSaysHowFarOneGets() {
        Run run = orders(null, 120, NINE_IN_TEN);

        assertThat(run.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(run.safety().safest().holds()).isCloseTo(25 / 36.0, within(0.02));
        assertThat(run.safety().inTheWay()).containsExactly("Store");
    }

    /** A and B are worth most, but together they cost (80; 100; 140) against a budget of 105. */
    @Test
    void wholeNumbersTakeTheSaferChoiceAndItCanBeWrittenIn() {
        Sheets workbook = Sheets.model("""
                        Name|Relation|Cells|Bound|Type|Low|High
                        Fund|decide|P!B1:B3||binary
                        Worth|max|P!B4
                        Budget|<=|P!B5|105
                        Costs|uncertain|P!D1:D3||together|P!E1:E3|P!F1:F3""")
                .sheet(
                        "P",
                        "A|0|9|50|40|70\nB|0|8|50|40|70\nC|0|5|30|28|32\nWorth|=SUMPRODUCT(B1:B3,C1:C3)\nCost|=SUMPRODUCT(B1:B3,D1:D3)")
                .sheet("Settings", "Setting|Value\nConfidence|90%\nWrite plan|confidence");

        Outcome outcome = Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS);

        assertThat(last(outcome.results().get(0)).plan().values()).containsExactly(1.0, 0.0, 1.0);
        Sheets solved = Sheets.open(outcome.output());
        assertThat(solved.cell("P!B4").getNumericCellValue()).isEqualTo(14);
        assertThat(solved.shown("Results")).contains("Confidence 90%", "This safety costs 3: without it, Worth is 17.");
    }

    /** The rate is at most 14 - √2.4 in 90% of trials, so x^1.5 may be 100 over that. */
    @Test
    void aFormulaThatOnlyAnnealingTakesIsHeldToo() {
        Sheets workbook = Sheets.model("""
                        Name|Relation|Cells|Bound|Low|High|Maximum
                        x|decide|P!A1||||50
                        Fee|max|=LN(1+P!A1)
                        Hours|<=|=P!B1*P!A1^1.5|100
                        Rate|uncertain|P!B1||8|14""").sheet("P", "1|10");

        Outcome outcome = Leeway.solve(
                workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS.withSettings(usual -> NINE_IN_TEN));

        double best = Math.pow(100 / (14 - Math.sqrt(2.4)), 1 / 1.5);
        assertThat(last(outcome.results().get(0)).plan().values().get(0)).isBetween(0.99 * best, 1.001 * best);
    }

    @Test
    void aModelWithNothingUncertainGetsAWarningAndNoSuchRun() {
        Outcome outcome = Leeway.solve(
                Sheets.fleet().save(folder.resolve("plan.xlsx")), Options.DEFAULTS.withSettings(usual -> NINE_IN_TEN));

        assertThat(outcome.results().get(0).runs()).hasSize(1);
        assertThat(outcome.warnings()).singleElement().asString().startsWith("Nothing in the model is uncertain");
    }

    /** At the likeliest rate it holds in half of the trials, which is all that is asked. */
    @Test
    void aRunsOwnPlanIsTakenIfItHoldsOftenEnough() {
        LeftSide hours = LeftSide.of(List.of(Coefficient.triangle(8, 10, 12)));
        Model model = Models.of(
                1,
                Models.objective("Fee", Relation.MAXIMISE, 5),
                Row.of("Hours", hours, Relation.AT_MOST, Bound.of(100, 0)));

        Run run = last(
                Leeway.solve(model, NINE_IN_TEN.withThresholds(List.of(1.0)).withConfidence(0.5)));

        assertThat(run.z()).isCloseTo(50, within(1e-9));
    }

    @Test
    void withNoObjectiveItTakesTheBestMetPlanThatHolds() {
        Sheets workbook = Sheets.model("Name|x|Relation|Bound|Deviation\nJobs|1|>=|5|4\nHours|10 ± 2|<=|100|30");

        Outcome outcome = Leeway.solve(
                workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS.withSettings(usual -> NINE_IN_TEN));

        assertThat(last(outcome.results().get(0)).satisfaction()).isEqualTo(1);
    }

    /** Ordering x earns 10 MIN(x, demand) - 6x. That is 150 or more if the demand is at least 15 + 0.6x, and its tenth percentile is 40 + √540. */
    @Test
    void aLimitThatBendsWithTheDemandIsHeld() {
        Sheets workbook = Sheets.model("""
                        Name|Relation|Cells|Bound|Low|High
                        Order|decide|P!A1
                        Profit|max|P!C1
                        Floor|>=|P!C1|150
                        Demand|uncertain|P!B1||40|130""").sheet("P", "0|100|=10*MIN(A1,B1)-6*A1");

        Outcome outcome = Leeway.solve(
                workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS.withSettings(usual -> NINE_IN_TEN));

        double best = 4 * (25 + Math.sqrt(540)) / 0.6;
        assertThat(last(outcome.results().get(0)).z()).isBetween(0.99 * best, 1.001 * best);
    }
}
