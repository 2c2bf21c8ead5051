package leeway.ties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Shape;
import leeway.model.Variable;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rows that can be missed by one or two, beside a row that moves finely, against trying every plan. */
class RosterTiesTest {
    private static final int SHIFTS = 10;

    private static Model roster(int seed) {
        Random random = new Random(seed * 7919L);
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < SHIFTS; j++) {
            variables.add(new Variable("shift " + j, 0, 1, true, null));
        }
        double[] pay = random.ints(SHIFTS, 5, 30).asDoubleStream().toArray();
        List<Row> rows = new ArrayList<>(List.of(
                Row.of("Pay", LeftSide.of(pay), Relation.MINIMISE, Bound.of(20, 20 * (4 + random.nextInt(5))))));
        for (int i = 0; i < 9; i++) {
            double[] members = random.ints(SHIFTS, 0, 2).asDoubleStream().toArray();
            Relation relation =
                    List.of(Relation.AT_LEAST, Relation.AT_MOST, Relation.EQUAL).get(random.nextInt(3));
            Bound bound = Bound.of(2 + random.nextInt(2), 1 + random.nextInt(4) / 2.0);
            Shape shape = seed % 3 == 0 ? Shape.values()[random.nextInt(Shape.values().length)] : Shape.LINEAR;
            Row row = new Row("Cover " + i, LeftSide.of(members), relation, bound, shape, null);
            rows.add(row.withWeight(seed % 2 == 0 ? 1 : 1 + random.nextInt(2)));
        }
        return new Model(variables, rows);
    }

    /** The largest first. */
    private static double[] shortfalls(Model model, double[] plan) {
        return model.rows().stream()
                .mapToDouble(row -> row.weight() * (row.membershipAt(plan, Outlook.OPTIMISTIC) - 1))
                .sorted()
                .map(shortfall -> Math.rint(-shortfall * 1e8) / 1e8 + 0.0)
                .toArray();
    }

    /** The same, with the first two rows counting only the larger of their two halves. */
    private static Model withFormulas(Model model) {
        Graph graph = new Graph(model.variables());
        Model changed = model;
        for (int i = 1; i <= 2; i++) {
            Row row = model.rows().get(i);
            Affine early = Affine.sum(
                    IntStream.range(0, 2 + i).mapToObj(graph::variable).toList());
            Affine late = Affine.sum(
                    IntStream.range(5 + i, SHIFTS).mapToObj(graph::variable).toList());
            LeftSide larger = LeftSide.of()
                    .with(0, graph.part(graph.greatest(List.of(early, late))).formula());
            changed = changed.withRow(i, new Row(row.name(), larger, row.relation(), row.bound(), row.shape(), null));
        }
        return changed;
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void theShortfallsAreTheEvenestOfAllPlans(int seed) {
        Model model = seed % 5 < 2 ? withFormulas(roster(seed)) : roster(seed);
        Optional<double[]> evenest = IntStream.range(0, 1 << SHIFTS)
                .mapToObj(bits -> IntStream.range(0, SHIFTS)
                        .mapToDouble(j -> bits >> j & 1)
                        .toArray())
                .filter(plan -> model.rows().stream().allMatch(row -> row.holdsAt(plan, Outlook.OPTIMISTIC, 0)))
                .map(plan -> shortfalls(model, plan))
                .min(Arrays::compare);
        Run run = Models.maxMin(model, Settings.DEFAULTS.withEngine(Engine.EXACT));
        assertThat(run.status()).isEqualTo(evenest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        evenest.ifPresent(expected -> assertThat(shortfalls(
                        model, run.plan().values().stream().mapToDouble(x -> x).toArray()))
                .containsExactly(expected, within(1e-7)));
    }
}
