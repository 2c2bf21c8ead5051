package leeway.piecewise.node;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;

/** The greatest of some sums. MIN, ABS, AND and OR are made of it too. */
public class Greatest extends Node {
    private final List<Sum> candidates;

    public Greatest(Tag tag, List<Sum> candidates) {
        super(tag, rangeOf(candidates), gridOf(candidates));
        this.candidates = candidates;
    }

    public static Interval rangeOf(List<Sum> candidates) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Sum candidate : candidates) {
            low = Math.max(low, candidate.range().low());
            high = Math.max(high, candidate.range().high());
        }
        return new Interval(low, high);
    }

    private static double gridOf(List<Sum> candidates) {
        return candidates.stream().mapToDouble(Sum::grid).reduce(0, Decimals::commonGrid);
    }

    /** Whether all are whole and either {@code low} or one more, as the arguments of AND and OR are. */
    public static boolean areTruths(List<Sum> candidates, double low) {
        return low == Math.rint(low)
                && candidates.stream()
                        .allMatch(one -> one.range().equals(new Interval(low, low + 1)) && one.grid() == 1);
    }

    @Override
    final void write(RowWriter rows, Push push) {
        if (push.isDown()) {
            for (Sum candidate : candidates) {
                if (!candidate.isConstant()) {
                    rows.atLeast(sum(), candidate);
                }
            }
        }
        if (push.isUp()) {
            holdDown(rows);
        }
    }

    /** A binary for each candidate picks the one that it may not exceed. */
    private void holdDown(RowWriter rows) {
        double low = range().low();
        if (areTruths(candidates, low)) {
            rows.atLeast(Sum.total(candidates).plus(low - low * candidates.size()), sum());
            return;
        }
        List<Sum> picks = new ArrayList<>();
        for (int k = 0; k < candidates.size(); k++) {
            boolean secondOfTwo = k == 1 && candidates.size() == 2;
            Sum picked =
                    secondOfTwo ? Sum.ONE.minus(picks.get(0)) : rows.binary().sum();
            picks.add(picked);
            Sum passedOver = Sum.ONE.minus(picked);
            rows.atLeast(candidates.get(k).plus(passedOver.times(mostAbove(k, rows))), sum());
        }
        if (candidates.size() > 2) {
            rows.equal(Sum.total(picks), Sum.ONE);
        }
    }

    /** The big M: how far the greatest can lie above one candidate. */
    private double mostAbove(int k, RowWriter rows) {
        Sum greatest = candidates.size() == 2 ? candidates.get(1 - k) : sum();
        return Math.max(0, rows.highest(greatest.minus(candidates.get(k))));
    }

    /** Limits that merely follow from the variables' own would take the prices that belong to those. */
    @Override
    final Column column(Push push) {
        if (push.isUp()) {
            return super.column(push);
        }
        double low = candidates.stream()
                .filter(Sum::isConstant)
                .mapToDouble(Sum::constant)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return new Column(low, Double.POSITIVE_INFINITY, isWhole(), false);
    }

    @Override
    final List<Sum> arguments() {
        return candidates;
    }
}
