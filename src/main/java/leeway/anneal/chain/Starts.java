package leeway.anneal.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import leeway.crisp.Programme;

/** Points for a chain to start from. */
public final class Starts {
    private Starts() {}

    /** The nearest allowed point, with each ordering's values replaced by their ranks. */
    public static double[] ordered(Programme programme, double[] wish) {
        double[] point = programme.nearest(wish);
        for (List<Integer> group : programme.orderings()) {
            List<Integer> ranked = group.stream()
                    .sorted(Comparator.comparingDouble(j -> point[j]))
                    .collect(Collectors.toCollection(ArrayList::new));
            boolean limited = group.stream().anyMatch(j -> programme.high(j) < group.size());
            for (int rank = 1; !ranked.isEmpty(); rank++) {
                int now = rank;
                // Of those that may take the rank, the one whose last chance comes soonest: that fits if anything does.
                Integer next = ranked.stream()
                        .filter(j -> programme.low(j) <= now)
                        .min(Comparator.comparingDouble(j -> limited ? programme.high(j) : 0))
                        .orElse(ranked.get(0));
                ranked.remove(next);
                point[next] = rank;
            }
        }
        return point;
    }

    /** How far to look in each column: its whole range, or {@code spread} times its size if the range is vast. */
    public static double[] spans(Programme programme, double[] centre, double spread) {
        double[] spans = new double[programme.width()];
        for (int j = 0; j < spans.length; j++) {
            double range = programme.columns().get(j).high()
                    - programme.columns().get(j).low();
            double size = Math.max(1, Math.abs(centre[j]));
            spans[j] = range < 1e5 * size ? range : spread * size;
        }
        return spans;
    }

    public static double[] scattered(Programme programme, double[] centre, double[] spans, RandomGenerator random) {
        double[] point = new double[programme.width()];
        for (int j = 0; j < point.length; j++) {
            double low = Math.max(programme.columns().get(j).low(), centre[j] - spans[j]);
            double high = Math.min(programme.columns().get(j).high(), centre[j] + spans[j]);
            point[j] = low + (high - low) * random.nextDouble();
        }
        return ordered(programme, point);
    }
}
