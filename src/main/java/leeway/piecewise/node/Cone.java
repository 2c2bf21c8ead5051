package leeway.piecewise.node;

import java.util.Arrays;
import leeway.crisp.Constraint;

/**
 * The one thing that a rewritten programme cannot say in rows: that some columns are at least the squares of others.
 * Tangents stand in for it.
 *
 * @param divisor the column that each square is divided by, or {@link #NO_DIVISOR}
 */
public record Cone(int[] squares, int[] roots, int divisor) {
    static final int NO_DIVISOR = -1;

    /** Otherwise it is a norm, which grows only in proportion along a direction. */
    public boolean isQuadratic() {
        return divisor == NO_DIVISOR;
    }

    /** The slopes at which the tangents touch at a point: each root, or with a divisor each root over their norm. */
    public double[] slopesAt(double[] point) {
        double[] slopes = Arrays.stream(roots).mapToDouble(root -> point[root]).toArray();
        double norm =
                Math.sqrt(Arrays.stream(slopes).map(slope -> slope * slope).sum());
        if (divisor != NO_DIVISOR && norm > 0) {
            Arrays.setAll(slopes, k -> slopes[k] / norm);
        }
        return slopes;
    }

    /** What the squares should add up to at a point. */
    public double totalAt(double[] point) {
        double total = Arrays.stream(roots)
                .mapToDouble(root -> point[root] * point[root])
                .sum();
        return divisor == NO_DIVISOR ? total : Math.sqrt(total);
    }

    /** How far the square columns fall short of that. */
    public double shortfallAt(double[] point) {
        double[] slopes = slopesAt(point);
        double scale = isQuadratic() ? 1 : totalAt(point);
        double shortfall = 0;
        for (int k = 0; k < slopes.length; k++) {
            shortfall += Math.max(0, slopes[k] * slopes[k] * scale - point[squares[k]]);
        }
        return isQuadratic() ? shortfall : Math.min(shortfall, scale - point[divisor]);
    }

    /** How far off the slope of the nearest tangent is, for a typical square. A tangent falls short by the square of that. */
    public double slopeErrorAt(double[] point) {
        return Math.sqrt(shortfallAt(point) / (isQuadratic() ? 1 : totalAt(point)) / squares.length);
    }

    /** The tangent to one square, which every true point meets. The whole row is multiplied by {@code scale}. */
    public Constraint tangent(int k, double slope, double scale) {
        Constraint row = new Constraint(new int[] {squares[k]}, new double[] {scale}, null, 0, Double.POSITIVE_INFINITY)
                .plus(roots[k], -2 * slope * scale);
        double offset = slope * slope * scale;
        return divisor == NO_DIVISOR ? row.between(-offset, row.high()) : row.plus(divisor, offset);
    }
}
