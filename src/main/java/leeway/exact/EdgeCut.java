package leeway.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.numeric.Residual;
import leeway.piecewise.Rewriting;
import leeway.runtime.Budget;

/**
 * Rules out a choice of binaries that only an edge allows. With {@code x + y <= 10}, the rewritten programme lets both
 * {@code x > 5} and {@code y > 5} hold, at 5 and 5. No plan does, and a checked linear programme shows it.
 */
final class EdgeCut {
    /** A margin this small is below what the recheck can tell from none. */
    private static final double NO_MARGIN = Residual.FRACTION / 4;

    private final Rewriting rewriting;
    private final BiFunction<Programme, Budget, Solution> linear;
    private final Budget budget;

    EdgeCut(Rewriting rewriting, BiFunction<Programme, Budget, Solution> linear, Budget budget) {
        this.rewriting = rewriting;
        this.linear = linear;
        this.budget = budget;
    }

    /** A row that every plan keeps and the point does not. Empty if none is proven. */
    Optional<Constraint> against(double[] point) {
        Programme clearance = rewriting.clearance(point).withWholeNumbersOf(point);
        List<Integer> rows = rowsThatLeaveNoMargin(clearance);
        // The duals name the few rows at fault, and those must show it by themselves.
        Programme atFault = clearance.withConstraints(
                rows.stream().map(clearance.constraints()::get).toList());
        if (rows.isEmpty() || rowsThatLeaveNoMargin(atFault).isEmpty()) {
            return Optional.empty();
        }
        Constraint someDiffers = new Constraint(new int[0], new double[0], null, 1, Double.POSITIVE_INFINITY);
        for (int j :
                rows.stream().flatMapToInt(rewriting::columnsBehind).distinct().toArray()) {
            Column column = rewriting.programme().columns().get(j);
            if (!column.whole() || column.isFixed()) {
                continue;
            }
            // A whole number at an end of its range can differ in only one direction.
            double value = Math.rint(point[j]);
            if (value != column.low() && value != column.high()) {
                return Optional.empty();
            }
            int away = value == column.low() ? 1 : -1;
            someDiffers = someDiffers.plus(j, away).between(someDiffers.low() + away * value, someDiffers.high());
        }
        return Optional.of(someDiffers);
    }

    private List<Integer> rowsThatLeaveNoMargin(Programme clearance) {
        return linear.apply(clearance, budget) instanceof Solution.Found found && found.bound() >= -NO_MARGIN
                ? found.vertex().priced()
                : List.of();
    }
}
