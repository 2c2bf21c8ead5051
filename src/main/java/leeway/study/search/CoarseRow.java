package leeway.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import leeway.crisp.Programme;
import leeway.crisp.WholeSteps;
import leeway.model.Row;
import leeway.model.Side;

/** A soft row of whole numbers that can be missed by only a few, so that its membership takes few values. */
record CoarseRow(int position, List<Flank> flanks) {
    private static final int MOST_STEPS = 8;

    /** One side of the row, and its membership after each step beyond its Bound. */
    record Flank(WholeSteps steps, double[] memberships) {}

    /** Empty if the row is not coarse. {@code floors} are the problem's. */
    static Optional<CoarseRow> of(Problem problem, int position, Formulation floors, Programme programme) {
        Row row = problem.model().rows().get(position);
        List<Flank> flanks = new ArrayList<>();
        for (Side side : row.relation().sides()) {
            WholeSteps steps =
                    WholeSteps.of(programme, floors.cut(position, side, 0)).orElse(null);
            double leeway = Objects.requireNonNull(row.bound()).leeway(side, problem.outlook());
            if (steps == null || row.leftSide().isFuzzy() || steps.stepsWithin(leeway) > MOST_STEPS) {
                return Optional.empty();
            }
            double[] memberships = new double[(int) steps.stepsWithin(leeway)];
            Arrays.setAll(memberships, k -> row.shape().membership(Math.min(1, steps.excessAfter(k + 1) / leeway)));
            flanks.add(new Flank(steps, memberships));
        }
        return Optional.of(new CoarseRow(position, flanks));
    }
}
