package leeway.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The risk of one side, against the room that it is given. A risk is minus the logarithm of the share of trials that hold,
 * so the risks of sides that fail independently add up.
 */
final class RiskCurve {
    /** Risks are taken no further than this, where one trial in twenty holds. */
    static final double MOST_RISK = 3;

    private static final double KNOT_RATIO = 1.6;

    /** A straight piece of the curve: the risk with no more room, and what each unit of overshoot adds. */
    record Piece(double risk, double slope) {}

    private record Knot(double room, double risk) {}

    /** In rising order, and without the errors. */
    private final double[] overshoots;

    RiskCurve(double[] inEachTrial) {
        overshoots =
                Arrays.stream(inEachTrial).filter(Double::isFinite).sorted().toArray();
    }

    static double riskOf(double share) {
        return -StrictMath.log(share);
    }

    boolean varies() {
        return overshoots.length > 0 && overshoots[0] < overshoots[overshoots.length - 1];
    }

    /** With no more room than it has. */
    double risk() {
        return varies() ? Math.min(MOST_RISK, riskWith(0)) : 0;
    }

    private double riskWith(double room) {
        int holding = 0;
        int failing = overshoots.length;
        while (holding < failing) {
            int middle = (holding + failing) >>> 1;
            if (overshoots[middle] <= room) {
                holding = middle + 1;
            } else {
                failing = middle;
            }
        }
        return riskOf((double) holding / overshoots.length);
    }

    /** The least room that brings the risk down to this. */
    double roomFor(double risk) {
        int holding = (int) Math.ceil(StrictMath.exp(-risk) * overshoots.length);
        return overshoots[Math.max(0, holding - 1)];
    }

    /** The convex hull of the curve, between two risks. It passes through today's risk and the {@code aim}, if it can. */
    List<Piece> pieces(double lowest, double aim, double highest) {
        SortedSet<Double> rooms = new TreeSet<>(List.of(roomFor(lowest), roomFor(aim), roomFor(risk())));
        for (double risk = highest; risk > lowest && risk * overshoots.length > 1 / KNOT_RATIO; risk /= KNOT_RATIO) {
            rooms.add(roomFor(risk));
        }
        List<Knot> hull = new ArrayList<>();
        for (double room : rooms) {
            Knot next = new Knot(room, riskWith(room));
            while (hull.size() > 1 && bulges(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
                hull.remove(hull.size() - 1);
            }
            hull.add(next);
        }
        List<Piece> pieces = new ArrayList<>();
        for (int k = 1; k < hull.size(); k++) {
            double slope = slopeBetween(hull.get(k - 1), hull.get(k));
            pieces.add(new Piece(hull.get(k).risk() + slope * hull.get(k).room(), slope));
        }
        return pieces;
    }

    private static boolean bulges(Knot before, Knot middle, Knot after) {
        return slopeBetween(before, middle) <= slopeBetween(middle, after);
    }

    private static double slopeBetween(Knot one, Knot next) {
        return (one.risk() - next.risk()) / (next.room() - one.room());
    }
}
