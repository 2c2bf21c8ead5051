package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.edit.ModelSource;
import leeway.exact.ExactSolver;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Settings;
import leeway.reduce.Subtotals;
import leeway.result.Advice;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.TradeOff;
import leeway.runtime.Budget;
import leeway.solve.Portfolio;
import leeway.solve.Progress;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;

/** A solver that gives one false verdict, at each of its calls in turn. */
class ContradictionTest {
    /** The best plans are 4, 5 and 6 at thresholds 1, 0.5 and 0. */
    private static final Model MODEL = Models.whole(Models.of(
            1, Models.objective("Profit", Relation.MAXIMISE, 1), Models.row("Cap", Relation.AT_MOST, 4, 2, 1)));

    private static final Settings SETTINGS = Models.using(Engine.EXACT).withThresholds(List.of(0.0, 0.5, 1.0));

    private static final class Liar extends ExactSolver {
        private final int lieAt;
        private int calls;

        Liar(int lieAt) {
            super(false);
            this.lieAt = lieAt;
        }

        @Override
        public Solution solve(Programme programme, double[] start, Budget budget) {
            Solution truth = super.solve(programme, start, budget);
            if (calls++ != lieAt) {
                return truth;
            }
            return new Solution.Infeasible(
                    IntStream.range(0, programme.height()).boxed().toList());
        }
    }

    private static Results solve(Settings settings, ExactSolver solver) {
        return solve(MODEL, settings, solver);
    }

    private static Results solve(Model model, Settings settings, ExactSolver solver) {
        Portfolio portfolio = Portfolio.of(Subtotals.none(model), settings, solver, new Progress(step -> {}), null);
        return new Study(null, ModelSource.inCode(model), portfolio).solve(Budget.open());
    }

    @Test
    void aVerdictThatAnotherPlanDisprovesIsSearchedAgain() {
        Liar honest = new Liar(-1);
        solve(SETTINGS, honest);
        assertThat(honest.calls).isGreaterThan(5);

        for (int call = 0; call < honest.calls; call++) {
            Results results = solve(SETTINGS, new Liar(call));

            assertThat(results.runs())
                    .as("call " + call)
                    .extracting(Run::status)
                    .containsOnly(Status.OPTIMAL);
            assertThat(results.runs()).as("call " + call).extracting(Run::z).containsExactly(5.0, 6.0, 5.0, 4.0);
            assertThat(results.tradeOff().points())
                    .as("call " + call)
                    .extracting(TradeOff.Point::z)
                    .doesNotContainNull()
                    .startsWith(6.0)
                    .endsWith(4.0);
        }
    }

    @Test
    void aProofThatTheAnnealerBeatsGoesOnToTheTrueOne() {
        Settings oneRun = Settings.DEFAULTS.withMethod(Method.THRESHOLD);

        Run run = solve(oneRun, new Liar(0)).runs().get(0);

        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.z()).isEqualTo(5);
    }

    @Test
    void anUnconfirmedProofSaysSo() {
        ExactSolver hurried = new ExactSolver(false) {
            @Override
            public Solution solve(Programme programme, double[] start, Budget budget) {
                Solution solution = super.solve(programme, start, budget);
                return solution instanceof Solution.Found found ? found.withBound(found.bound(), true) : solution;
            }
        };

        Run run = solve(SETTINGS, hurried).runs().get(2);

        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.notes()).singleElement().asString().contains("rests on one search");
    }

    /** The first priority leaves a sliver, in which a rounding error once made the second "infeasible". */
    @Test
    void aLaterPriorityKeepsThePlanOfAnEarlierOne() {
        Model model = Sheets.model("""
            Name|x|y|z|Relation|Bound|Deviation|Shape|Priority
            r2|2.97|3.72|4.75|max|179|80%
            r3|4.83 ± 0.5|2.49|2.46|min|||convex
            r4|4.10|1.70|2.23|<=|96|12
            r5|1.31|1.62|4.69|>=|146.563|15||1
            r6|3.63|2.75 ± 0.5|3.85|=|108|0; 20
            r7|3.06|4.93|4.54|<=|115.356|12||1
            """).readModel();

        Model thinner = Sheets.model("""
            Name|x|y|z|Relation|Bound|Deviation|Shape|Weight|Priority
            r2|2.04|2.93|3.87|max|166|80%
            r3|3.18|2.10|4.28|<=|98 ± 5%|15|||1
            r4|4.99|2.74 ± 0.5|1.61|<=|94|10%|convex
            r5|4.62|2.12|1.84|>=|107.067|10%
            r6|1.06 ± 0.5|3.49|1.51|=|78.1417|10%||2
            r7|3.75 ± 0.5|4.37|3.15|<=|107||||1
            """).readModel();

        assertThat(Models.maxMin(model, Models.using(Engine.EXACT)).status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(Models.maxMin(thinner, Models.using(Engine.EXACT)).status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    }

    /** With x at 10, the row misses by 4 of the 5 that its coefficient may give. */
    @Test
    void aRowWhoseOnlyLeewayIsAnUncertainCoefficientHasAPlan() {
        Model model = Sheets.model("Name|x|Relation|Bound\nCap|1 ± 0.5|<=|6\nMinimum|10")
                .readModel();

        assertThat(Models.maxMin(model, Models.using(Engine.EXACT)).satisfaction())
                .isCloseTo(0.2, within(1e-6));
    }

    /** The first search calls 3 the best, where the annealer finds 5. */
    @Test
    void aFalseOptimumIsReplacedByTheTrueOneWithItsProof() {
        AtomicBoolean lied = new AtomicBoolean();
        ExactSolver shortSighted = new ExactSolver(false) {
            @Override
            public Solution solve(Programme programme, double[] start, Budget budget) {
                return lied.getAndSet(true)
                        ? super.solve(programme, start, budget)
                        : Solution.Found.unproven(new double[] {3}).withBound(-3, false);
            }
        };

        Run run = solve(Settings.DEFAULTS.withMethod(Method.THRESHOLD), shortSighted)
                .runs()
                .get(0);

        assertThat(run.z()).isEqualTo(5);
        assertThat(run.gap()).isZero();
    }

    /** The plan at threshold 0 keeps Supply, so no conflict can be of Supply alone. */
    @Test
    void noConflictIsOfRowsThatAnotherRunsPlanKeeps() {
        Model model = Models.whole(Models.of(
                1,
                Models.objective("Cost", Relation.MINIMISE, 1),
                Models.row("Demand", Relation.AT_LEAST, 10, 4, 1),
                Models.row("Supply", Relation.AT_MOST, 8, 0, 1)));
        for (int call = 0; call < 30; call++) {
            Results results = solve(model, SETTINGS.withMethod(Method.THRESHOLD), new Liar(call));
            assertThat(((Advice.Mend) results.runs().get(2).advice()).conflict().rows())
                    .as("call " + call)
                    .contains("Demand");
        }
    }
}
