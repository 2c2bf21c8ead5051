package leeway.piecewise.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import leeway.runtime.Caps;

/**
 * A quadratic as a sum of squares plus a linear remainder. That form exists only if the quadratic is convex, so finding
 * it is the check. It completes one square after another, which is Cholesky's factorisation with pivoting.
 */
public record Squares(List<Sum> roots, Sum remainder) {
    /** What is left of an entry counts as rounding below this share of its diagonals, for each row of the matrix. */
    private static final double ROUNDING = 4e-15;

    /** The products of a sum, with the rest of it as the remainder. Empty if they are not convex. */
    static Optional<Squares> of(Sum quadratic) {
        Sum products = quadratic.only(Product.class::isInstance);
        Sum rest = quadratic.minus(products);
        Optional<List<Sum>> written = asWritten(products);
        if (written.isPresent() && !isBetterFactored(products)) {
            return Optional.of(new Squares(written.get(), rest));
        }
        return factored(products, Sum.ZERO, false).map(found -> new Squares(found.roots, found.remainder.plus(rest)));
    }

    /** The roots of a sum that is squares through and through. Empty if it is not convex, or could be below 0. */
    public static Optional<List<Sum>> rootsOf(Sum quadratic) {
        Sum products = quadratic.only(Product.class::isInstance);
        Sum rest = quadratic.minus(products);
        Optional<Squares> squares = asWritten(products)
                .filter(roots -> rest.isConstant() && !isBetterFactored(products))
                .map(roots -> new Squares(roots, rest))
                .or(() -> factored(products, rest, true));
        return squares.filter(Squares::isNeverNegative).map(found -> {
            List<Sum> roots = new ArrayList<>(found.roots);
            if (found.remainder.constant() > 0) {
                roots.add(Sum.of(Math.sqrt(found.remainder.constant())));
            }
            return roots;
        });
    }

    /** Many squares of a few variables, such as a history of returns, come to fewer when they are factored afresh. */
    private static boolean isBetterFactored(Sum products) {
        List<Node> nodes = nodesOf(products, Sum.ZERO);
        return nodes.size() < Math.min(products.terms().size(), Caps.QUADRATIC_VARIABLES)
                && nodes.stream().allMatch(Leaf.class::isInstance);
    }

    private boolean isNeverNegative() {
        return remainder.isConstant() && remainder.constant() >= 0;
    }

    private static Optional<List<Sum>> asWritten(Sum products) {
        List<Sum> roots = new ArrayList<>();
        for (Map.Entry<Node, Double> term : products.terms().entrySet()) {
            Product product = (Product) term.getKey();
            if (term.getValue() < 0 || !product.left().equals(product.right())) {
                return Optional.empty();
            }
            roots.add(product.left().times(Math.sqrt(term.getValue())));
        }
        return Optional.of(roots);
    }

    private static List<Node> nodesOf(Sum products, Sum linear) {
        Set<Node> nodes = new TreeSet<>(linear.terms().keySet());
        for (Node product : products.terms().keySet()) {
            product.arguments().forEach(factor -> nodes.addAll(factor.terms().keySet()));
        }
        return List.copyOf(nodes);
    }

    /** Only {@code underARoot} is a constant within rounding of 0 taken for 0, since there it decides whether there is a root. */
    private static Optional<Squares> factored(Sum products, Sum linear, boolean underARoot) {
        List<Node> nodes = nodesOf(products, linear);
        if (nodes.size() > Caps.QUADRATIC_VARIABLES) {
            return Optional.empty();
        }
        Form form = new Form(nodes);
        products.terms().forEach((node, weight) -> form.add(weight, ((Product) node).left(), ((Product) node).right()));
        form.add(1, linear, Sum.ONE);
        return form.completed(underARoot);
    }

    /** A symmetric matrix over some nodes. Its last row and column stand for the constant 1. */
    private static final class Form {
        private final List<Node> nodes;
        private final int one;
        private final double[][] entries;

        Form(List<Node> nodes) {
            this.nodes = nodes;
            one = nodes.size();
            entries = new double[one + 1][one + 1];
        }

        void add(double weight, Sum left, Sum right) {
            Map<Integer, Double> ofRight = byPosition(right);
            byPosition(left)
                    .forEach((i, a) -> ofRight.forEach((j, b) -> {
                        entries[i][j] += weight * a * b / 2;
                        entries[j][i] += weight * a * b / 2;
                    }));
        }

        private Map<Integer, Double> byPosition(Sum sum) {
            Map<Integer, Double> weights = new HashMap<>(Map.of(one, sum.constant()));
            sum.terms().forEach((node, weight) -> weights.put(Collections.binarySearch(nodes, node), weight));
            return weights;
        }

        Optional<Squares> completed(boolean roundsConstant) {
            double[] sizes = new double[one + 1];
            Arrays.setAll(sizes, i -> Math.sqrt(Math.abs(entries[i][i])));
            List<Sum> roots = new ArrayList<>();
            for (int pivot = nextPivot(sizes); pivot >= 0; pivot = nextPivot(sizes)) {
                roots.add(takeSquare(pivot, sizes));
            }
            for (int i = 0; i < one; i++) {
                if (Arrays.stream(entries[i], 0, one).anyMatch(entry -> entry != 0)) {
                    return Optional.empty();
                }
            }
            double[] linear =
                    Arrays.stream(entries[one]).map(entry -> 2 * entry).toArray();
            linear[one] =
                    roundsConstant && isRounding(entries[one][one], sizes[one], sizes[one]) ? 0 : entries[one][one];
            return Optional.of(new Squares(roots, sumOf(linear)));
        }

        /** The diagonal entry that has most of itself left; -1 if none is above 0. */
        private int nextPivot(double[] sizes) {
            int best = -1;
            double most = 0;
            for (int i = 0; i < one; i++) {
                if (entries[i][i] > 0 && entries[i][i] / (sizes[i] * sizes[i]) > most) {
                    most = entries[i][i] / (sizes[i] * sizes[i]);
                    best = i;
                }
            }
            return best;
        }

        private Sum takeSquare(int pivot, double[] sizes) {
            double scale = Math.sqrt(entries[pivot][pivot]);
            double[] root =
                    Arrays.stream(entries[pivot]).map(entry -> entry / scale).toArray();
            for (int i = 0; i <= one; i++) {
                for (int j = 0; j <= one && root[i] != 0; j++) {
                    double left = entries[i][j] - root[i] * root[j];
                    boolean isConstant = i == one && j == one;
                    boolean isGone = i == pivot || j == pivot || (!isConstant && isRounding(left, sizes[i], sizes[j]));
                    entries[i][j] = isGone ? 0 : left;
                }
            }
            return sumOf(root);
        }

        private boolean isRounding(double entry, double rowSize, double columnSize) {
            return Math.abs(entry) <= ROUNDING * entries.length * rowSize * columnSize;
        }

        private Sum sumOf(double[] weights) {
            List<Sum> terms = new ArrayList<>(List.of(Sum.of(weights[one])));
            for (int i = 0; i < one; i++) {
                terms.add(nodes.get(i).sum().times(weights[i]));
            }
            return Sum.total(terms);
        }
    }
}
