package leeway.piecewise.node;

import java.util.ArrayList;
import java.util.List;
import leeway.runtime.Caps;

/**
 * The product of two sums. A row whose products make a convex quadratic takes them as {@link Squares}, and never asks for
 * this node. Otherwise one factor must take few values, and is spelt out in binary digits.
 */
public final class Product extends Node {

    private final Sum left;
    private final Sum right;

    public Product(Tag tag, Sum left, Sum right) {
        super(
                tag,
                left.range().times(right.range()).within(left.equals(right) ? Interval.NOT_NEGATIVE : Interval.ALL),
                left.grid() * right.grid());
        this.left = left;
        this.right = right;
    }

    Sum left() {
        return left;
    }

    Sum right() {
        return right;
    }

    boolean hasSmallWholeFactor() {
        return Math.min(left.valueCount(), right.valueCount()) <= Caps.VALUES_OF_A_FACTOR;
    }

    @Override
    void write(RowWriter rows, Push push) {
        if (!hasSmallWholeFactor()) {
            throw new Obstacle(Obstacle.Reason.PRODUCT, origin());
        }
        boolean leftIsFewer = left.valueCount() <= right.valueCount();
        Sum whole = leftIsFewer ? left : right;
        Sum other = leftIsFewer ? right : left;
        List<Sum> digits = new ArrayList<>(List.of(Sum.of(whole.firstValue())));
        List<Sum> products = new ArrayList<>(List.of(other.times(whole.firstValue())));
        for (int place = 1; place < whole.valueCount(); place *= 2) {
            Leaf digit = rows.binary();
            digits.add(digit.sum().times(place * whole.step()));
            products.add(new Gate(rows.tag(), digit, other, other).sum().times(place * whole.step()));
        }
        rows.equal(whole, Sum.total(digits));
        if (push.isDown()) {
            rows.atLeast(sum(), Sum.total(products));
        }
        if (push.isUp()) {
            rows.atLeast(Sum.total(products), sum());
        }
    }

    @Override
    List<Sum> arguments() {
        return List.of(left, right);
    }
}
