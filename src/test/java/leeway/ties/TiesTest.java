package leeway.ties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Variable;
import leeway.result.Run;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Among equally good plans, the largest shortfall is made least, then the next, and so on. */
class TiesTest {
    /**
     * Water shared by hand. A and B share 8, so each gets 4. C and D share what B leaves of 18, so each gets 7. E has a pipe
     * of 9 to itself.
     */
    private static final String PIPES = """
            Name|a|b|c|d|e|Relation|Bound|Deviation
            A|1|||||>=|10|10
            B||1||||>=|10|10
            C|||1|||>=|10|10
            D||||1||>=|10|10
            E|||||1|>=|10|10
            First|1|1||||<=|8
            Second||1|1|1||<=|18
            Third|||||1|<=|9
            """;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void eachLevelIsFilledInTurn(Engine engine) {
        Model model = Sheets.model(PIPES).readModel();

        for (Model kind : List.of(model, Models.whole(model))) {
            assertThat(values(Models.maxMin(kind, Models.using(engine))))
                    .containsExactly(new double[] {4, 4, 7, 7, 9}, within(1e-6));
        }
    }

    /** One of A and B must go without. If B does, it leaves the second pipe to C. */
    @ParameterizedTest
    @EnumSource(Engine.class)
    void whereNoRowMustBeTheWorstTheBestOneIsChosen(Engine engine) {
        Model model = Models.whole(Sheets.model("""
                Name|a|b|c|Relation|Bound|Deviation|Shape
                A|1|||>=|1|2|concave
                B||1||>=|1|2|concave
                C|||1|>=|1|4|concave
                First|1|1||<=|1
                Second||1|1|<=|1
                """).readModel());

        assertThat(values(Models.maxMin(model, Models.using(engine)))).containsExactly(1, 0, 1);
    }

    /** Any 10 units earn the same. The Weight of 3 makes the first row miss a third as much. */
    @Test
    void aThresholdRunBreaksItsTiesByWeight() {
        Model model = Sheets.model("""
                Name|x|y|Relation|Bound|Deviation|Weight
                Profit|1|1|max
                X|1||>=|7|10|3
                Y||1|>=|7|10
                Cap|1|1|<=|10
                """).readModel();

        assertThat(values(Models.threshold(model, Models.using(Engine.EXACT), 0)))
                .containsExactly(new double[] {6, 4}, within(1e-7));
    }

    /** These rows can be missed by many, so their memberships take many values. */
    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void wholeNumbersGetTheEvenestOfAllPlans(int seed) {
        Random random = new Random(seed * 7919L);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            double[] weights = random.ints(8, 0, 3).mapToDouble(k -> 5 * k).toArray();
            Relation relation = i % 2 == 0 ? Relation.AT_LEAST : Relation.AT_MOST;
            Row row = Models.row("r" + i, relation, i % 2 == 0 ? 35 : 10, 50, weights);
            rows.add(seed % 2 == 0 ? Models.shaped(row, Shape.values()[random.nextInt(4)]) : row);
        }
        Model model = new Model(
                IntStream.range(0, 8)
                        .mapToObj(j -> new Variable("x" + j, 0, 1, true, null))
                        .toList(),
                rows);
        Optional<double[]> evenest = IntStream.range(0, 1 << 8)
                .mapToObj(bits ->
                        IntStream.range(0, 8).mapToDouble(j -> bits >> j & 1).toArray())
                .filter(plan -> rows.stream().allMatch(row -> row.holdsAt(plan, Outlook.OPTIMISTIC, 0)))
                .map(plan -> shortfalls(model, plan))
                .min(Arrays::compare);

        assertThat(shortfalls(model, values(Models.maxMin(model, Models.using(Engine.EXACT)))))
                .containsExactly(evenest.orElseThrow(), within(1e-7));
    }

    /** The largest first. */
    private static double[] shortfalls(Model model, double[] plan) {
        return model.rows().stream()
                .mapToDouble(row -> row.membershipAt(plan, Outlook.OPTIMISTIC))
                .sorted()
                .map(membership -> Math.rint((1 - membership) * 1e8) / 1e8)
                .toArray();
    }

    private static double[] values(Run run) {
        return run.plan().values().stream().mapToDouble(x -> x).toArray();
    }
}
