package leeway.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import leeway.crisp.Constraint;
import leeway.crisp.Divisibility;
import leeway.crisp.Programme;
import leeway.crisp.WholeSteps;
import leeway.graph.Tape;
import leeway.model.Formula;
import leeway.model.Row;
import leeway.model.Side;
import leeway.piecewise.Rewriting;
import leeway.piecewise.node.Obstacle;
import leeway.reduce.Formulation;
import leeway.reduce.Problem;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.OutOfTime;

/** A soft row of whole numbers that can be missed by only a few, so that its membership takes few values. */
record CoarseRow(int position, List<Flank> flanks) {

    /** One side of the row, and its membership after each step beyond its Bound. */
    record Flank(WholeSteps steps, double[] memberships) {}

    /** Those of some soft rows that are coarse. */
    static List<CoarseRow> among(List<Integer> rows, Problem problem, Budget budget) {
        Formulation floors = Formulation.floors(problem);
        Map<Integer, Double> steps = stepsByRow(floors, budget);
        List<CoarseRow> coarse = new ArrayList<>();
        for (int position : rows) {
            double step = steps.getOrDefault(position, 0.0);
            if (step > 0 && !problem.model().rows().get(position).leftSide().isFuzzy()) {
                of(problem, position, step, floors).ifPresent(coarse::add);
            }
        }
        return coarse;
    }

    /** A formula's step shows only once it is rewritten. */
    private static Map<Integer, Double> stepsByRow(Formulation floors, Budget budget) {
        Programme programme = floors.programme();
        Optional<Rewriting> rewriting = programme.hasFormulas() ? rewritten(programme, budget) : Optional.empty();
        List<Formulation.Origin> origins = floors.origins();
        Map<Integer, Double> steps = new HashMap<>();
        for (int k = 0; k < programme.height(); k++) {
            Constraint row = programme.constraints().get(k);
            if (row.formula() == null) {
                steps.put(origins.get(k).row(), Divisibility.step(programme, row.columns(), row.weights()));
            } else if (rewriting.isPresent()) {
                steps.put(origins.get(k).row(), rewriting.get().stepOf(k));
            }
        }
        return steps;
    }

    private static Optional<Rewriting> rewritten(Programme programme, Budget budget) {
        try {
            return Optional.of(Rewriting.of(programme, budget));
        } catch (Obstacle | OutOfTime notRewritten) {
            return Optional.empty();
        }
    }

    private static Optional<CoarseRow> of(Problem problem, int position, double step, Formulation floors) {
        Row row = problem.model().rows().get(position);
        List<Flank> flanks = new ArrayList<>();
        for (Side side : row.relation().sides()) {
            Constraint cut = floors.cut(position, side, 0);
            WholeSteps steps = WholeSteps.of(side == Side.UPPER ? cut : negated(cut), step);
            double leeway = Objects.requireNonNull(row.bound()).leeway(side, problem.outlook());
            if (steps.stepsWithin(leeway) > Caps.STEPS_IN_TIES) {
                return Optional.empty();
            }
            double[] memberships = new double[(int) steps.stepsWithin(leeway)];
            Arrays.setAll(memberships, k -> row.shape().membership(Math.min(1, steps.excessAfter(k + 1) / leeway)));
            flanks.add(new Flank(steps, memberships));
        }
        return Optional.of(new CoarseRow(position, flanks));
    }

    private static Constraint negated(Constraint row) {
        double[] weights = Arrays.stream(row.weights()).map(weight -> -weight).toArray();
        Formula formula = row.formula();
        return new Constraint(
                row.columns(), weights, formula == null ? null : Tape.negated(formula), -row.high(), -row.low());
    }
}
