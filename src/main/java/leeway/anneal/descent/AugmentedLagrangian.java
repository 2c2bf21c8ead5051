package leeway.anneal.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import leeway.anneal.core.BestPoint;
import leeway.anneal.core.Vectors;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.crisp.Tableau;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The last, cold step of a non-linear search: down to the bottom of the basin that a chain has found. It takes
 * quasi-Newton steps on an augmented Lagrangian (Nocedal and Wright, chapter 17), which also lands on equalities.
 */
public final class AugmentedLagrangian {
    private static final int ROUNDS = 25;

    /** The steps of a round: so many, and so many more for each column. */
    private static final int STEPS = 60;

    private static final int STEPS_PER_COLUMN = 20;

    private static final int ROUGH_ROUNDS = 8;

    private static final double ROUGH_GAIN = 1e-6;

    /** A step that gains less than this share of the merit has reached the bottom, if many follow one another. */
    private static final double FINE_GAIN = 1e-14;

    private static final int IDLE_STEPS = 8;

    /** A constraint has closed when its multiplier's change amounts to this share of its value. */
    private static final double CLOSED = 1e-11;

    /** The square of a step that the merit is too coarse to judge. */
    private static final double TINY_STEP = 1e-14;

    private static final double SHORTEST_SHARE = 1e-10;
    private static final double SUFFICIENT_DECREASE = 1e-6;
    /** A row whose squared gradient is below this, in its own units, has none to speak of. */
    private static final double LEVEL = 1e-20;

    private static final double AT_LIMIT = 1e-10;
    private static final int MOST_RESOLVES = 4;

    private final int[] places;
    private final boolean rough;
    private int idle;

    private final Programme programme;
    private final int[] movable;
    private final double[] units;
    private final double[] multipliers;
    private final double[] penalties;
    private final double costScale;
    private double[] point;
    private Gradients slopes;

    private AugmentedLagrangian(Programme programme, double[] start, int[] movable, boolean rough) {
        this.programme = programme;
        this.rough = rough;
        places = new int[start.length];
        Arrays.setAll(places, j -> Math.max(-1, Arrays.binarySearch(movable, j)));
        this.movable = movable;
        point = start;
        units = new double[movable.length];
        for (int k = 0; k < units.length; k++) {
            units[k] = unitOf(programme.columns().get(movable[k]), Math.abs(start[movable[k]]), movable.length);
        }
        slopes = Gradients.at(programme, point, movable, places, units);
        costScale = Math.max(
                Math.sqrt(Vectors.dot(slopes.cost(), slopes.cost())),
                1e-3 * Math.abs(programme.cost().at(start)) + 1e-6);
        multipliers = new double[programme.height()];
        penalties = new double[programme.height()];
        for (int i = 0; i < penalties.length; i++) {
            double steepness = Vectors.dot(slopes.constraints()[i].weights(), slopes.constraints()[i].weights());
            double unit = unitOf(programme.constraints().get(i), start);
            penalties[i] = 100 * costScale / (steepness > LEVEL * unit * unit ? steepness : unit * unit);
        }
    }

    /** 1, unless the row's limit and its value are both smaller. */
    private static double unitOf(Constraint row, double[] point) {
        double size = Math.max(row.limitSize(), Math.abs(row.valueAt(point)));
        return size > 0 && size < 1 ? size : 1;
    }

    /** The length of a natural step for a column whose value is of this size. */
    private static double unitOf(Column column, double size, int columns) {
        double range = column.high() - column.low();
        if (columns <= Curvature.DENSE) {
            return Math.max(size, 0.1 * Math.min(1, range));
        }
        // A limited memory cannot unlearn uneven units, so columns of one range get one unit.
        boolean rangeIsTelling = range < 100 * (1 + size);
        return Math.min(range, Math.max(1, rangeIsTelling ? range : size));
    }

    /** It only has to tell one basin from another. */
    public static Solution roughlyFrom(Programme programme, double[] start, Budget budget) {
        return from(programme, start, true, Double.POSITIVE_INFINITY, budget);
    }

    /** Among kinks it could creep on for very long, so it takes {@code mostSteps} at most. */
    public static Solution from(Programme programme, double[] start, double mostSteps, Budget budget) {
        return from(programme, start, false, mostSteps, budget);
    }

    /** Roughly how many arithmetic steps one of its own takes, if working out every row takes {@code evaluation}. */
    public static double workOfStep(int movable, int rows, double evaluation) {
        double solving = movable <= Curvature.DENSE && rows > 0 ? Math.pow(movable, 3) : 0;
        return 4 * evaluation + solving + (double) movable * rows;
    }

    private static Solution from(Programme programme, double[] start, boolean rough, double mostSteps, Budget budget) {
        int[] movable = IntStream.range(0, start.length)
                .filter(j -> !programme.columns().get(j).whole()
                        && !programme.columns().get(j).isFixed())
                .toArray();
        if (movable.length == 0 || budget.isUp()) {
            return new Solution.NotFound();
        }
        return new AugmentedLagrangian(programme, start, movable, rough).descend(mostSteps, budget);
    }

    private Solution descend(double mostSteps, Budget budget) {
        double stepsLeft = mostSteps;
        BestPoint best = new BestPoint(programme);
        double[] lastMisses = new double[multipliers.length];
        Curvature curvature = Curvature.of(movable.length, costScale);
        int most = STEPS + (rough ? 0 : STEPS_PER_COLUMN * movable.length);
        for (int round = 0; round < mostRounds() && stepsLeft > 0 && !budget.isUp(); round++) {
            int steps = 0;
            idle = 0;
            while (steps < Math.min(most, stepsLeft) && idle < IDLE_STEPS && !budget.isUp() && step(curvature)) {
                steps++;
            }
            stepsLeft -= steps;
            boolean settled = updateMultipliers(lastMisses) && steps < most;
            best.offerPoint(point);
            if (settled) {
                break;
            }
            if (steps == 0) {
                curvature = Curvature.of(movable.length, costScale);
            }
        }
        return best.result().solution();
    }

