package leeway.exact.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import leeway.crisp.Programme;
import leeway.runtime.Budget;

/** How the optimum of a linear programme responds when the limits of some constraints move together. */
public final class Sensitivity {
    /** A rate below this share of the shift is rounding, and ends no range. */
    private static final double STILL = 1e-12;

    /**
     * The rates at which the two limits of some constraints move. Where the optimum has a kink, the response is that on
     * the side which {@code nudge}, a tiny shift, points to.
     */
    public record Shift(int[] constraints, double[] lowRates, double[] highRates, double nudge) {}

    /**
     * The response to a shift of one unit.
     *
     * @param rate how the cost changes
     * @param from the shift, 0 or less, down to which that holds
     * @param to the shift, 0 or more, up to which that holds
     */
    public record Response(double rate, double from, double to) {}

    /**
     * What is asked about an optimum.
     *
     * @param ranges whether the ranges of the costs are wanted
     * @param kinkWork the coefficients that solving again at kinks may read in all
     */
    public record Question(List<Shift> shifts, boolean ranges, double kinkWork) {
        static final Question NONE = new Question(List.of(), false, 0);
    }

    /**
     * One column at an optimal vertex.
     *
     * @param from the change of its cost, 0 or less, down to which the vertex stays optimal; NaN if it is not known
     */
    public record Ranged(double value, double reducedCost, double from, double to) {}

    /** A response for each shift, and the worth of each column. It is {@code whole} unless time has left some ranges or kinks out. */
    public record Report(List<Response> responses, List<Ranged> columns, boolean whole) {
        static final Report NONE = new Report(List.of(), List.of(), false);
    }

    private final Programme programme;
    private final LoadedProgramme loaded;
    private final double[] lows;
    private final double[] highs;
    private int[] basics = new int[0];
    private double[] values = new double[0];
    private Claim optimum = Claim.NONE;

    Sensitivity(Programme programme, LoadedProgramme loaded) {
        this.programme = programme;
        this.loaded = loaded;
        lows = programme.lows();
        highs = programme.highs();
    }

    /** Ranging cannot be interrupted, so {@code early} is first given a report without it. */
    Optional<Report> report(Question question, Consumer<Report> early, Budget budget) {
        if (!optimised(budget)) {
            return Optional.empty();
        }
        List<Response> responses = new ArrayList<>();
        for (Shift shift : question.shifts()) {
            if (budget.isUp()) {
                return Optional.empty();
            }
            responses.add(respond(shift));
        }
        double[] reducedCosts = programme.reducedCosts(programme.cost().weights(), optimum.duals());
        List<Ranged> columns = columns(reducedCosts, LoadedProgramme.CostRanges.filled(programme.width(), Double.NaN));
        if (question.ranges()) {
            early.accept(new Report(responses, columns, false));
            columns = columns(reducedCosts, loaded.costRanges());
        }
        return Optional.of(new Report(responses, columns, lookPastKinks(question, responses, budget)));
    }

