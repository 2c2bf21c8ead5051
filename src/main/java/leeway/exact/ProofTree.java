package leeway.exact;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * Proves a floor under a whole-number programme's cost, by splitting it until the checked duals of every part rule out
 * a better point. ojAlgo's own verdicts are no proof: it takes a part that it fails to solve for one with no points.
 */
final class ProofTree {
    private static final int DEEPEST = 4000;

    private final Programme programme;
    private final Scaling scaling;
    private final List<Column> columns;
    private final Programme part;
    private final Vertex vertex;
    private final BestWholePoint best;
    private final Deadline deadline;

    /** For each column, downwards and upwards: the total rise of the floor for each unit of rounding, and the count. */
    private final double[][] rises;

    private final int[][] splits;

    /** Better points that it meets on the way go to {@code best}. */
    ProofTree(Programme programme, Basis relaxed, BestWholePoint best, Deadline deadline) {
        this.programme = programme;
        this.best = best;
        this.deadline = deadline;
        scaling = new Scaling(programme);
        Programme scaled = scaling.scaled();
        columns = new ArrayList<>(scaled.columns());
        part = scaled.withColumns(columns);
        vertex = new Vertex(scaled, relaxed);
        rises = new double[columns.size()][2];
        splits = new int[columns.size()][2];
    }

    /** At least {@code known}, and infinite if there is no point at all. */
    double floor(double known) {
        return explore(solvePart(known), 0);
    }

    /** The part's floor, and the point at which to split it; none if there is no use in that. */
    private record Part(double floor, double @Nullable [] point) {}

    private Part solvePart(double inherited) {
        Vertex.Verdict verdict = vertex.settle(deadline);
        if (verdict == Vertex.Verdict.OPTIMAL) {
            return new Part(
                    Math.max(inherited, Certificate.floor(part, vertex.duals()) / scaling.costFactor()),
                    vertex.values());
        }
        boolean empty = verdict == Vertex.Verdict.INFEASIBLE && Certificate.provesConflict(part, vertex.duals());
        return new Part(empty ? Double.POSITIVE_INFINITY : inherited, null);
    }

    private double explore(Part solved, int depth) {
        double[] point = solved.point();
        if (point == null || best.cannotBeBeatenAbove(solved.floor()) || depth == DEEPEST) {
            return solved.floor();
        }
        int j = columnToSplit(point);
        if (j < 0) {
            best.offer(scaling.unscale(point), deadline);
            return solved.floor();
        }
        Column whole = columns.get(j);
        double below = Math.floor(point[j]);
        double floor = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < 2; turn++) {
            int up = (turn == 0) == (point[j] - below > 0.5) ? 1 : 0;
            limit(j, up == 1 ? whole.between(below + 1, whole.high()) : whole.between(whole.low(), below));
            Part half = best.cannotBeBeatenAbove(solved.floor()) || deadline.isUp()
                    ? new Part(solved.floor(), null)
                    : solvePart(solved.floor());
            if (half.point() != null && Double.isFinite(solved.floor())) {
                rises[j][up] += (half.floor() - solved.floor()) / Math.max(1e-3, Math.abs(below + up - point[j]));
                splits[j][up]++;
            }
            floor = Math.min(floor, explore(half, depth + 1));
        }
        limit(j, whole);
        return floor;
    }

    private void limit(int j, Column column) {
        columns.set(j, column);
        vertex.limit(j, column.low(), column.high());
    }

    /** The fractional column whose two halves promise to raise the floor most, going by its earlier splits. */
    private int columnToSplit(double[] point) {
        int chosen = -1;
        double most = 0;
        double untried = 1 + Math.abs(programme.cost().at(scaling.unscale(point)));
        for (int j = 0; j < columns.size(); j++) {
            double fraction = columns.get(j).whole() && columns.get(j).nearest(point[j]) != point[j]
                    ? point[j] - Math.floor(point[j])
                    : 0;
            if (Math.min(fraction, 1 - fraction) > 1e-8) {
                double promise = (1e-9 + fraction * (splits[j][0] == 0 ? untried : rises[j][0] / splits[j][0]))
                        * (1e-9 + (1 - fraction) * (splits[j][1] == 0 ? untried : rises[j][1] / splits[j][1]));
                chosen = promise > most ? j : chosen;
                most = Math.max(most, promise);
            }
        }
        return chosen;
    }
}