    private int mostRounds() {
        if (!rough) {
            return ROUNDS;
        }
        return multipliers.length == 0 ? 1 : ROUGH_ROUNDS;
    }

    /** Raises the penalties of the constraints that close too slowly. Returns whether all have closed. */
    private boolean updateMultipliers(double[] lastMisses) {
        double[] nextMultipliers = nextMultipliers(point);
        boolean closed = true;
        for (int i = 0; i < nextMultipliers.length; i++) {
            Constraint row = programme.constraints().get(i);
            double miss = Math.abs(nextMultipliers[i] - multipliers[i]) / penalties[i];
            boolean open = miss > CLOSED * (1 + Math.abs(row.valueAt(point))) || !row.holdsAt(point);
            if (open && miss > 0.1 * lastMisses[i]) {
                penalties[i] *= 4;
            }
            closed &= !open;
            lastMisses[i] = miss;
            multipliers[i] = nextMultipliers[i];
        }
        return closed;
    }

    /** How hard each constraint pushes back at a point: the next estimate of its multiplier. */
    private double[] nextMultipliers(double[] at) {
        double[] nextMultipliers = new double[multipliers.length];
        for (int i = 0; i < nextMultipliers.length; i++) {
            Constraint row = programme.constraints().get(i);
            double value = row.valueAt(at);
            nextMultipliers[i] = Math.max(0, multipliers[i] + penalties[i] * (value - row.high()))
                    + Math.min(0, multipliers[i] + penalties[i] * (value - row.low()));
        }
        return nextMultipliers;
    }

    private double merit(double[] at) {
        double merit = programme.cost().at(at);
        double[] nextMultipliers = nextMultipliers(at);
        for (int i = 0; i < nextMultipliers.length; i++) {
            merit += nextMultipliers[i] * nextMultipliers[i] / (2 * penalties[i]);
        }
        return merit;
    }

    private boolean step(Curvature curvature) {
        double[] nextMultipliers = nextMultipliers(point);
        double[] gradient = slopes.combined(nextMultipliers);
        double[] direction = direction(curvature, gradient, nextMultipliers);
        double merit = merit(point);
        double promise = Vectors.dot(gradient, direction);
        // Near the bottom the merit is too coarse to judge a step, yet the step still closes the constraints.
        boolean tiny = Vectors.dot(direction, direction) < TINY_STEP;
        for (double share = 1; share > SHORTEST_SHARE && promise < 0; share /= 2) {
            double[] next = point.clone();
            for (int k = 0; k < movable.length; k++) {
                next[movable[k]] = programme
                        .columns()
                        .get(movable[k])
                        .nearest(point[movable[k]] + share * direction[k] * units[k]);
            }
            double nextMerit = merit(next);
            if (Double.isFinite(nextMerit) && (tiny || nextMerit < merit + SUFFICIENT_DECREASE * share * promise)) {
                double leastGain = (rough ? ROUGH_GAIN : FINE_GAIN) * Math.abs(merit);
                idle = merit - nextMerit < leastGain ? idle + 1 : 0;
                moveTo(next, tiny ? null : curvature);
                return !tiny;
            }
        }
        return false;
    }

    /** Newton's direction, with the columns that it would push through their limits held still. */
    private double[] direction(Curvature curvature, double[] gradient, double[] nextMultipliers) {
        double[] active = new double[nextMultipliers.length];
        for (int i = 0; i < active.length; i++) {
            Constraint row = programme.constraints().get(i);
            boolean slack = nextMultipliers[i] == 0 && row.low() < row.high();
            active[i] = slack ? 0 : penalties[i];
        }
        boolean[] held = new boolean[movable.length];
        holdBlocked(Arrays.stream(gradient).map(slope -> -slope).toArray(), held);
        double[] direction = curvature.step(gradient, slopes.constraints(), active, held);
        for (int again = 0; again < MOST_RESOLVES && holdBlocked(direction, held); again++) {
            direction = curvature.step(gradient, slopes.constraints(), active, held);
        }
        return direction;
    }

    private boolean holdBlocked(double[] direction, boolean[] held) {
        boolean any = false;
        for (int k = 0; k < movable.length; k++) {
            Column column = programme.columns().get(movable[k]);
            double room = direction[k] > 0 ? column.high() - point[movable[k]] : point[movable[k]] - column.low();
            if (!held[k] && direction[k] != 0 && room <= AT_LIMIT * units[k]) {
                held[k] = true;
                any = true;
            }
        }
        return any;
    }

    private void moveTo(double[] next, @Nullable Curvature curvature) {
        Gradients nextSlopes = Gradients.at(programme, next, movable, places, units);
        if (curvature != null) {
            double[] nextMultipliers = nextMultipliers(next);
            double[] slopeChange = nextSlopes.combined(nextMultipliers);
            Tableau.addMultiple(slopeChange, -1, slopes.combined(nextMultipliers));
            double[] step = new double[movable.length];
            Arrays.setAll(step, k -> (next[movable[k]] - point[movable[k]]) / units[k]);
            curvature.learn(step, slopeChange);
        }
        point = next;
        slopes = nextSlopes;
    }
}
