package leeway.anneal.invariant;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import leeway.graph.Affine.Terms;
import org.jspecify.annotations.Nullable;

/** Lists nodes, each after those that it reads. Nodes that are alike become one. */
final class InvariantBuilder {
    /** The node that is always 0. It follows the columns. */
    private final int zero;

    /** The nodes are made last, all together, so that they lie side by side in memory. */
    private final List<Supplier<Invariant>> makers = new ArrayList<>();

    private final Map<Object, Integer> known = new HashMap<>();
    private final Map<Operand, Operand> operands = new HashMap<>();
    private int valueCount;

    InvariantBuilder(int width) {
        zero = width;
    }

    /** Null for the columns, and for the node that is always 0. */
    @Nullable
    Invariant[] build() {
        @Nullable Invariant[] nodes = new Invariant[zero + 1 + makers.size()];
        valueCount = nodes.length;
        for (int k = 0; k < makers.size(); k++) {
            nodes[zero + 1 + k] = makers.get(k).get();
        }
        return nodes;
    }

    /** Once it is built: one for each node, and the two parts of each running sum. */
    int valueCount() {
        return valueCount;
    }

    int add(Supplier<Invariant> maker) {
        makers.add(maker);
        return zero + makers.size();
    }

    /** Equal keys give the same node. */
    int shared(Object key, Supplier<Invariant> maker) {
        return known.computeIfAbsent(key, unused -> add(maker));
    }

    /** A node that no other row has. */
    int addOwnSum(Terms terms) {
        // The objective is a row too, and a soft equation is two.
        for (int sign : new int[] {1, -1}) {
            Integer twin = known.get(keyOf(0, terms, sign));
            if (twin != null) {
                return addSum(0, new Terms(new int[] {twin}, new double[] {sign}));
            }
        }
        return sharedSum(0, terms);
    }

    private int sharedSum(double constant, Terms terms) {
        return known.computeIfAbsent(keyOf(constant, terms, 1), unused -> addSum(constant, terms));
    }

    private static Object keyOf(double constant, Terms terms, int sign) {
        double[] weights = terms.weights().clone();
        Arrays.setAll(weights, k -> sign * weights[k]);
        return List.of(constant, IntBuffer.wrap(terms.slots()), DoubleBuffer.wrap(weights));
    }

    private int addSum(double constant, Terms terms) {
        if (terms.slots().length <= Invariants.ShortSum.MOST_TERMS) {
            Operand front = pair(constant, terms, 0);
            Operand back = pair(0, terms, 2);
            return add(() -> new Invariants.ShortSum(front, back));
        }
        return add(() -> {
            valueCount += 2;
            return new RunningSum(constant, terms, valueCount - 2);
        });
    }

    /** The operands may be any number. */
    int addExtreme(boolean greatest, List<Operand> among) {
        if (among.size() <= Extreme.MOST_OPERANDS) {
            return shared(List.of(greatest, among), () -> new Extreme(greatest, among));
        }
        List<Operand> ofGroups = new ArrayList<>();
        for (int first = 0; first < among.size(); first += Extreme.MOST_OPERANDS) {
            int end = Math.min(among.size(), first + Extreme.MOST_OPERANDS);
            ofGroups.add(operand(0, 1, addExtreme(greatest, among.subList(first, end))));
        }
        return addExtreme(greatest, ofGroups);
    }

    /** As {@link #addExtreme}, among operands that are infinite where they have nothing to offer. It is 0 if none has. */
    int addExtremeOrZero(boolean greatest, List<Operand> among) {
        int extreme = among.size() == 1 ? among.get(0).first() : addExtreme(greatest, among);
        return add(() -> new Extreme.OrZero(extreme));
    }

    Operand operand(double constant, double weight, int node) {
        return new Operand(constant, weight, node, 0, zero);
    }

    Operand constant(double value) {
        return operand(value, 0, zero);
    }

    /** A constant and any number of nodes. */
    Operand operand(double constant, Terms terms) {
        Operand operand =
                terms.slots().length <= 2 ? pair(constant, terms, 0) : operand(0, 1, sharedSum(constant, terms));
        return operands.computeIfAbsent(operand, same -> same);
    }

    private Operand pair(double constant, Terms terms, int first) {
        int[] slots = terms.slots();
        if (slots.length <= first) {
            return constant(constant);
        } else if (slots.length == first + 1) {
            return operand(constant, terms.weights()[first], slots[first]);
        }
        return new Operand(
                constant, terms.weights()[first], slots[first], terms.weights()[first + 1], slots[first + 1]);
    }

    int asNode(Operand operand) {
        if (operand.equals(operand(0, 1, operand.first()))) {
            return operand.first();
        }
        return shared(operand, () -> new Invariants.ShortSum(operand, constant(0)));
    }
}
