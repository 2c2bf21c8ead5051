package leeway.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.piecewise.node.Decimals;
import leeway.piecewise.node.Leaf;
import leeway.piecewise.node.Node;
import leeway.piecewise.node.Ratio;
import leeway.piecewise.node.Sum;

/**
 * A row that holds nothing but ratios with one denominator, which keeps its sign, and perhaps auxiliary columns. Then
 * {@code N / D >= r} is {@code N - r D >= 0}.
 */
record RatioLimit(Ratio first, Sum numerator, Sum auxiliaries, double constant) {
    static Optional<RatioLimit> of(Sum row) {
        Ratio first = null;
        List<Sum> numerators = new ArrayList<>();
        for (Map.Entry<Node, Double> term : row.terms().entrySet()) {
            if (term.getKey() instanceof Ratio ratio
                    && (first == null || first.denominator().equals(ratio.denominator()))) {
                first = ratio;
                numerators.add(ratio.numerator().times(term.getValue()));
            } else if (!isAuxiliary(term.getKey())) {
                return Optional.empty();
            }
        }
        if (first == null || !first.denominator().range().hasOneSign()) {
            return Optional.empty();
        }
        return Optional.of(
                new RatioLimit(first, Sum.total(numerators), row.only(RatioLimit::isAuxiliary), row.constant()));
    }

    private static boolean isAuxiliary(Node node) {
        return node instanceof Leaf leaf && leaf.isAuxiliary();
    }

    boolean isSoft() {
        return !auxiliaries.isConstant();
    }

    /** A sum with the sign of the row less the limit. The row must not be soft. */
    Sum excessOver(double limit) {
        Sum denominator = first.denominator();
        Sum excess = numerator.plus(denominator.times(Decimals.sum(constant, -limit)));
        return denominator.range().low() >= 0 ? excess : excess.times(-1);
    }

    /** The same for a soft row. It is exact where the auxiliary columns have their {@code values}, and a tangent elsewhere. */
    Sum excessOver(double limit, double[] values) {
        double held = 0;
        for (Map.Entry<Node, Double> term : auxiliaries.terms().entrySet()) {
            held += term.getValue() * values[term.getKey().number()];
        }
        double size = Math.abs(first.denominatorAt(values));
        return excessOver(limit - held).plus(auxiliaries.plus(-held).times(size > 0 ? size : 1));
    }
}
