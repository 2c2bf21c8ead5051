package leeway.exact.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;

/** How the optimum of a linear programme responds when the limits of some constraints move together. */
public final class Sensitivity {
    /** A rate below this share of the shift is rounding, and ends no range. */
    private static final double STILL = 1e-12;

    /** Solving again at kinks may read this many coefficients in all. */
    private static final double KINK_WORK = 3e6;

    /** Where the optimum has a kink, the response is that on the side which {@code nudge}, a tiny shift, points to. */
    public record Shift(int[] constraints, double nudge) {}

    /**
     * The response to raising the limits by one unit.
     *
     * @param rate how the cost changes
     * @param from the shift, 0 or less, down to which that holds
     * @param to the shift, 0 or more, up to which that holds
     */
    public record Response(double rate, double from, double to) {}

    /** A response for each shift, and the worth of each column. */
    public record Report(List<Response> responses, List<CostRanging.Ranged> columns) {
        static final Report NONE = new Report(List.of(), List.of());
    }

    private final Programme programme;
    private final LoadedProgramme loaded;
    private final double[] lows;
    private final double[] highs;
    private double[] values = new double[0];
    private Claim optimum = Claim.NONE;

    Sensitivity(Programme programme, LoadedProgramme loaded) {
        this.programme = programme;
        this.loaded = loaded;
        lows = IntStream.range(0, programme.width() + programme.height())
                .mapToDouble(programme::low)
                .toArray();
        highs = IntStream.range(0, lows.length).mapToDouble(programme::high).toArray();
    }

    /** Without {@code ranges}, basic columns get none. */
    Optional<Report> report(List<Shift> shifts, boolean ranges, Deadline deadline) {
        if (!optimised(deadline)) {
            return Optional.empty();
        }
        List<CostRanging.Ranged> columns = new CostRanging(programme, optimum)
                .of(loaded, ranges, deadline.aside().share(0.5));
        return toEach(shifts, deadline).map(responses -> new Report(responses, columns));
    }

    private Optional<List<Response>> toEach(List<Shift> shifts, Deadline deadline) {
        List<Response> responses = new ArrayList<>();
        List<Integer> kinks = new ArrayList<>();
        for (Shift shift : shifts) {
            if (deadline.isUp()) {
                return Optional.empty();
            }
            Response response = respond(shift);
            if ((shift.nudge() > 0 ? response.to() : -response.from()) <= Math.abs(shift.nudge())
                    && response.rate() != 0) {
                kinks.add(responses.size());
            }
            responses.add(response);
        }
        // Past that work, a rate keeps its range of nought on the far side of its kink.
        for (int k : kinks.subList(0, (int)
                Math.min(kinks.size(), KINK_WORK / (lows.length + (double) programme.coefficientCount())))) {
            Shift shift = shifts.get(k);
            move(shift, shift.nudge());
            if (optimised(deadline)) {
                Response beyond = respond(shift);
                responses.set(
                        k,
                        new Response(
                                beyond.rate(),
                                Math.min(0, beyond.from() + shift.nudge()),
                                Math.max(0, beyond.to() + shift.nudge())));
            }
            move(shift, 0);
        }
        return deadline.isUp() ? Optional.empty() : Optional.of(responses);
    }

    private boolean optimised(Deadline deadline) {
        optimum = loaded.optimise(deadline);
        if (optimum.verdict() != Claim.Verdict.OPTIMAL) {
            return false;
        }
        values = Arrays.copyOf(optimum.point(), lows.length);
        IntStream.range(0, programme.height())
                .forEach(i -> values[programme.width() + i] =
                        programme.constraints().get(i).linearAt(values));
        return true;
    }

    private void move(Shift shift, double by) {
        for (int i : shift.constraints()) {
            int quantity = programme.width() + i;
            lows[quantity] = programme.low(quantity) + by;
            highs[quantity] = programme.high(quantity) + by;
            loaded.limitConstraint(i, lows[quantity], highs[quantity]);
        }
    }

    private Response respond(Shift shift) {
        int width = programme.width();
        double[] moves = new double[programme.height()];
        double rate = 0;
        for (int i : shift.constraints()) {
            moves[i] = optimum.basis().isBasic(width + i) ? 0 : 1;
            rate += moves[i] * optimum.duals()[i];
        }
        if (rate == 0 && Arrays.stream(moves).allMatch(move -> move == 0)) {
            return new Response(0, 0, 0);
        }
        double[] rates = loaded.edge(moves);
        Arrays.stream(shift.constraints()).forEach(i -> rates[width + i] -= 1);
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (double one : rates) {
            largest = one == 0 ? largest : Math.max(largest, Math.abs(one));
        }
        double noise = STILL * Math.min(1, largest);
        for (int q = 0; q < rates.length; q++) {
            if (Math.abs(rates[q]) > noise && optimum.basis().isBasic(q)) {
                double toLow = (lows[q] - values[q]) / rates[q];
                double toHigh = (highs[q] - values[q]) / rates[q];
                from = Math.max(from, Math.min(toLow, toHigh));
                to = Math.min(to, Math.max(toLow, toHigh));
            }
        }
        return new Response(rate, Math.min(0, from), Math.max(0, to));
    }
}
