package leeway.anneal.walk;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import leeway.anneal.core.BestPoint;
import leeway.anneal.core.Effort;
import leeway.anneal.core.Trace;
import leeway.crisp.Column;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import leeway.crisp.Solution;
import leeway.crisp.Tableau;
import leeway.runtime.Budget;
import leeway.runtime.OutOfTime;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a programme with linear limits and no whole numbers, by cooling a {@link Walk}. It first cools the shortfall of a
 * {@link StartingPoint} to 0, which gives a valid point. It then cools the cost until the walk freezes at a {@link Corner}.
 */
public final class WalkAnnealer {
    private static final double COOLING = 0.85;
    private static final int SWEEPS = 8;
    /** Metropolis moves on a curved cost are often rejected, so they need more sweeps. */
    private static final int CURVED_SWEEPS = 40;

    private static final double COLDEST = 1e-14;
    private static final double COLDEST_CURVED = 1e-11;
    /** How far the temperature falls before the walk is first tested for having frozen. */
    private static final double FIRST_TEST = 1e-3;

    /** Where numbers span many orders of magnitude, a real entry of the tableau can be as faint as the usual noise. */
    private static final double[] NOISES = {Tableau.NOISE, 1e-15, 1e-20};

    private static final int MOST_STAGES = 3000;

    /** A scaled cost below this suggests that the walk is running away. */
    private static final double RUNAWAY = -1e7;

    /** Each point that is reported gets rechecked. */
    private static final int STAGES_BETWEEN_REPORTS = 10;

    /** A scaled cost or slope below this is none. */
    private static final double TIE = 1e-9;

    private final Programme programme;
    private final Scaling scaling;
    private final StartingPoint start;
    private final Tableau tableau;
    private final Walk walk;
    private final Budget budget;
    private final Trace trace;
    private final RandomGenerator random;
    private boolean searchedForRay;
    private boolean froze;
    private long stepsLeft;
    private double @Nullable [] best;

    public static Solution solve(
            Programme programme, Effort effort, RandomGenerator random, Budget budget, Trace trace) {
        return run(programme, false, effort, random, budget, trace);
    }

    /** Some valid point, well inside the limits where there is room. */
    public static Solution firstPoint(Programme programme, RandomGenerator random, Budget budget) {
        return run(programme, true, Effort.FULL, random, budget, new Trace());
    }

    /** Starts again with a finer idea of noise for as long as the answer is in doubt. */
    private static Solution run(
            Programme programme, boolean firstOnly, Effort effort, RandomGenerator random, Budget budget, Trace trace) {
        BestPoint best = new BestPoint(programme);
        WalkAnnealer annealer = null;
        try {
            for (int k = 0; k < NOISES.length && Tableau.fits(programme) && !budget.isUp(); k++) {
                annealer = new WalkAnnealer(programme, NOISES[k], effort, random, budget, k == 0 ? trace : new Trace());
                Solution solution = firstOnly ? annealer.firstPoint() : annealer.solve();
                best.offer(solution);
                if (annealer.isConclusive(solution) || (firstOnly && solution instanceof Solution.Found)) {
                    break;
                }
            }
        } catch (OutOfTime unfinished) {
            best.offer(annealer == null ? new Solution.NotFound() : annealer.bestSoFar());
        }
        return best.result().solution();
    }

    /** Whether another walk, with a finer eye, could do no better. */
    private boolean isConclusive(Solution solution) {
        return froze
                || solution instanceof Solution.Unbounded
                || mustStop()
                || !programme.cost().curves().isEmpty()
                || !scaling.isUneven();
    }

    private WalkAnnealer(
            Programme programme, double noise, Effort effort, RandomGenerator random, Budget budget, Trace trace) {
        this.programme = programme;
        this.budget = budget;
        this.trace = trace;
        this.random = random;
        scaling = new Scaling(programme);
        start = StartingPoint.of(scaling.scaled());
        tableau = new Tableau(start.programme(), budget, noise);
        walk = new Walk(tableau, start.values(), random);
        stepsLeft = effort.walkSteps();
    }

    private Solution firstPoint() {
        if (findFirstPoint()) {
            offer(walk.values());
            offer(Corner.near(tableau, walk.values(), 1e-8));
        }
        return bestSoFar();
    }

    private Solution solve() {
        return findFirstPoint() ? cool() : new Solution.NotFound();
    }

    private boolean findFirstPoint() {
        double[] weights = new double[start.shortfall() + 1];
        weights[start.shortfall()] = 1;
        CurvedCost none = new CurvedCost(tableau, List.of());
        double temperature = 1.0 / tableau.nonBasicCount();
        for (int stage = 0; stage < MOST_STAGES; stage++) {
            if (walk.fixAtZero(start.shortfall())) {
                return true;
            }
            double before = walk.values()[start.shortfall()];
            double[] slopes = tableau.reducedCosts(weights);
            double[] corner = Corner.ahead(tableau, walk.values(), slopes);
            if (mustStop() || temperature < COLDEST / 100 || (corner != null && corner[start.shortfall()] > 1e-8)) {
                break;
            }
            // A walk that overshoots 0 is drawn back to it from the other side.
            Arrays.setAll(slopes, a -> slopes[a] * Math.signum(before));
            sweep(slopes, none, temperature, SWEEPS);
            walk.realign();
            temperature = next(temperature, before - walk.values()[start.shortfall()]);
        }
        return false;
    }

