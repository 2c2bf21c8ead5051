package leeway.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.crisp.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * The last, cold step of a non-linear search: straight down to the bottom of the dip that a chain has found. It takes
 * quasi-Newton steps on an augmented Lagrangian (Nocedal and Wright, chapter 17), which also lands on equalities.
 */
final class Quench {
    private static final int MOST_COLUMNS = 150;
    private static final int ROUNDS = 25;
    private static final int STEPS = 60;

    private final Programme programme;
    private final int[] movable;
    private final double[] units;
    private final double[] multipliers;
    private final double[] stiffness;
    private final double costScale;
    private double[] point;
    private Slopes slopes;

    private Quench(Programme programme, double[] start, int[] movable) {
        this.programme = programme;
        this.movable = movable;
        point = start;
        units = new double[movable.length];
        for (int k = 0; k < units.length; k++) {
            Column column = programme.columns().get(movable[k]);
            units[k] = Math.max(Math.abs(start[movable[k]]), 0.1 * Math.min(1, column.high() - column.low()));
        }
        slopes = Slopes.at(programme, point, movable, units);
        costScale = Math.max(
                Math.sqrt(Slopes.dot(slopes.cost(), slopes.cost())),
                1e-3 * Math.abs(programme.cost().at(start)) + 1e-6);
        multipliers = new double[programme.height()];
        stiffness = new double[programme.height()];
        for (int i = 0; i < stiffness.length; i++) {
            double steepness = Slopes.dot(slopes.constraints()[i], slopes.constraints()[i]);
            stiffness[i] = 100 * costScale / (steepness > 1e-20 ? steepness : 1);
        }
    }

    static Solution from(Programme programme, double[] start, Deadline deadline) {
        int[] movable = IntStream.range(0, start.length)
                .filter(j -> !programme.columns().get(j).whole()
                        && !programme.columns().get(j).isFixed())
                .toArray();
        if (movable.length == 0 || movable.length > MOST_COLUMNS) {
            return new Solution.NotFound();
        }
        return new Quench(programme, start, movable).descend(deadline);
    }

    private Solution descend(Deadline deadline) {
        Incumbent best = new Incumbent(programme);
        double[] lastMisses = new double[multipliers.length];
        Curvature curvature = new Curvature(movable.length, costScale);
        for (int round = 0; round < ROUNDS && !deadline.isUp(); round++) {
            int steps = 0;
            while (steps < STEPS && !deadline.isUp() && step(curvature)) {
                steps++;
            }
            double[] pressures = pressures(point);
            boolean settled = steps < STEPS;
            for (int i = 0; i < pressures.length; i++) {
                double miss = Math.abs(pressures[i] - multipliers[i]) / stiffness[i];
                boolean open = miss
                        > 1e-11 * (1 + Math.abs(programme.constraints().get(i).valueAt(point)));
                stiffness[i] *= open && miss > 0.1 * lastMisses[i] ? 4 : 1;
                settled &= !open;
                lastMisses[i] = miss;
                multipliers[i] = pressures[i];
            }
            best.offerPoint(point);
            if (settled) {
                break;
            }
            curvature = steps == 0 ? new Curvature(movable.length, costScale) : curvature;
        }
        return best.result().solution();
    }

    /** How hard each constraint pushes back at a point: the next estimate of its multiplier. */
    private double[] pressures(double[] at) {
        double[] pressures = new double[multipliers.length];
        for (int i = 0; i < pressures.length; i++) {
            Constraint row = programme.constraints().get(i);
            double value = row.valueAt(at);
            pressures[i] = Math.max(0, multipliers[i] + stiffness[i] * (value - row.high()))
                    + Math.min(0, multipliers[i] + stiffness[i] * (value - row.low()));
        }
        return pressures;
    }

    private double merit(double[] at) {
        double merit = programme.cost().at(at);
        double[] pressures = pressures(at);
        for (int i = 0; i < pressures.length; i++) {
            merit += pressures[i] * pressures[i] / (2 * stiffness[i]);
        }
        return merit;
    }

    private boolean step(Curvature curvature) {
        double[] pressures = pressures(point);
        double[] gradient = slopes.combined(pressures);
        double[] direction = direction(curvature, gradient, pressures);
        double merit = merit(point);
        double promise = Slopes.dot(gradient, direction);
        // Near the bottom the merit is too coarse to judge a step, yet the step still closes the constraints.
        boolean tiny = Slopes.dot(direction, direction) < 1e-14;
        for (double share = 1; share > 1e-10 && promise < 0; share /= 2) {
            double[] next = point.clone();
            for (int k = 0; k < movable.length; k++) {
                next[movable[k]] = programme
                        .columns()
                        .get(movable[k])
                        .nearest(point[movable[k]] + share * direction[k] * units[k]);
            }
            double nextMerit = merit(next);
            if (Double.isFinite(nextMerit) && (tiny || nextMerit < merit + 1e-6 * share * promise)) {
                moveTo(next, tiny ? null : curvature);
                return !tiny;
            }
        }
        return false;
    }

    /** Newton's direction, with the columns that it would push through their limits held still. */
    private double[] direction(Curvature curvature, double[] gradient, double[] pressures) {
        double[] active = new double[pressures.length];
        Arrays.setAll(
                active,
                i -> pressures[i] == 0
                                && programme.constraints().get(i).low()
                                        < programme.constraints().get(i).high()
                        ? 0
                        : stiffness[i]);
        boolean[] held = new boolean[movable.length];
        holdBlocked(Arrays.stream(gradient).map(slope -> -slope).toArray(), held);
        double[] direction = curvature.step(gradient, slopes.constraints(), active, held);
        while (holdBlocked(direction, held)) {
            direction = curvature.step(gradient, slopes.constraints(), active, held);
        }
        return direction;
    }

    private boolean holdBlocked(double[] direction, boolean[] held) {
        boolean any = false;
        for (int k = 0; k < movable.length; k++) {
            Column column = programme.columns().get(movable[k]);
            double room = direction[k] > 0 ? column.high() - point[movable[k]] : point[movable[k]] - column.low();
            if (!held[k] && direction[k] != 0 && room <= 1e-10 * units[k]) {
                held[k] = true;
                any = true;
            }
        }
        return any;
    }

    private void moveTo(double[] next, @Nullable Curvature curvature) {
        Slopes nextSlopes = Slopes.at(programme, next, movable, units);
        if (curvature != null) {
            double[] pressures = pressures(next);
            double[] slopeChange = nextSlopes.combined(pressures);
            Tableau.addMultiple(slopeChange, -1, slopes.combined(pressures));
            double[] step = new double[movable.length];
            Arrays.setAll(step, k -> (next[movable[k]] - point[movable[k]]) / units[k]);
            curvature.learn(step, slopeChange);
        }
        point = next;
        slopes = nextSlopes;
    }
}
