package leeway.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.model.LeftSide;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus a weighted sum of slots: variables, and the non-linear steps of a {@link Graph}. A long sum keeps its
 * parts until its terms are asked for, so that a running total down a column costs no more than the column is long.
 */
public final class Affine {
    private static final int MERGED_AT_ONCE = 8;

    /** A sparse weighted sum. A weight of 0 stays, because nought times an error is an error. */
    public record Terms(int[] slots, double[] weights) {
        public static final Terms NONE = new Terms(new int[0], new double[0]);

        /** The linear terms of a row, with each fuzzy coefficient at its centre. */
        public static Terms of(LeftSide left) {
            Terms terms = new Terms(new int[left.termCount()], new double[left.termCount()]);
            for (int k = 0; k < left.termCount(); k++) {
                terms.slots[k] = left.variable(k);
                terms.weights[k] = left.coefficient(k).centre();
            }
            return terms;
        }

        static Terms of(Map<Integer, Double> weightsBySlot) {
            Terms all = new Terms(new int[weightsBySlot.size()], new double[weightsBySlot.size()]);
            int k = 0;
            for (Map.Entry<Integer, Double> term : weightsBySlot.entrySet()) {
                all.slots[k] = term.getKey();
                all.weights[k++] = term.getValue();
            }
            return all;
        }

        /** These terms, and then the others. */
        public Terms followedBy(Terms more) {
            return new Terms(
                    IntStream.concat(Arrays.stream(slots), Arrays.stream(more.slots))
                            .toArray(),
                    DoubleStream.concat(Arrays.stream(weights), Arrays.stream(more.weights))
                            .toArray());
        }

        public double sum(double constant, double[] values) {
            double sum = constant;
            for (int k = 0; k < slots.length; k++) {
                sum += weights[k] * values[slots[k]];
            }
            return sum;
        }

        /** Adds a multiple of each weight into its slot. */
        public void spread(double factor, double[] values) {
            for (int k = 0; factor != 0 && k < slots.length; k++) {
                values[slots[k]] += factor * weights[k];
            }
        }

        /** The same sum with each slot once, in rising order. */
        Terms sorted() {
            Map<Integer, Double> rising = new TreeMap<>();
            for (int k = 0; k < slots.length; k++) {
                rising.merge(slots[k], weights[k], Double::sum);
            }
            return of(rising);
        }

        Terms renumbered(IntUnaryOperator slot) {
            return new Terms(Arrays.stream(slots).map(slot).toArray(), weights);
        }
    }

    private final double constant;
    private final boolean linear;
    private final List<Affine> parts;
    private final double factor;
    private final int depth;
    private final int width;
    private @Nullable Terms terms;

    private Affine(double constant, boolean linear, Terms terms) {
        this.constant = constant;
        this.linear = linear;
        this.terms = terms;
        parts = List.of();
        factor = 1;
        depth = 0;
        width = terms.slots.length;
    }

    private Affine(double constant, List<Affine> parts, double factor) {
        this.constant = constant;
        this.parts = parts;
        this.factor = factor;
        boolean allLinear = true;
        int deepest = 0;
        long widths = 0;
        for (Affine part : parts) {
            allLinear &= part.linear;
            deepest = Math.max(deepest, part.depth);
            widths += part.width;
        }
        linear = allLinear;
        depth = deepest + 1;
        width = (int) Math.min(widths, Integer.MAX_VALUE);
    }

    public static Affine of(double constant) {
        return new Affine(constant, true, Terms.NONE);
    }

    static Affine slot(int slot, boolean isLinear) {
        return new Affine(0, isLinear, new Terms(new int[] {slot}, new double[] {1}));
    }

    public static Affine sum(List<Affine> addends) {
        double total = 0;
        List<Affine> varying = new ArrayList<>();
        for (Affine addend : addends) {
            total += addend.constant;
            if (!addend.isConstant()) {
                varying.add(addend);
            }
        }
        return varying.isEmpty() ? of(total) : new Affine(total, varying, 1);
    }

    public Affine plus(Affine other) {
        return sum(List.of(this, other));
    }

    public Affine minus(Affine other) {
        return plus(other.times(-1));
    }

    public Affine times(double by) {
        return scaled(weight -> weight * by);
    }

    public Affine over(double divisor) {
        return scaled(weight -> weight / divisor);
    }

    private Affine scaled(DoubleUnaryOperator change) {
        if (terms == null || terms.slots.length > MERGED_AT_ONCE) {
            return new Affine(change.applyAsDouble(constant), List.of(this), change.applyAsDouble(1));
        }
        double[] weights = terms.weights.clone();
        for (int k = 0; k < weights.length; k++) {
            weights[k] = change.applyAsDouble(weights[k]);
        }
        return new Affine(change.applyAsDouble(constant), linear, new Terms(terms.slots, weights));
    }

    /** The longest chain of sums that it is built on. */
    int depth() {
        return depth;
    }

    /** The most terms that it may have. */
    int width() {
        return width;
    }

    public double constant() {
        return constant;
    }

    public boolean isConstant() {
        return terms != null && terms.slots.length == 0;
    }

    /** Whether it uses the variables alone, and so is never an error. */
    public boolean isLinear() {
        return linear;
    }

    /** In rising order of slot. */
    Terms terms() {
        if (terms == null) {
            terms = merged();
        }
        return terms;
    }

    /** Deepest first, so that a part which many others use is opened once. */
    private Terms merged() {
        Map<Integer, Double> sums = new TreeMap<>();
        IdentityHashMap<Affine, Double> shares = new IdentityHashMap<>();
        Queue<Affine> waiting = new PriorityQueue<>((a, b) -> b.depth - a.depth);
        shares.put(this, 1.0);
        for (Affine next = this; next != null; next = waiting.poll()) {
            double share = Objects.requireNonNull(shares.get(next)) * next.factor;
            for (Affine part : next.parts) {
                Terms known = part.terms;
                if (known != null) {
                    for (int k = 0; k < known.slots.length; k++) {
                        sums.merge(known.slots[k], share * known.weights[k], Double::sum);
                    }
                    continue;
                } else if (!shares.containsKey(part)) {
                    waiting.add(part);
                }
                shares.merge(part, share, Double::sum);
            }
        }
        return Terms.of(sums);
    }
}
