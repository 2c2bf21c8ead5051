package leeway.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import leeway.anneal.core.Agreement;
import leeway.anneal.core.Boltzmann;
import leeway.anneal.core.EngineResult;
import leeway.anneal.core.SearchStatistics;
import leeway.anneal.core.Trace;
import leeway.anneal.core.Vectors;
import leeway.crisp.Solution;
import leeway.model.Formula;
import leeway.model.Variable;
import leeway.runtime.Budget;

/**
 * Pseudo-code 1 of Ribeiro and Moura Pires (1999), with the choices of their section 4.2. One misprint is corrected:
 * an improving move updates the current value. The paper gives no first temperature; here it is 1.
 */
public final class PaperSchedule {
    private static final double COOLING = 0.99;
    private static final double LAST_TEMPERATURE = 0.0001;

    private PaperSchedule() {}

    /**
     * Anneals from a valid start.
     *
     * @param energy what to minimise; NaN at a point that is not a plan
     */
    public static EngineResult solve(
            List<Variable> variables, Formula energy, double[] start, long seed, Budget budget) {
        RandomGenerator random = new SplittableRandom(seed);
        Trace trace = new Trace();
        double[] point = start;
        double[] best = start;
        double current = energy.valueAt(start);
        double lowest = current;
        double temperature = 1;
        for (int stage = 0; temperature >= LAST_TEMPERATURE && !budget.isUp(); stage++) {
            int accepted = 0;
            for (int n = 0; n < neighbours(stage); n++) {
                double[] next = neighbour(variables, point, radius(stage), random);
                double nextEnergy = energy.valueAt(next);
                if (Boltzmann.accepts(nextEnergy - current, temperature, random)) {
                    point = next;
                    current = nextEnergy;
                    accepted++;
                }
                if (current < lowest) {
                    best = point;
                    lowest = current;
                }
            }
            trace.add(temperature, current, lowest, accepted, neighbours(stage));
            temperature *= COOLING;
        }
        return new EngineResult(
                Solution.Found.unproven(best), new SearchStatistics(trace.stages(), Agreement.NONE, false));
    }

    static int neighbours(int stage) {
        return stage < 400 ? 200 : 250;
    }

    /** The paper widens the neighbourhood in steps as the stages go by. */
    static double radius(int stage) {
        if (stage < 100) {
            return 1;
        } else if (stage < 150) {
            return 2;
        } else if (stage < 250) {
            return 3;
        } else if (stage < 350) {
            return 5;
        }
        return 15;
    }

    /** A point in a random direction, at a random distance below the radius. */
    private static double[] neighbour(List<Variable> variables, double[] point, double radius, RandomGenerator random) {
        double[] next = new double[point.length];
        Arrays.setAll(next, j -> variables.get(j).minimum() == variables.get(j).maximum() ? 0 : random.nextGaussian());
        double stretch = radius * random.nextDouble() / Math.sqrt(Vectors.dot(next, next));
        for (int j = 0; j < next.length; j++) {
            double value = point[j] + stretch * next[j];
            next[j] = variables.get(j).whole() ? Math.rint(value) + 0.0 : value;
        }
        return next;
    }
}
