package leeway.anneal.chain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** What some trial moves did to each row. A typical shift is the row's unit, in which breaking it is priced. */
final class RowShifts {
    /** Shifts of so many times a row's limit, or its other shifts, say nothing of moves near the limit. EXP(x) has such. */
    private static final double STEEP = 1e3;

    /** Sorted shifts that are within this factor of the next are alike. */
    private static final double ALIKE = 1.3;

    private final Programme programme;
    private final double[] totals;
    private final double[] totalLogarithms;
    private final int[] counts;

    RowShifts(Programme programme) {
        this.programme = programme;
        totals = new double[programme.height()];
        totalLogarithms = new double[totals.length];
        counts = new int[totals.length];
    }

    void add(int row, double shift) {
        if (shift > 0 && Double.isFinite(shift)) {
            totals[row] += shift;
            totalLogarithms[row] += StrictMath.log(shift);
            counts[row]++;
        }
    }

    boolean hasSeen(int row) {
        return counts[row] > 0;
    }

    /** The mean, unless a few huge shifts swamp it. It is above 0. */
    double typical(int row) {
        Constraint limits = programme.constraints().get(row);
        double typical = counts[row] > 0 ? average(row) : weightOf(limits);
        double limit = limits.limitSize();
        return limit > 0 ? Math.min(typical, STEEP * limit) : typical;
    }

    /** A few trials tell little, and a chain would hide its faults in the rows that came out cheap. So rows of like shifts share one unit. */
    double[] units() {
        double[] units =
                IntStream.range(0, counts.length).mapToDouble(this::typical).toArray();
        List<Integer> rising = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> units[row]))
                .toList();
        for (int first = 0, end = 1; first < rising.size(); end++) {
            if (end == rising.size() || units[rising.get(end)] > ALIKE * units[rising.get(end - 1)]) {
                double median = units[rising.get((first + end) / 2)];
                rising.subList(first, end).forEach(row -> units[row] = median);
                first = end;
            }
        }
        return units;
    }

    private double average(int row) {
        double mean = totals[row] / counts[row];
        double geometricMean = StrictMath.exp(totalLogarithms[row] / counts[row]);
        return mean > STEEP * geometricMean ? geometricMean : mean;
    }

    private static double weightOf(Constraint limits) {
        double weight = limits.largestWeight();
        return weight > 0 ? weight : 1;
    }
}
