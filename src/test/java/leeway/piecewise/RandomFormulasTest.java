package leeway.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.RandomModels;
import leeway.testing.Sheets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random nested formulas, against trying every plan. */
class RandomFormulasTest {
    private static final double THRESHOLD = 0.5;
    private static final double DEVIATION = 2;
    private static final double GOAL = -6;
    private static final double GOAL_DEVIATION = 16;

    /** The cost is made least, and the limit is held under a Bound. The variables run from -3 to 4, and add up to 5 at most. */
    private record Case(RandomFormula cost, RandomFormula limit, double bound, int variables, boolean whole) {
        static Case of(int seed, boolean whole) {
            Random random = new Random(seed * 7919L);
            int variables = whole ? 3 : 2;
            RandomFormula.Maker maker = new RandomFormula.Maker(random, variables, whole);
            RandomFormula cost = maker.number(2 + seed % 2);
            RandomFormula limit = maker.number(1 + seed / 2 % 2);
            return new Case(
                    random.nextBoolean() ? cost : negated(cost),
                    random.nextBoolean() ? limit : negated(limit),
                    random.nextInt(5) - 2,
                    variables,
                    whole);
        }

        private static RandomFormula negated(RandomFormula formula) {
            return new RandomFormula("-" + formula.text(), x -> -formula.at(x));
        }

        /** The first variable has no Maximum, so its big Ms must come from the row Own. */
        Sheets workbook() {
            String type = whole ? "integer" : "continuous";
            return Sheets.model("""
                    Name|x|y|z|Relation|Bound|Deviation|Formula
                    Cost||||min|%s|%s|=%s
                    Limit||||<=|%s|%s|=%s
                    Value|1|1|0
                    Total|1|1|1|<=|5
                    Own|2|||<=|8
                    Minimum|-3|-3|%d
                    Maximum||4|%d
                    Type|%s|%9$s|%9$s
                    """.formatted(
                            GOAL,
                            GOAL_DEVIATION,
                            cost.text(),
                            bound,
                            DEVIATION,
                            limit.text(),
                            whole ? -3 : 0,
                            whole ? 4 : 0,
                            type));
        }

        List<double[]> grid() {
            int perUnit = whole ? 1 : 16;
            int side = 7 * perUnit + 1;
            List<double[]> plans = new ArrayList<>();
            for (int k = 0; k < Math.pow(side, variables); k++) {
                double[] plan = new double[3];
                for (int j = 0, rest = k; j < variables; j++, rest /= side) {
                    plan[j] = (double) (rest % side) / perUnit - 3;
                }
                if (Arrays.stream(plan).sum() <= 5) {
                    plans.add(plan);
                }
            }
            return plans;
        }

        /** Minus the satisfaction, or the cost. NaN where there is no plan. */
        double loss(Run run, double[] plan) {
            double ofLimit = 1 - (limit.at(plan) - bound) / DEVIATION;
            if (run.threshold() != null) {
                return ofLimit >= THRESHOLD - 1e-8 ? cost.at(plan) : Double.NaN;
            }
            double least = Math.min(1, Math.min(ofLimit, 1 - (cost.at(plan) - GOAL) / GOAL_DEVIATION));
            return least >= -1e-8 ? -least : Double.NaN;
        }

        OptionalDouble leastLoss(Run run) {
            return grid().stream()
                    .mapToDouble(plan -> loss(run, plan))
                    .filter(loss -> !Double.isNaN(loss))
                    .min();
        }

        List<Run> solved() {
            Sheets workbook = workbook();
            assumeTrue(workbook.errors().isEmpty(), "a formula is an error whatever the plan");
            Settings settings = Settings.DEFAULTS.withEngine(Engine.EXACT).withThresholds(List.of(THRESHOLD));
            return Leeway.solve(workbook.readModel(), settings).runs();
        }

        @Override
        public String toString() {
            return cost.text() + " with " + limit.text() + " <= " + bound;
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, (int) RandomModels.seeds().count() * 3 / 2);
    }

    private static double reportedLoss(Run run) {
        return run.threshold() == null ? -run.satisfaction() : run.z();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void wholeNumbersAreProvenAtTheBestOfAllPlans(int seed) {
        Case asked = Case.of(seed, true);
        for (Run run : asked.solved()) {
            OptionalDouble least = asked.leastLoss(run);
            assertThat(run.status())
                    .as("%s %s %s %s %s", seed, run.threshold(), run.gap(), run.notes(), asked)
                    .isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (least.isPresent()) {
                double[] plan = run.plan().values().stream().mapToDouble(x -> x).toArray();
                assertThat(asked.loss(run, plan)).as("%s", asked).isCloseTo(least.getAsDouble(), within(1e-9));
                assertThat(reportedLoss(run)).as("%s", asked).isCloseTo(least.getAsDouble(), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPointOfAGridBeatsAProofForFractions(int seed) {
        Case asked = Case.of(seed, false);
        for (Run run : asked.solved()) {
            double least = asked.leastLoss(run).orElse(Double.POSITIVE_INFINITY);
            if (run.status() == Status.INFEASIBLE) {
                assertThat(least).as("%s", asked).isInfinite();
            } else if (run.gap() != null) {
                double loss = reportedLoss(run);
                double size = run.threshold() == null ? 1 : Math.max(1, Math.abs(loss));
                assertThat(least).as("%s", asked).isGreaterThanOrEqualTo(loss - (run.gap() + 1e-6) * size);
            }
            if (run.status() == Status.FEASIBLE || run.status() == Status.NOT_FOUND) {
                assertThat(run.notes()).as("%s", asked).anyMatch(note -> note.contains("edge of a step"));
            }
        }
    }
}
