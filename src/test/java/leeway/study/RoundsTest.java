package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.edit.ModelSource;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Step;
import leeway.testing.Models;
import leeway.testing.Sheets;
import leeway.words.RunWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundsTest {
    private static final double HOUR = 3600;

    private final List<String> steps = new CopyOnWriteArrayList<>();

    private Results solved(Model model, Settings settings) {
        return Study.solve(model, ModelSource.inCode(model), settings, steps::add);
    }

    /** Item j is worth j, and there is room for about five. */
    private static Model items(int count, boolean whole, double deviation) {
        double[] ones = DoubleStream.generate(() -> 1).limit(count).toArray();
        return new Model(
                IntStream.rangeClosed(1, count)
                        .mapToObj(j -> new Variable("x" + j, 0, 1, whole, null))
                        .toList(),
                List.of(
                        Models.objective(
                                "Worth",
                                Relation.MAXIMISE,
                                IntStream.rangeClosed(1, count).asDoubleStream().toArray()),
                        Models.row("Room", Relation.AT_MOST, 5, deviation, ones)));
    }

    @Test
    void underADeadlineEveryRunGetsAPlanFirstAndTheAnswerIsTheSame() {
        Settings patient = Settings.DEFAULTS.withTimeLimit(HOUR).withFinishWithin(HOUR);
        Run run = solved(Models.truckFleet(), patient).runs().get(0);

        assertThat(steps)
                .containsSubsequence("finding a first plan", "max-min", "threshold 0.5", "trade-off", "advice");
        assertThat(run.satisfaction()).isCloseTo(Models.FLEET_SATISFACTION, within(1e-6));
        assertThat(run.search().cutShort()).isFalse();
    }

    @Test
    void whatFinishWithinLeftOutIsNamedWithTheSettingThatBringsItBack() {
        Results results = solved(items(3, false, 1), Settings.DEFAULTS.withFinishWithin(1e-9));

        assertThat(results.runs()).allSatisfy(run -> {
            assertThat(run.search().cutShort()).isTrue();
            assertThat(String.join(" ", run.notes())).contains("Finish within").doesNotContain("Time limit");
        });
        assertThat(results.tradeOff().note()).contains("Finish within");
        assertThat(RunWords.verdict(results, results.runs().get(0))).contains("There was too little time");
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void withNothingSoftOneSearchServesEveryRun(Engine engine) {
        Results results = solved(items(8, true, 0), Models.using(engine));

        assertThat(results.runs()).extracting(Run::z).containsExactly(30.0, 30.0);
        assertThat(results.tradeOff().points()).hasSize(11).allMatch(point -> point.z() == 30);
        assertThat(steps).filteredOn(step -> step.contains("so far")).allMatch(step -> step.startsWith("searching"));
    }

    /** A sixth item would be the one worth 45. */
    @Test
    void fiftyWholeNumbersGetTheirStepAndTheWholeTradeOff() {
        Results results = solved(items(50, true, 1), Settings.DEFAULTS.withMethod(Method.THRESHOLD));
        Step step = ((Advice.Improve) results.runs().get(0).advice()).steps().get(0);

        assertThat(step.row()).isEqualTo("Room");
        assertThat(step.after() - step.before()).isCloseTo(45, within(1e-9));
        assertThat(results.tradeOff().points()).hasSize(11);
    }

    /** With the Ceiling at 8 + w, the derived goal runs from 8 to there. Satisfaction is 4 / (4 + w), whose slope at 2 is -1/9. */
    @Test
    void aLargeModelHasPricesUnderDerivedGoals() {
        double[] ones = DoubleStream.generate(() -> 1).limit(400).toArray();
        List<Row> rows = new ArrayList<>(List.of(
                Models.objective("Total", Relation.MAXIMISE, ones),
                Models.row("Room", Relation.AT_MOST, 8, 4, ones),
                Models.row("Ceiling", Relation.AT_MOST, 10, 0, ones)));
        IntStream.range(0, 100).forEach(k -> rows.add(Models.row("Spare " + k, Relation.AT_MOST, 50 + k, 1, ones)));
        Run run = Models.maxMin(new Model(Models.variables(400), rows), Settings.DEFAULTS);

        assertThat(((Advice.Improve) run.advice()).prices())
                .extracting(Price::row, Price::perBound)
                .contains(tuple("Ceiling", -0.1111));
    }

    /** Doing nothing is no plan here, so a deadline makes Leeway look for a first one. Many plans tie. */
    @Test
    void aDeadlineThatCutsNothingShortChangesNoPlan() {
        Model model = Sheets.model("""
                Name|x|y|Relation|Bound|Deviation|Formula
                Waves|||max|||=SIN(B5)*COS(C5)
                Enough|1|1|>=|30|2
                Maximum|50|50
                Value|0|0
                """).readModel();
        Settings usual = Settings.DEFAULTS.withMethod(Method.THRESHOLD).withTimeLimit(HOUR);

        assertThat(solved(model, usual.withFinishWithin(HOUR)).runs().get(0).plan())
                .isEqualTo(solved(model, usual).runs().get(0).plan());
    }
}
