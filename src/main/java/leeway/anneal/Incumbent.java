package leeway.anneal;

import leeway.crisp.Programme;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** The best of what several searches have found, with the trace of the search that came nearest to it. */
final class Incumbent {
    private final Programme programme;
    private Solution solution = new Solution.NotFound();
    private double cost = Double.POSITIVE_INFINITY;
    private Trace trace = new Trace();

    Incumbent(Programme programme) {
        this.programme = programme;
    }

    void offer(Solution candidate, Trace candidateTrace) {
        offer(candidate);
        offerTrace(candidateTrace);
    }

    void offerTrace(Trace candidate) {
        if (Double.isNaN(trace.bestCost()) || candidate.bestCost() < trace.bestCost()) {
            trace = candidate;
        }
    }

    /** Returns whether the candidate is the new best. */
    boolean offer(Solution candidate) {
        double candidateCost = Double.POSITIVE_INFINITY;
        if (candidate instanceof Solution.Found found) {
            candidateCost = programme.cost().at(found.point());
        } else if (candidate instanceof Solution.Unbounded) {
            candidateCost = Double.NEGATIVE_INFINITY;
        }
        boolean better = candidateCost < cost - (Double.isFinite(cost) ? 1e-13 * Math.abs(cost) : 0);
        if (better) {
            solution = candidate;
            cost = candidateCost;
        }
        return better;
    }

    /** Takes a point that has not been checked yet. */
    void offerPoint(double @Nullable [] point) {
        if (point != null && programme.holdsAt(point)) {
            offer(Solution.Found.unproven(point));
        }
    }

    double cost() {
        return cost;
    }

    double @Nullable [] point() {
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    Annealed result() {
        if (solution instanceof Solution.Found) {
            trace.finish(cost);
        }
        return new Annealed(solution, trace);
    }
}
