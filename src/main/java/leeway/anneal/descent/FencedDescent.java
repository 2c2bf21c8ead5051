package leeway.anneal.descent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.graph.SmoothPiece;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A descent that stalls at the jump of an IF can slide along it, once the jump is a constraint. */
public final class FencedDescent {
    /** Only the nearest fences are put up. If the descent passes another, its point is still judged by the real formulas. */
    private static final int MOST_FENCES = 100;

    private FencedDescent() {}

    /** The point that it ends at, which has not been checked. Null if there is none, or the formulas have no jumps. */
    public static double @Nullable [] from(
            Programme programme, double[] start, int[] fractional, double mostSteps, Budget budget) {
        Circuit circuit = new Circuit(programme.width());
        Terms cost = circuit.add(Terms.NONE, programme.cost().formula());
        List<Terms> sums = programme.constraints().stream()
                .map(row -> circuit.add(new Terms(row.columns(), row.weights()), row.formula()))
                .toList();
        SmoothPiece piece = new SmoothPiece(circuit, start, fractional);
        if (piece.fences().isEmpty()) {
            return null;
        }
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < sums.size(); i++) {
            Constraint row = programme.constraints().get(i);
            rows.add(constraint(piece.part(sums.get(i)), row.low(), row.high()));
        }
        piece.fences().stream()
                .sorted(Comparator.comparingDouble(SmoothPiece.Fence::room))
                .limit(MOST_FENCES)
                .forEach(fence -> rows.add(constraint(piece.part(fence.sum()), fence.low(), fence.high())));
        Cost smoothCost = new Cost(
                programme.cost().weights(),
                programme.cost().curves(),
                piece.part(cost).formula());
        Programme smooth = new Programme(programme.columns(), rows, smoothCost, programme.orderings());
        return AugmentedLagrangian.from(smooth, start, mostSteps, budget) instanceof Solution.Found found
                ? found.point()
                : null;
    }

    private static Constraint constraint(Graph.Part part, double low, double high) {
        return new Constraint(part.variables(), part.coefficients(), part.formula(), low, high);
    }
}
