package leeway.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.FollowUp;
import leeway.result.Front;
import leeway.result.OtherPlan;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.WhyNot;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every answer is held against a list of all plans, which plain loops make. */
class QuestionsTest {
    private static final int PROJECTS = 7;
    private static final double BUDGET = 100;
    private static final double LEEWAY = 20;
    private static final Settings AT_HALF = Settings.DEFAULTS.withMethod(Method.THRESHOLD);

    private record Projects(double[] worth, double[] cost, double[] risk) {
        static Projects of(int seed) {
            Random random = new Random(seed);
            return new Projects(numbers(random, 1000), numbers(random, 130), numbers(random, 40));
        }

        static double[] numbers(Random random, int most) {
            return random.ints(PROJECTS, 1, most).asDoubleStream().toArray();
        }

        Model model() {
            List<Variable> variables = IntStream.range(0, PROJECTS)
                    .mapToObj(j -> Variable.integer("P" + j).between(0, 1))
                    .toList();
            return new Model(
                    variables,
                    List.of(
                            Models.row("Worth", Relation.MAXIMISE, 4000, 4000, worth),
                            Models.row("Budget", Relation.AT_MOST, BUDGET, LEEWAY, cost)));
        }

        /** Each is a set of bits. */
        IntStream within(double limit) {
            return IntStream.range(0, 1 << PROJECTS).filter(chosen -> sum(cost, chosen) <= limit);
        }

        double satisfaction(int chosen) {
            return Math.min(
                    Math.min(1, sum(worth, chosen) / 4000), Math.min(1, 1 - (sum(cost, chosen) - BUDGET) / LEEWAY));
        }
    }

    private static double sum(double[] numbers, int chosen) {
        return IntStream.range(0, PROJECTS)
                .filter(j -> (chosen >> j & 1) == 1)
                .mapToDouble(j -> numbers[j])
                .sum();
    }

    private static Run solved(Model model, Settings settings) {
        return Leeway.solve(model, settings).runs().get(0);
    }