    private Solution cool() {
        Cost cost = start.programme().cost();
        CurvedCost curves = new CurvedCost(tableau, cost.curves());
        int sweeps = curves.isEmpty() ? SWEEPS : CURVED_SWEEPS;
        walk.realign();
        double[] slopes = tableau.reducedCosts(cost.weights());
        double hottest = curves.isEmpty() ? firstTemperature(slopes) : 1;
        double coldest = curves.isEmpty() ? COLDEST * Math.min(1, hottest) : COLDEST_CURVED;
        double temperature = hottest;
        offer(walk.values());
        for (int stage = 0; stage < MOST_STAGES && temperature > coldest && !mustStop(); stage++) {
            double before = cost.at(walk.values());
            long accepted = sweep(slopes, curves, temperature, sweeps);
            double now = cost.at(walk.values());
            double[] ray = curves.isEmpty() && (walk.sawOpenEnd() || now < RUNAWAY) ? ray() : null;
            if (ray != null) {
                return new Solution.Unbounded(ray);
            }
            offer(walk.values());
            if (best != null && stage % STAGES_BETWEEN_REPORTS == 0) {
                budget.listener().found(best);
            }
            double factor = scaling.costFactor();
            trace.add(temperature / factor, now / factor, now / factor, accepted, (long) sweeps * movingAxes());
            curves.narrow(walk, temperature);
            walk.realign();
            slopes = tableau.reducedCosts(cost.weights());
            Solution frozen = curves.isEmpty() && temperature < FIRST_TEST * hottest ? frozen(slopes) : null;
            if (frozen != null) {
                froze = true;
                return frozen;
            }
            temperature = next(temperature, before - now);
        }
        offer(Corner.near(tableau, walk.values(), 1e-9));
        offer(Corner.near(tableau, walk.values(), 1e-6));
        return bestSoFar();
    }

    /** A direction in which the cost falls for ever, found by annealing over all the directions that meet no limit. */
    private double @Nullable [] ray() {
        Programme directions = scaling.scaled().openDirections();
        if (searchedForRay || directions.columns().stream().allMatch(Column::isFixed)) {
            return null;
        }
        searchedForRay = true;
        if (!(solve(directions, Effort.FULL, random, budget, new Trace()) instanceof Solution.Found found)) {
            return null;
        }
        double[] ray = scaling.unscale(Arrays.stream(found.point())
                .map(step -> Math.abs(step) < 1e-11 ? 0 : step)
                .toArray());
        return programme.fallsWithoutEndAlong(ray) ? ray : null;
    }

    /** Hot enough for every axis to roam over all the room that it has. */
    private double firstTemperature(double[] slopes) {
        double temperature = 1e-6;
        for (int a = 0; a < slopes.length; a++) {
            temperature = Math.max(temperature, Math.abs(slopes[a]) * Math.min(1e3, walk.room(tableau.nonBasic(a))));
        }
        return temperature;
    }

    /** In balance, the cost stands about one temperature for each axis above the optimum. A faster fall is a lag: wait. */
    private double next(double temperature, double fall) {
        int axes = movingAxes();
        double expected = temperature * (axes * (1 - COOLING) + 2 * Math.sqrt(axes));
        return fall > 2 * expected ? temperature : temperature * COOLING;
    }

    private int movingAxes() {
        int count = 0;
        for (int a = 0; a < tableau.nonBasicCount(); a++) {
            count += tableau.isFixed(tableau.nonBasic(a)) ? 0 : 1;
        }
        return count;
    }

    private long sweep(double[] slopes, CurvedCost curves, double temperature, int sweeps) {
        stepsLeft -= (long) sweeps * tableau.nonBasicCount() * tableau.basicCount();
        return walk.sweep(slopes, curves, temperature, sweeps);
    }

    private boolean mustStop() {
        return stepsLeft < tableau.pivotCount() * programme.entryCount() || budget.isUp();
    }

    private @Nullable Solution frozen(double[] slopes) {
        double[] corner = Corner.ahead(tableau, walk.values(), slopes);
        double[] point = corner == null ? null : validPoint(corner);
        if (corner == null || point == null) {
            return null;
        }
        boolean unique = true;
        for (int a = 0; a < slopes.length; a++) {
            unique &= Math.abs(slopes[a]) > TIE || tableau.isFixed(tableau.nonBasic(a));
        }
        double[] tidy = validPoint(Corner.tidied(tableau, corner, slopes));
        return Solution.Found.unproven(tidy == null ? point : tidy)
                .at(unique ? Solution.Vertex.UNIQUE : Solution.Vertex.NONE);
    }

    private double @Nullable [] validPoint(double[] values) {
        double[] snapped = values.clone();
        tableau.snap(snapped);
        double[] point = programme.nearest(scaling.unscale(snapped));
        return programme.holdsAt(point) ? point : null;
    }

    private void offer(double @Nullable [] values) {
        double[] point = values == null ? null : validPoint(values);
        if (point == null) {
            return;
        }
        // Of two points that tie, the later and colder one is kept.
        if (best == null || programme.cost().at(point) <= programme.cost().at(best) + TIE / scaling.costFactor()) {
            best = point;
        }
    }

    private Solution bestSoFar() {
        return best == null ? new Solution.NotFound() : Solution.Found.unproven(best);
    }
}
