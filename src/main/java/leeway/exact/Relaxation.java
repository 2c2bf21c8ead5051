package leeway.exact;

import java.util.Arrays;
import java.util.Optional;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.engine.Claim;
import leeway.exact.engine.Claim.Verdict;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.Precision;
import leeway.exact.engine.Simplex;
import leeway.exact.engine.Strategy;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A way to bound one node of a search. */
@FunctionalInterface
interface Relaxation {
    /** {@code point} is where the relaxation has its optimum, if that is known. An empty node has an infinite bound. */
    record Node(double lowerBound, double @Nullable [] point) {
        static final Node EMPTY = new Node(Double.POSITIVE_INFINITY, null);
        static final Node UNKNOWN = new Node(Double.NEGATIVE_INFINITY, null);
    }

    /** {@code node} is the programme with some whole-number columns narrowed. */
    Node solve(Programme node, Budget budget);

    /** Goes on from the last node's vertex, which is quick but lets a big M blur the bound. The duals are checked. */
    static Relaxation incremental(Programme programme, Budget whole) {
        Simplex simplex = new Simplex(programme, null, Precision.USUAL, whole);
        return (node, budget) -> {
            for (int j = 0; j < node.width(); j++) {
                if (programme.columns().get(j).whole()) {
                    simplex.limitWholeColumn(
                            j,
                            node.columns().get(j).low(),
                            node.columns().get(j).high());
                }
            }
            Claim claim = simplex.optimise(budget);
            if (claim.verdict() == Verdict.OPTIMAL) {
                return new Node(Certificate.lowerBound(node, claim.duals()), claim.point());
            }
            return claim.verdict() == Verdict.INFEASIBLE
                            && Certificate.conflict(node, claim.duals()).isPresent()
                    ? Node.EMPTY
                    : Node.UNKNOWN;
        };
    }

    /** Takes the big numbers out of each node, and solves it afresh. The duals are checked. */
    static Relaxation presolved(LinearSolver linear, Incumbent best) {
        return (node, budget) -> {
            Optional<Programme> tight = Presolve.tightened(node, best.cost());
            if (tight.isEmpty()) {
                return Node.EMPTY;
            }
            Solution solution = linear.solve(tight.get().relaxed(), budget);
            if (solution instanceof Solution.Found found) {
                return new Node(found.bound(), found.point());
            }
            return solution instanceof Solution.Infeasible ? Node.EMPTY : Node.UNKNOWN;
        };
    }

    /** HiGHS's own search, whose tolerances make it a relaxation too. Its bound cannot be checked. */
    static Relaxation byHighs(HighsEngine highs, Incumbent best, Precision precision, Strategy strategy) {
        return (node, budget) -> {
            Optional<Programme> tight =
                    precision == Precision.FINE ? Presolve.tightened(node, best.cost()) : Optional.of(node);
            if (tight.isEmpty()) {
                return Node.EMPTY;
            }
            double[] known = best.point();
            Claim claim = highs.search(
                    tight.get(),
                    known != null && Arrays.equals(node.nearest(known), known) ? known : null,
                    precision,
                    strategy,
                    budget);
            if (claim.verdict() == Verdict.INFEASIBLE) {
                return Node.EMPTY;
            }
            return new Node(
                    claim.verdict() == Verdict.UNBOUNDED ? Double.NEGATIVE_INFINITY : claim.bound(),
                    claim.point().length == 0 ? null : claim.point());
        };
    }
}
