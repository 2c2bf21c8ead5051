package leeway.crisp;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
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

    /** All columns are nudged at once. That crosses every edge nearby, one way or the other, but two jumps may cancel. */
    private static final int DIRECTIONS = 4;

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
        SplittableRandom random = new SplittableRandom(1);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double[] nudges = new double[point.length];
            for (int j = 0; j < programme.width(); j++) {
                double size = programme.columns().get(j).whole() ? 0 : NUDGE * Math.max(1, Math.abs(point[j]));
                nudges[j] = size * random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
            }
            if (formulas.stream()
                    .anyMatch(formula -> jumps(formula, point, nudges, 1) || jumps(formula, point, nudges, -1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMissed(Constraint row, double[] point) {
        return (Double.isFinite(row.high()) && row.residual(point, row.high()).value() > 0)
                || (Double.isFinite(row.low()) && row.residual(point, row.low()).value() < 0);
    }

    private static boolean jumps(Formula formula, double[] point, double[] nudges, int sign) {
        double here = formula.valueAt(point);
        double[] moved = point.clone();
        Tableau.addMultiple(moved, sign, nudges);
        double near = Math.abs(formula.valueAt(moved) - here);
        Tableau.addMultiple(moved, sign, nudges);
        double far = Math.abs(formula.valueAt(moved) - here);
        return Double.isNaN(near) || (near > JUMP * far && near > STILL * Math.abs(here));
    }
}
