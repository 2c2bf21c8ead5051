package leeway.exact;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.exact.Relaxation.Node;
import leeway.numeric.Residual;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound (Dakin, 1965). It branches on the column whose pseudocosts, the rises of the bound that
 * earlier branchings brought, promise most (Bénichou and others, 1971). A node whose whole-number point fails the recheck
 * is split further.
 */
final class BranchAndBound {

    /** A value this near a whole number is tried as one. */
    private static final double INTEGRALITY = 1e-6;

    private static final double LEAST_PSEUDOCOST = 1e-9;

    private static final double LEAST_ROUNDING = 1e-3;
    private static final int DOWN = 0;
    private static final int UP = 1;

    private final List<Column> columns;
    private final Programme node;
    private final Relaxation relaxation;
    private final @Nullable Relaxation careful;
    private final Incumbent best;
    private final Budget budget;

    /** For each column, downwards and upwards: the total rise of the bound for each unit of rounding, and the count. */
    private final double[][] pseudocosts;

    private final int[][] branchings;
    private long nodesLeft;

    /** {@code careful} is for the nodes that {@code relaxation} cannot settle. Better points go to {@code best}. */
    BranchAndBound(
            Programme programme,
            Relaxation relaxation,
            @Nullable Relaxation careful,
            Incumbent best,
            long nodes,
            Budget budget) {
        this.relaxation = relaxation;
        this.careful = careful;
        this.best = best;
        this.budget = budget;
        columns = new ArrayList<>(programme.columns());
        node = programme.withColumns(columns);
        pseudocosts = new double[columns.size()][2];
        branchings = new int[columns.size()][2];
        nodesLeft = nodes;
    }

    /** A lower bound on every point that beats the incumbent: infinite if there is none. */
    double lowerBound() {
        return explore(solved(Double.NEGATIVE_INFINITY), 0);
    }

    private Node solved(double inherited) {
        if (best.prunes(inherited) || nodesLeft-- <= 0 || budget.isUp()) {
            return new Node(inherited, null);
        }
        Node solved = offered(relaxation.solve(node, budget));
        double[] point = solved.point();
        if (careful != null && !best.prunes(solved.lowerBound()) && (point == null || mostPromising(point) < 0)) {
            inherited = Math.max(inherited, solved.lowerBound());
            solved = offered(careful.solve(node, budget));
        }
        return new Node(Math.max(inherited, solved.lowerBound()), solved.point());
    }

    /** Offers the node's point to the incumbent, if it is whole and may be better. */
    private Node offered(Node solved) {
        double[] point = solved.point();
        if (point == null || mostPromising(point) >= 0) {
            return solved;
        }
        double leastCost = Math.min(solved.lowerBound(), node.cost().at(point));
        if (best.point() == null || !best.prunes(leastCost)) {
            best.offer(point, budget.secondsLeft() > Caps.GRACE_SECONDS ? budget : Budget.in(Caps.GRACE_SECONDS));
        }
        return solved;
    }

    private double explore(Node solved, int depth) {
        double[] point = solved.point();
        if (point == null || best.prunes(solved.lowerBound()) || depth == Caps.BRANCHING_DEPTH) {
            return solved.lowerBound();
        }
        int promising = mostPromising(point);
        int j = promising < 0 ? mostSuspect(point) : promising;
        if (j < 0) {
            return solved.lowerBound();
        }
        Column whole = columns.get(j);
        double below = Math.max(whole.low(), Math.min(whole.high() - 1, Math.floor(point[j])));
        double bound = Double.POSITIVE_INFINITY;
        int[] nearerFirst = point[j] - below > 0.5 ? new int[] {UP, DOWN} : new int[] {DOWN, UP};
        for (int way : nearerFirst) {
            columns.set(j, way == UP ? whole.between(below + 1, whole.high()) : whole.between(whole.low(), below));
            Node child = solved(solved.lowerBound());
            if (child.point() != null && Double.isFinite(solved.lowerBound()) && promising >= 0) {
                double rounding = Math.max(LEAST_ROUNDING, Math.abs(below + way - point[j]));
                pseudocosts[j][way] += (child.lowerBound() - solved.lowerBound()) / rounding;
                branchings[j][way]++;
            }
            bound = Math.min(bound, explore(child, depth + 1));
        }
        columns.set(j, whole);
        return bound;
    }

    /** The fractional column whose two branches promise to raise the bound most; -1 if none is fractional. */
    private int mostPromising(double[] point) {
        int chosen = -1;
        double most = 0;
        double untried = 1 + Math.abs(node.cost().at(point));
        for (int j = 0; j < columns.size(); j++) {
            if (columns.get(j).whole()
                    && !columns.get(j).isFixed()
                    && Math.abs(columns.get(j).nearest(point[j]) - point[j]) > INTEGRALITY) {
                double fraction = point[j] - Math.floor(point[j]);
                double downwards = LEAST_PSEUDOCOST + fraction * pseudocost(j, DOWN, untried);
                double upwards = LEAST_PSEUDOCOST + (1 - fraction) * pseudocost(j, UP, untried);
                double promise = downwards * upwards;
                if (promise > most) {
                    chosen = j;
                }
                most = Math.max(most, promise);
            }
        }
        return chosen;
    }

    private double pseudocost(int column, int way, double untried) {
        return branchings[column][way] == 0 ? untried : pseudocosts[column][way] / branchings[column][way];
    }

    /** The open column that leaks most into a row, or else the weightiest in a row that the rounded point breaks. */
    private int mostSuspect(double[] point) {
        double[] rounded = node.nearest(point);
        int chosen = -1;
        double most = -1;
        for (Constraint row : node.constraints()) {
            boolean broken = !row.holdsAt(rounded);
            for (int k = 0; k < row.columns().length; k++) {
                int j = row.columns()[k];
                Column column = columns.get(j);
                boolean pushes = rounded[j] > column.low();
                double suspicion = Math.abs(row.weights()[k])
                        * (Math.abs(point[j] - rounded[j])
                                + (broken && pushes ? 1 : 0)
                                + (broken ? INTEGRALITY : Residual.STORAGE));
                if (column.whole() && !column.isFixed() && suspicion > most) {
                    most = suspicion;
                    chosen = j;
                }
            }
        }
        return chosen;
    }
}
