package leeway.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Chance;
import leeway.result.Run;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shares are held against closed forms, and against a plain simulation that shares no code with the trials. */
class TrialsTest {
    private static final String HEADER = "Name|Relation|Cells|Bound|Deviation|Type|Low|High|Maximum\n";

    /** Five standard errors of 10,000 trials. */
    private static final Offset<Double> NOISE = within(0.025);

    @TempDir
    private Path folder;

    /** It makes 100 of each. A demand from 80 to 140 is at most 110 with the chance 1 - 30² / (60 × 40) = 0.625, and at most 100 with 1/3. */
    private static Sheets orders(String lines) {
        return Sheets.model(HEADER + "Make|decide|P!B2:B3\nCost|min|P!B4\n" + lines)
                .sheet("P", "Product|Make|Demand|Low|High\nA|0|100|80|140\nB|0|100|80|140\nCost|=B2+B3")
                .sheet("Settings", "Setting|Value\nMethod|threshold\nThresholds|1");
    }

    private static Sheets ordersWith(String uncertainLines) {
        return orders("Cover|>=|P!B2:B3|P!C2:C3|10\n" + uncertainLines);
    }

    private Outcome solved(Sheets workbook) {
        return Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS);
    }

    private Run runOf(Sheets workbook) {
        return solved(workbook).results().get(0).runs().get(0);
    }

    @Test
    void independentChancesMultiply() {
        Chance chance =
                runOf(ordersWith("Demand|uncertain|P!C2:C3||||P!D2:D3|P!E2:E3")).chance();

        assertThat(chance.trials()).isEqualTo(10_000);
        assertThat(chance.holds()).isCloseTo(0.625 * 0.625, NOISE);
        assertThat(chance.fullyMet()).isCloseTo(1 / 9.0, NOISE);
        assertThat(chance.rows()).extracting(Chance.OfRow::name).containsExactly("Cover: A", "Cover: B");
        assertThat(chance.rows().get(0).holds()).isCloseTo(0.625, NOISE);
        assertThat(chance.influences())
                .extracting(Chance.Influence::name)
                .containsExactlyInAnyOrder("Demand: A", "Demand: B");
    }

    @ParameterizedTest
    @CsvSource({"together 1,together 1,0.625", "together,together,0.39", "together 1,together 2,0.39"})
    void linesMoveAsOneOnlyIfTheyShareANumber(String first, String second, double holds) {
        String lines = "First|uncertain|P!C2|||%s|80|140\nSecond|uncertain|P!C3|||%s|80|140".formatted(first, second);
        assertThat(runOf(ordersWith(lines)).chance().holds()).isCloseTo(holds, NOISE);
    }

    /** 100 covers 80% of a demand up to 125, whose chance is 1 - 15² / (60 × 40). */
    @Test
    void aPercentageIsAShareOfTheBoundAsItIsDrawn() {
        Chance chance = runOf(orders("Cover|>=|P!B2:B3|P!C2:C3|20%\nDemand|uncertain|P!C2:C3|||together|80|140"))
                .chance();
        assertThat(chance.holds()).isCloseTo(1 - 225 / 2400.0, NOISE);
    }

    /** The trapezoid (6; 8; 10; 14) has the height 0.2, so 0.1 of it lies above 12. */
    @Test
    void aTypedTrapezoidIsDrawnAndAPlainModelIsNot() {
        Row hours =
                Row.of("Hours", LeftSide.of(List.of(new Coefficient(6, 8, 10, 14))), Relation.AT_MOST, Bound.of(10, 2));
        Model model = new Model(List.of(Variable.continuous("x").between(1, 1)), List.of(hours));

        assertThat(Models.maxMin(model, Settings.DEFAULTS).chance().holds()).isCloseTo(0.9, NOISE);
        assertThat(Models.maxMin(Models.truckFleet(), Settings.DEFAULTS).chance())
                .isNull();
    }

    /** The second formula cannot be compiled. */
    @ParameterizedTest
    @ValueSource(strings = {"=C3*MIN(B2,C2)-B4", "=C3*MIN(B2,VALUE(C2&\"\"))-B4"})
    void zFollowsTheRealFormula(String profit) {
        Sheets workbook = orders("Profit|max|P!B5\nFixed|=|P!B2:B3|110\nInputs|uncertain|P!C2:C3||||80|140")
                .set("P!B5", profit)
                .set("A3", "")
                .set("B3", "")
                .set("C3", "");
        Random random = new Random(1);
        double[] zs = DoubleStream.generate(() -> demand(random) * Math.min(110, demand(random)) - 220)
                .limit(200_000)
                .sorted()
                .toArray();

        Chance.Spread z = runOf(workbook).chance().z();

        assertThat(z.z5()).isCloseTo(zs[10_000], withinPercentage(1));
        assertThat(z.z50()).isCloseTo(zs[100_000], withinPercentage(1));
        assertThat(z.z95()).isCloseTo(zs[190_000], withinPercentage(1));
    }

    /** A mix of the lesser and the greater of two even draws is a triangle (Stein and Keblis, 2009). */
    private static double demand(Random random) {
        double one = random.nextDouble();
        double other = random.nextDouble();
        return 80 + 40 * Math.min(one, other) + 20 * Math.max(one, other);
    }

    /** The demand is below 90 with the chance 10² / (60 × 20). */
    @Test
    void aTrialWithAnErrorDoesNotHoldAndIsCounted() {
        Run run =
                runOf(orders("Root|>=|P!B5|0\nDemand|uncertain|P!C2||||80|140").set("P!B5", "=B2+SQRT(C2-90)"));

        assertThat(run.chance().holds()).isCloseTo(11 / 12.0, NOISE);
        assertThat(run.chance().errors()).isCloseTo(833, within(2));
        assertThat(run.notes()).anyMatch(note -> note.startsWith("A formula gave an error in 83"));
    }

    @Test
    void scenariosMeetTheSameDrawsAndMayChangeARange() {
        Sheets workbook = ordersWith("Demand|uncertain|P!C2:C3||||P!D2:D3|P!E2:E3\nCap|<=|P!B4|900")
                .sheet("Scenarios", "Scenario|Cap / Bound|Demand: A / High\nIdle|800\nCalm||110");

        Outcome outcome = solved(workbook);

        List<Chance> chances = outcome.results().stream()
                .map(results -> results.runs().get(0).chance())
                .toList();
        assertThat(chances.get(1)).isEqualTo(chances.get(0));
        assertThat(chances.get(2).holds()).isCloseTo(0.625, NOISE);
        assertThat(Sheets.open(outcome.output()).shown("Comparison"))
                .containsPattern("Holds in\\|(3\\d|40)%\\|\\1%\\|6[23]%");
    }

    @Test
    void aSettledRowDoesNotCount() {
        Chance chance = runOf(ordersWith("Demand|uncertain|P!C2:C3||||80|140\nPast|keep|P!B2"))
                .chance();

        assertThat(chance.holds()).isCloseTo(0.625, NOISE);
        assertThat(chance.rows()).extracting(Chance.OfRow::name).containsExactly("Cover: B");
    }

    @Test
    void theFirstPageSaysTheChanceAndWhatWasAssumed() {
        Sheets solved = Sheets.open(
                solved(ordersWith("Demand|uncertain|P!C2||||80|140")).output());

        assertThat(solved.shown("Results"))
                .containsPattern("It holds in 6[23] of 100 trials; only Cover: A fails.")
                .contains("triangle", "together");
        assertThat(solved.shown("Chances")).contains("Fully met in|33%");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Demand|uncertain|P!C2||||150|140#Model!G5: the Low of \"Demand\" is 150, which is above its High",
                "Demand|uncertain|P!C2||||110|140#P!C2: the likeliest value of \"Demand\" is 100, which is outside",
                "Demand|uncertain|P!B2||5#P!B2: the cell is a variable",
                "Demand|uncertain|P!B4||5#P!B4: the cell is worked out from the variables",
                "Demand|uncertain|P!C2#Model!A5: \"Demand\" is uncertain, but has no range",
                "Demand|uncertain|P!C2||||80#Model!H5: the High of \"Demand\" is blank",
                "Demand|uncertain|P!C2||5||80|140#Model!E5: \"Demand\" has both",
                "Demand|uncertain|P!C2||5|integer#Model!F5: the Type of \"Demand\"",
                "Demand|uncertain|P!A2||5#P!A2: the likeliest value",
                "Demand|uncertain|P!C2|90|5#Model!D5: \"Demand\" cannot have a Bound"
            })
    void aBadLineNamesItsCell(String line, String error) {
        assertThat(ordersWith(line).errors()).singleElement().asString().startsWith(error);
    }

    @Test
    void whatTrialsPassOverGetsAWarning() {
        Sheets workbook =
                orders("Some|>=|P!B2:B3|5\nDemand|uncertain|P!C2:C3||5").set("I2", "P!C2:C3");

        assertThat(workbook.read().warnings())
                .anyMatch(warning -> warning.contains("no goal or limit reads the cells of \"Demand\""))
                .anyMatch(warning -> warning.contains("the Maximum of \"Make: A\" is uncertain"));
    }

    /** A price with a range comes straight from the proof. One without has taken a solve of its own. */
    @Test
    void markingABoundAsUncertainLeavesItsPriceAsItIs() {
        Advice certain = runOf(ordersWith("")).advice();
        Advice marked = runOf(ordersWith("Demand|uncertain|P!C2:C3||||80|140")).advice();

        assertThat(((Advice.Improve) marked).prices()).isNotEmpty().isEqualTo(((Advice.Improve) certain).prices());
    }
}