    private static List<Double> allButTheGreatest(DoubleStream values) {
        return values.boxed().sorted(Comparator.reverseOrder()).skip(1).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void alternativesAreEveryOtherPlanInOrderOfZ(int seed) {
        Projects projects = Projects.of(seed);
        FollowUp followUp =
                solved(projects.model(), AT_HALF.withAlternatives(200)).followUp();

        assertThat(followUp.alternatives())
                .extracting(other -> other.plan().z().value())
                .isEqualTo(
                        allButTheGreatest(projects.within(110).mapToDouble(chosen -> sum(projects.worth(), chosen))));
        assertThat(followUp.alternatives()).extracting(OtherPlan::status).containsOnly(Status.OPTIMAL);
        assertThat(followUp.noMoreAlternatives()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "ANNEAL"})
    void inMaxMinTheyGoBySatisfactionAndOnlyAProofMakesThemOptimal(Engine engine) {
        Projects projects = Projects.of(4);
        FollowUp followUp = solved(
                        projects.model(),
                        Models.using(engine).withMethod(Method.MAX_MIN).withAlternatives(3))
                .followUp();

        List<Double> expected = allButTheGreatest(projects.within(120).mapToDouble(projects::satisfaction));
        assertThat(followUp.alternatives())
                .hasSize(3)
                .extracting(OtherPlan::status)
                .containsOnly(engine == Engine.AUTO ? Status.OPTIMAL : Status.FEASIBLE);
        for (int k = 0; k < 3; k++) {
            assertThat(followUp.alternatives().get(k).plan().satisfaction()).isCloseTo(expected.get(k), within(1e-9));
        }
        assertThat(followUp.noMoreAlternatives()).isFalse();
    }

    /** With 2 x + 3 y at most 12, 5 x + 7 y is 30 at (6, 0), 29 at (3, 2), 28 at (0, 4) and 27 at (4, 1). */
    @Test
    void aCrispModelOfCountsIsRankedByZEvenInItsMaxMinRun() {
        Model counts = Models.whole(Models.of(
                2,
                Models.objective("Worth", Relation.MAXIMISE, 5, 7),
                Models.row("Room", Relation.AT_MOST, 12, 0, 2, 3)));

        assertThat(solved(counts, Settings.DEFAULTS.withAlternatives(3))
                        .followUp()
                        .alternatives())
                .extracting(other -> other.plan().values())
                .containsExactly(List.of(3.0, 2.0), List.of(0.0, 4.0), List.of(4.0, 1.0));
    }

    @Test
    void withoutWholeNumbersTheyAreWithinOnePercentAndUnlikeEachOther() {
        Run run = solved(Models.truckFleet(), AT_HALF.withAlternatives(6));

        List<OtherPlan> others = run.followUp().alternatives();
        assertThat(others)
                .hasSize(6)
                .extracting(other -> other.plan().values())
                .doesNotHaveDuplicates()
                .doesNotContain(run.plan().values());
        assertThat(others)
                .extracting(other -> other.plan().z().value())
                .isSorted()
                .allMatch(z -> z >= run.z() && z <= 1.01 * run.z());
        assertThat(others).allMatch(other -> other.plan().satisfaction() > 0.5 - 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whyNotGivesTheBestPlanTheOtherWayOrWhatForbidsIt(int seed) {
        Projects projects = Projects.of(seed);
        Run run = solved(projects.model(), AT_HALF.withWhyNot(true));

        assertThat(run.followUp().whyNot()).hasSize(PROJECTS);
        for (int j = 0; j < PROJECTS; j++) {
            int bit = j;
            double other = 1 - run.plan().values().get(j);
            OptionalDouble best = projects.within(110)
                    .filter(chosen -> (chosen >> bit & 1) == other)
                    .mapToDouble(chosen -> sum(projects.worth(), chosen))
                    .max();
            WhyNot answer = run.followUp().whyNot().get(j);
            if (best.isPresent()) {
                assertThat(answer.z()).isEqualTo(best.getAsDouble());
                assertThat(answer.changes()).containsEntry("P" + j, other);
            } else {
                assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
                assertThat(answer.conflict().rows()).containsExactly("Budget");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theFrontIsEveryPlanThatNoOtherDominates(int seed) {
        Projects projects = Projects.of(seed);
        Model model = projects.model().withRowAdded(Models.objective("Risk", Relation.MINIMISE, projects.risk()));
        List<List<Double>> expected = new ArrayList<>();
        projects.within(110)
                .mapToObj(chosen -> List.of(sum(projects.worth(), chosen), sum(projects.risk(), chosen)))
                .sorted(Comparator.<List<Double>, Double>comparing(pair -> -pair.get(0))
                        .thenComparing(pair -> pair.get(1)))
                .filter(pair -> expected.isEmpty()
                        || pair.get(1) < expected.get(expected.size() - 1).get(1))
                .forEachOrdered(expected::add);

        Front front = Leeway.solve(model, AT_HALF.withFront(expected.size())).front();

        assertThat(front.points())
                .extracting(point -> List.of(
                        point.plan().rows().get(0).value(),
                        point.plan().rows().get(2).value()))
                .isEqualTo(expected);
    }

    /** With x + y at most 8, the front of x against y is that line. */
    @Test
    void aSmoothFrontIsSpreadEvenlyBetweenItsEnds() {
        Model model = Models.of(
                2,
                Models.objective("X", Relation.MAXIMISE, 1),
                Models.objective("Y", Relation.MAXIMISE, 0, 1),
                Models.row("Both", Relation.AT_MOST, 8, 0, 1, 1));

        Front front = Leeway.solve(model, Settings.DEFAULTS.withFront(5)).front();

        assertThat(front.points().stream()
                        .mapToDouble(point -> point.plan().values().get(1))
                        .toArray())
                .containsExactly(new double[] {0, 2, 4, 6, 8}, within(1e-6));
        assertThat(front.whole()).isFalse();
    }

    /** The best plan is the same at every threshold, so its derived goal is hard. P1 fits only halfway into the Deviation. */
    @Test
    void aHardDerivedGoalForbidsNoPlanThatIsWithinTheDeviations() {
        List<Variable> decisions = List.of(
                Variable.integer("P0").between(0, 1), Variable.integer("P1").between(0, 1));
        Model model = new Model(
                decisions,
                List.of(
                        Models.objective("Worth", Relation.MAXIMISE, 9, 2),
                        Models.row("Budget", Relation.AT_MOST, 100, 10, 50, 105)));

        WhyNot answer = solved(model, Settings.DEFAULTS.withWhyNot(true))
                .followUp()
                .whyNot()
                .get(1);

        assertThat(answer.z()).isEqualTo(2);
        assertThat(answer.satisfaction()).isCloseTo(0.5, within(1e-9));
    }
}
