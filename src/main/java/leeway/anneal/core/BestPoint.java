package leeway.anneal.core;

import java.util.Arrays;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** The best of what several searches have found, with the trace of the search that came nearest to it. */
public final class BestPoint {
    /** A cost that is lower by less than this share is no better. */
    private static final double ROUNDING = 1e-13;

    private final Programme programme;
    private Solution solution = new Solution.NotFound();
    private double cost = Double.POSITIVE_INFINITY;
    private Trace trace = new Trace();

    private Agreement agreement = Agreement.NONE;
    private boolean atPole;
    private boolean hurried;

    public BestPoint(Programme programme) {
        this.programme = programme;
    }

    /** Takes the best of another search. */
    void takeIn(BestPoint other) {
        if (offer(other.solution)) {
            atPole = other.atPole;
        }
        offerTrace(other.trace);
    }

    void noteAgreement(Agreement counted) {
        agreement = counted;
    }

    public void notePole(boolean found) {
        atPole = found;
    }

    /** Notes whether time cut its search short. */
    BestPoint hurried(boolean cutShort) {
        hurried = cutShort;
        return this;
    }

    Trace trace() {
        return trace;
    }

    boolean wasHurried() {
        return hurried;
    }

    /** Whether the cost has no lowest value, or is as low as the columns' own limits allow. */
    public boolean cannotImprove() {
        if (atPole || cost == Double.NEGATIVE_INFINITY) {
            return true;
        }
        return cost <= programme.leastConceivableCost();
    }

    public void offer(Solution candidate, Trace candidateTrace) {
        offer(candidate);
        offerTrace(candidateTrace);
    }

    public void offerTrace(Trace candidate) {
        if (Double.isNaN(trace.bestCost()) || candidate.bestCost() < trace.bestCost()) {
            trace = candidate;
        }
    }

    /** Returns whether the candidate is the new best. */
    public boolean offer(Solution candidate) {
        double candidateCost = Double.POSITIVE_INFINITY;
        if (candidate instanceof Solution.Found found) {
            candidateCost = programme.cost().at(found.point());
        } else if (candidate instanceof Solution.Unbounded) {
            candidateCost = Double.NEGATIVE_INFINITY;
        }
        boolean better = candidateCost < cost - (Double.isFinite(cost) ? ROUNDING * Math.abs(cost) : 0);
        if (better) {
            solution = candidate;
            cost = candidateCost;
        }
        return better;
    }

    /** Takes a point that has not been checked yet. */
    public void offerPoint(double @Nullable [] point) {
        if (point != null && Arrays.equals(point, programme.nearest(point)) && programme.holdsAt(point)) {
            offer(Solution.Found.unproven(point));
        }
    }

    public double cost() {
        return cost;
    }

    public double @Nullable [] point() {
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    public EngineResult result() {
        if (solution instanceof Solution.Found) {
            trace.finish(cost);
        }
        return new EngineResult(solution, new SearchStatistics(trace.stages(), agreement, atPole));
    }
}