    private List<Ranged> columns(double[] reducedCosts, LoadedProgramme.CostRanges ranges) {
        List<Ranged> columns = new ArrayList<>();
        for (int j = 0; j < programme.width(); j++) {
            double reducedCost = optimum.basis().isBasic(j) ? 0 : reducedCosts[j];
            if (lows[j] == highs[j]) {
                columns.add(new Ranged(values[j], reducedCost, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            } else {
                columns.add(
                        new Ranged(values[j], reducedCost, Math.min(0, ranges.from()[j]), Math.max(0, ranges.to()[j])));
            }
        }
        return columns;
    }

    /** Returns whether it got to them all. The rest keep their rate, with a range of nought on the far side. */
    private boolean lookPastKinks(Question question, List<Response> responses, Budget budget) {
        double affordable = question.kinkWork() / (lows.length + (double) programme.coefficientCount());
        for (int k = 0; k < responses.size(); k++) {
            Shift shift = question.shifts().get(k);
            if (isAtKink(shift, responses.get(k))) {
                if (affordable-- < 1 || budget.isUp()) {
                    return false;
                }
                responses.set(k, beyondKink(shift, budget).orElse(responses.get(k)));
            }
        }
        return true;
    }

    /** Whether the rate stops holding as soon as the limits move the way that is asked about. */
    private static boolean isAtKink(Shift shift, Response response) {
        double room = shift.nudge() > 0 ? response.to() : -response.from();
        return room <= Math.abs(shift.nudge()) && response.rate() != 0;
    }

    /** Solves again a nudge further on, and gives that response as seen from here. */
    private Optional<Response> beyondKink(Shift shift, Budget budget) {
        move(shift, shift.nudge());
        Response beyond = optimised(budget) ? respond(shift) : null;
        move(shift, 0);
        if (beyond == null) {
            return Optional.empty();
        }
        double from = Math.min(0, beyond.from() + shift.nudge());
        double to = Math.max(0, beyond.to() + shift.nudge());
        return Optional.of(new Response(beyond.rate(), from, to));
    }

    private boolean optimised(Budget budget) {
        optimum = loaded.optimise(budget);
        if (optimum.verdict() != Claim.Verdict.OPTIMAL) {
            return false;
        }
        values = Arrays.copyOf(optimum.point(), lows.length);
        for (int i = 0; i < programme.height(); i++) {
            values[programme.width() + i] = programme.constraints().get(i).linearAt(values);
        }
        basics = optimum.basis().basics();
        return true;
    }

    private void move(Shift shift, double by) {
        for (int k = 0; k < shift.constraints().length; k++) {
            int quantity = programme.width() + shift.constraints()[k];
            lows[quantity] = programme.low(quantity) + by * shift.lowRates()[k];
            highs[quantity] = programme.high(quantity) + by * shift.highRates()[k];
            loaded.limitConstraint(shift.constraints()[k], lows[quantity], highs[quantity]);
        }
    }

    private Response respond(Shift shift) {
        double[] moves = new double[programme.height()];
        // The rates of the basic quantities' limits, in the order of those.
        double[] lowRates = new double[basics.length];
        double[] highRates = new double[basics.length];
        double rate = 0;
        double fastestNonBasic = 0;
        boolean anyMoves = false;
        for (int k = 0; k < shift.constraints().length; k++) {
            int i = shift.constraints()[k];
            int place = Arrays.binarySearch(basics, programme.width() + i);
            if (place >= 0) {
                lowRates[place] = shift.lowRates()[k];
                highRates[place] = shift.highRates()[k];
            } else {
                moves[i] = restsOnHighLimit(i) ? shift.highRates()[k] : shift.lowRates()[k];
                rate += moves[i] * optimum.duals()[i];
                // It moves with one of its limits, and so away from the other.
                fastestNonBasic = Math.max(fastestNonBasic, Math.abs(shift.highRates()[k] - shift.lowRates()[k]));
                anyMoves |= moves[i] != 0;
            }
        }
        double[] rates = anyMoves ? loaded.edge(moves) : new double[basics.length];
        return ratioTest(rate, rates, lowRates, highRates, fastestNonBasic);
    }

    /** Where the two limits are one, the dual's sign tells which of them presses. */
    private boolean restsOnHighLimit(int constraint) {
        int quantity = programme.width() + constraint;
        if (lows[quantity] == highs[quantity]) {
            return optimum.duals()[constraint] < 0;
        }
        return Math.abs(highs[quantity] - values[quantity]) < Math.abs(values[quantity] - lows[quantity]);
    }

    /** The basis holds until a basic quantity meets one of its limits. Rounding is judged by the fastest of all moves. */
    private Response ratioTest(
            double rate, double[] rates, double[] lowRates, double[] highRates, double fastestNonBasic) {
        double fastest = fastestNonBasic;
        // In a sparse programme few of them move.
        int[] moving = new int[basics.length];
        int count = 0;
        for (int k = 0; k < basics.length; k++) {
            if (rates[k] != lowRates[k] || rates[k] != highRates[k]) {
                moving[count++] = k;
                fastest = Math.max(fastest, Math.abs(rates[k] - lowRates[k]));
                fastest = Math.max(fastest, Math.abs(rates[k] - highRates[k]));
            }
        }
        double noise = STILL * Math.min(1, fastest);
        Response response = new Response(rate, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int k : Arrays.copyOf(moving, count)) {
            int q = basics[k];
            response = narrowed(response, values[q] - lows[q], rates[k] - lowRates[k], noise);
            response = narrowed(response, highs[q] - values[q], highRates[k] - rates[k], noise);
        }
        return response;
    }

    private static Response narrowed(Response response, double slack, double slackRate, double noise) {
        if (Math.abs(slackRate) <= noise) {
            return response;
        }
        double usedUp = -Math.max(0, slack) / slackRate;
        if (slackRate > 0) {
            return new Response(response.rate(), Math.max(response.from(), usedUp), response.to());
        }
        return new Response(response.rate(), response.from(), Math.min(response.to(), usedUp));
    }
}
