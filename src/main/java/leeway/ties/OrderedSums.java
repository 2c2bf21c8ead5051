package leeway.ties;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import leeway.crisp.Constraint;

/**
 * Leximin with whole numbers, where no one row need be the worst in every best plan. It makes the sum of the k largest
 * shortfalls least for each k in turn, which is linear (Ogryczak and Śliwiński, 2006).
 */
final class OrderedSums {
    private static final double GIVE = 1e-9;

    /** A shortfall from 0 to 1. It is at least the excess of a sum over its limit, and a plan gives it a value. */
    record Shortfall(Constraint excess, ToDoubleFunction<double[]> valueAt) {}

    private final TieProgramme programme;
    private final List<Shortfall> shortfalls;

    OrderedSums(TieProgramme programme, List<Shortfall> shortfalls) {
        this.programme = programme;
        this.shortfalls = shortfalls;
    }

    /** Afterwards the programme keeps the shortfalls that the plan has. Those below {@code leastGain} count as none. */
    double[] from(double[] start, double leastGain) {
        double[] plan = start;
        for (int k = 1; k <= shortfalls.size() && !programme.isOutOfTime(); k++) {
            boolean restAreMet = descending(plan)[k - 1] <= leastGain;
            int counted = restAreMet ? shortfalls.size() : k;
            Constraint sum = addSumOfLargest(counted);
            if (!restAreMet) {
                plan = programme.withLeast(sum, plan);
            }
            programme.add(sum.between(
                    sum.low(), Arrays.stream(descending(plan), 0, counted).sum() + GIVE));
            if (restAreMet) {
                break;
            }
        }
        return plan;
    }

    /** The sum of the k largest is the least value of k times a cut, plus what each has above that cut. */
    private Constraint addSumOfLargest(int k) {
        int cut = programme.addShare();
        Constraint sum = TieProgramme.atMost(Double.POSITIVE_INFINITY).plus(cut, k);
        for (Shortfall shortfall : shortfalls) {
            int above = programme.addShare();
            programme.add(shortfall.excess().plus(cut, -1).plus(above, -1));
            sum = sum.plus(above, 1);
        }
        return sum;
    }

    private double[] descending(double[] plan) {
        return shortfalls.stream()
                .mapToDouble(shortfall -> -shortfall.valueAt().applyAsDouble(plan))
                .sorted()
                .map(value -> -value)
                .toArray();
    }
}
