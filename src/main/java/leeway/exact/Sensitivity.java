package leeway.exact;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Constraint;
import leeway.crisp.Deadline;
import leeway.crisp.Solution;
import leeway.crisp.Tableau;

/** How the optimum of a linear programme responds when the limits of some constraints move together. */
public final class Sensitivity {
    /**
     * The response to raising the limits by one unit.
     *
     * @param drift how each column changes
     * @param from the shift, 0 or less, down to which that holds
     * @param to the shift, 0 or more, up to which that holds
     */
    public record Response(double[] drift, double from, double to) {}

    private final LinearAnswer answer;

    Sensitivity(LinearAnswer answer) {
        this.answer = answer;
    }

    /**
     * The response to shifting these constraints. Where the optimum has a kink, it is the response on the side that
     * {@code nudge}, a tiny shift, points to.
     */
    public Response toShiftOf(List<Integer> constraints, double nudge, Deadline deadline) {
        Response response = respond(answer, constraints);
        if ((nudge > 0 ? response.to() : -response.from()) > Math.abs(nudge)) {
            return response;
        }
        List<Constraint> rows = new ArrayList<>(answer.programme().constraints());
        for (int i : constraints) {
            rows.set(
                    i,
                    rows.get(i).between(rows.get(i).low() + nudge, rows.get(i).high() + nudge));
        }
        LinearAnswer nudged = LinearAnswer.solve(
                answer.programme().withConstraints(rows), answer.vertex().basis(), deadline);
        if (!(nudged.solution() instanceof Solution.Found)) {
            return response;
        }
        Response beyond = respond(nudged, constraints);
        return new Response(beyond.drift(), Math.min(0, beyond.from() + nudge), Math.max(0, beyond.to() + nudge));
    }

    private static Response respond(LinearAnswer answer, List<Integer> constraints) {
        Tableau tableau = answer.vertex().tableau();
        double[] values = answer.vertex().values();
        double[] limitRates = new double[values.length];
        for (int i : constraints) {
            limitRates[tableau.axisCount() + i] = answer.scaling().rowFactor(i);
        }
        double[] rates = new double[values.length];
        for (int a = 0; a < tableau.axisCount(); a++) {
            if (limitRates[tableau.axis(a)] != 0) {
                Tableau.addMultiple(rates, limitRates[tableau.axis(a)], tableau.direction(a, 1));
            }
        }
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        for (int d = 0; d < tableau.dependentCount(); d++) {
            int q = tableau.dependent(d);
            double rate = rates[q] - limitRates[q];
            if (Math.abs(rate) > 1e-10 * limitRates[q]) {
                double toLow = (tableau.low(q) - values[q]) / rate;
                double toHigh = (tableau.high(q) - values[q]) / rate;
                from = Math.max(from, Math.min(toLow, toHigh));
                to = Math.min(to, Math.max(toLow, toHigh));
            }
        }
        return new Response(answer.scaling().unscale(rates), Math.min(0, from), Math.max(0, to));
    }
}
