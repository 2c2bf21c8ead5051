package leeway.crisp;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import leeway.model.Formula;

/**
 * Spots a point that gets past the edge of a step only by the tolerance of a row. If at least 100 must be made and a fee
 * starts at 100, then 99.9999999999 passes the recheck and pays no fee. Such a point disproves nothing.
 */
public final class StepDodging {
    /** A nudge of this share is more than any row's tolerance allows. */
    private static final double NUDGE = 1e-7;

    /** A smooth formula moves half as far for half the nudge. One that moves more than this share has jumped. */
    private static final double JUMP = 0.75;

    private static final double STILL = 1e-10;

    private StepDodging() {}

    /** Whether the point misses some row, however slightly, and stands right beside a jump of some formula. */
    public static boolean isAt(Programme programme, double[] point) {
        if (programme.constraints().stream().noneMatch(row -> isMissed(row, point))) {
            return false;
        }
        List<Formula> formulas = Stream.concat(
                        programme.constraints().stream().map(Constraint::formula),
                        Stream.ofNullable(programme.cost().formula()))
                .filter(Objects::nonNull)
                .toList();
        for (int j = 0; j < programme.width(); j++) {
            double nudge = programme.columns().get(j).whole() ? 0 : NUDGE * Math.max(1, Math.abs(point[j]));
            for (Formula formula : formulas) {
                if (nudge > 0 && (jumps(formula, point, j, nudge) || jumps(formula, point, j, -nudge))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isMissed(Constraint row, double[] point) {
        return (Double.isFinite(row.high()) && row.residual(point, row.high()).value() > 0)
                || (Double.isFinite(row.low()) && row.residual(point, row.low()).value() < 0);
    }

    private static boolean jumps(Formula formula, double[] point, int column, double nudge) {
        double here = formula.valueAt(point);
        double[] moved = point.clone();
        moved[column] += nudge;
        double near = Math.abs(formula.valueAt(moved) - here);
        moved[column] += nudge;
        double far = Math.abs(formula.valueAt(moved) - here);
        return Double.isNaN(near) || (near > JUMP * far && near > STILL * Math.abs(here));
    }
}
