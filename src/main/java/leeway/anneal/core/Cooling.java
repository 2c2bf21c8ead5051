package leeway.anneal.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A cooling schedule, from its first temperature to its last. */
public record Cooling(double hot, double cold) {
    /** A search is decided between the temperatures at which these shares of all moves are kept though they go uphill. */
    private static final double UPHILL_WHEN_HOT = 0.04;

    private static final double UPHILL_WHEN_COLD = 0.0005;

    /** Steps that tune their own size go uphill at any temperature. Then the shares of the fall in energy that are still to come tell. */
    private static final double FALL_LEFT_WHEN_HOT = 0.05;

    private static final double FALL_LEFT_WHEN_COLD = 0.003;

    /** A longer search freezes later than a short one. */
    private static final double LATER_FREEZING = 2;

    /** However sudden the freezing was, the temperature falls by this much. */
    private static final double LEAST_RATIO = 6;

    /** The ends are the least sure to matter, so they are passed more quickly than the middle. At 0 the cooling would be geometric. */
    private static final double LINGERING = 0.5;

    /** A frozen chain that still keeps more than this share of its moves is drifting along level ground. */
    private static final double LEVEL_FROM = 0.1;

    /** Such a chain starts cooler by so much for each further share, up to a part of the whole fall in temperature. */
    private static final double COOLER_BY_LEVEL = 1.4;

    private static final double MOST_COOLER = 0.4;

    /** Its cold end is cut too, by this part of that. */
    private static final double WARMER_BY_COOLER = 0.3;

    public Cooling times(double factor) {
        return new Cooling(hot * factor, cold * factor);
    }

    /** Level ground lets a chain travel without heat, as in a job shop. {@code keptWhenFrozen} is a share of all moves. */
    public Cooling narrowedFor(double keptWhenFrozen) {
        double cooler = Math.min(MOST_COOLER, COOLER_BY_LEVEL * Math.max(0, keptWhenFrozen - LEVEL_FROM));
        return new Cooling(
                hot * StrictMath.pow(cold / hot, cooler), cold * StrictMath.pow(hot / cold, WARMER_BY_COOLER * cooler));
    }

    /** {@code progress} goes from 0 to 1. */
    public double at(double progress) {
        double fromMiddle = 2 * progress - 1;
        double eased = (1 - LINGERING) * fromMiddle + LINGERING * fromMiddle * fromMiddle * fromMiddle;
        return hot * StrictMath.pow(cold / hot, (eased + 1) / 2);
    }

    /** The stretch of temperatures in which some earlier chains did their real work. Empty if there were none. */
    static Optional<Cooling> fittedTo(List<Trace> traces) {
        List<Trace> earlier =
                traces.stream().filter(trace -> !trace.heats().isEmpty()).toList();
        double top = earlier.stream()
                .mapToDouble(trace -> trace.heats().get(0).energy())
                .max()
                .orElse(0);
        return earlier.stream()
                .min(Comparator.comparingDouble(Cooling::bottomOf))
                .map(deepest -> fittedTo(deepest.heats(), top, bottomOf(deepest)));
    }

    private static double bottomOf(Trace trace) {
        return trace.heats().get(trace.heats().size() - 1).energy();
    }

    private static Cooling fittedTo(List<Trace.Heat> heats, double top, double bottom) {
        double fall = Math.max(0, top - bottom);
        double hot = Math.max(
                coldestWith(heats, heat -> heat.uphill() > UPHILL_WHEN_HOT),
                coldestWith(heats, heat -> heat.energy() > bottom + FALL_LEFT_WHEN_HOT * fall));
        double cold = Math.max(
                coldestWith(heats, heat -> heat.uphill() > UPHILL_WHEN_COLD) / LATER_FREEZING,
                coldestWith(heats, heat -> heat.energy() > bottom + FALL_LEFT_WHEN_COLD * fall));
        return new Cooling(hot, Math.min(cold, hot / LEAST_RATIO));
    }

    /** The stages are counted, so that one stray stage moves it by only one. */
    private static double coldestWith(List<Trace.Heat> heats, Predicate<Trace.Heat> sign) {
        int count = (int) heats.stream().filter(sign).count();
        return heats.get(Math.max(0, count - 1)).temperature();
    }
}
