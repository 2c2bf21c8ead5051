package leeway.piecewise.node;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A constant plus a weighted sum of nodes. It also carries what is known of its range, which its terms may not show. */
public final class Sum {
    public static final Sum ZERO = of(0);
    public static final Sum ONE = of(1);

    private final SortedMap<Node, Double> terms;
    private final double constant;
    private final Interval range;

    private Sum(SortedMap<Node, Double> terms, double constant, Interval known) {
        this.terms = terms;
        this.constant = constant;
        Interval ofTerms = Interval.of(constant);
        for (Map.Entry<Node, Double> term : terms.entrySet()) {
            ofTerms = ofTerms.plus(term.getKey().range().times(term.getValue()));
        }
        range = ofTerms.within(known);
    }

    public static Sum of(double constant) {
        return new Sum(new TreeMap<>(), constant, Interval.ALL);
    }

    static Sum of(Node node) {
        return new Sum(new TreeMap<>(Map.of(node, 1.0)), 0, Interval.ALL);
    }

    public static Sum total(Collection<Sum> addends) {
        SortedMap<Node, Double> terms = new TreeMap<>();
        double constant = 0;
        Interval known = Interval.of(0);
        for (Sum addend : addends) {
            addend.terms.forEach((node, weight) -> terms.merge(node, weight, Decimals::sum));
            constant = Decimals.sum(constant, addend.constant);
            known = known.plus(addend.range);
        }
        terms.values().removeIf(weight -> weight == 0);
        return new Sum(terms, constant, known);
    }

    public Sum plus(Sum other) {
        return total(List.of(this, other));
    }

    public Sum plus(double amount) {
        return plus(of(amount));
    }

    public Sum minus(Sum other) {
        return plus(other.times(-1));
    }

    public Sum times(double factor) {
        if (factor == 0) {
            return ZERO;
        }
        SortedMap<Node, Double> scaled = new TreeMap<>(terms);
        scaled.replaceAll((node, weight) -> weight * factor);
        return new Sum(scaled, constant * factor, range.times(factor));
    }

    /** The same, now known to lie in a range. */
    public Sum within(Interval known) {
        return new Sum(terms, constant, range.within(known));
    }

    /** Some of its terms, without the constant. */
    public Sum only(Predicate<Node> wanted) {
        SortedMap<Node, Double> kept = new TreeMap<>(terms);
        kept.keySet().removeIf(wanted.negate());
        return new Sum(kept, 0, Interval.ALL);
    }

    public SortedMap<Node, Double> terms() {
        return terms;
    }

    public double constant() {
        return constant;
    }

    public Interval range() {
        return range;
    }

    public boolean isConstant() {
        return terms.isEmpty();
    }

    public boolean isLinear() {
        return terms.keySet().stream().allMatch(Leaf.class::isInstance);
    }

    /** The weight of its first term. */
    public double scale() {
        return terms.values().iterator().next();
    }

    /** Its terms over its {@link #scale}. So {@code 2x + 2y + 5} and {@code -x - y} both vary along {@code x + y}. */
    Sum axis() {
        return plus(-constant).times(1 / scale());
    }

    public AxisKey axisKey() {
        return AxisKey.of(this);
    }

    /** Where its axis stands when it has this value. */
    public double axisAt(double value) {
        return Decimals.tidy(Decimals.sum(value, -constant) / scale()) + 0.0;
    }

    /** The step between its values, or {@link Decimals#NO_GRID}. */
    public double step() {
        double grid = 0;
        for (Map.Entry<Node, Double> term : terms.entrySet()) {
            grid = Decimals.commonGrid(grid, term.getValue() * term.getKey().grid());
        }
        return grid;
    }

    /** A number of which each of its values is a multiple, or {@link Decimals#NO_GRID}. */
    public double grid() {
        return Decimals.commonGrid(step(), constant);
    }

    /** How many values it can take at most. That is infinite if it has no step, or no limit. */
    public double valueCount() {
        if (isConstant()) {
            return 1;
        }
        double count = Decimals.floor(stepsTo(range.high())) - Decimals.ceiling(stepsTo(range.low())) + 1;
        return Double.isNaN(count) ? Double.POSITIVE_INFINITY : Math.max(1, count);
    }

    /** The least of those values. */
    public double firstValue() {
        return Decimals.sum(constant, step() * Decimals.ceiling(stepsTo(range.low())));
    }

    private double stepsTo(double value) {
        return Decimals.sum(value, -constant) / step();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sum sum && constant == sum.constant && terms.equals(sum.terms);
    }

    @Override
    public int hashCode() {
        return Objects.hash(terms, constant + 0.0);
    }
}
