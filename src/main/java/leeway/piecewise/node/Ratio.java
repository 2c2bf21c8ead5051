package leeway.piecewise.node;

import java.util.List;
import leeway.graph.Graph;

/** A quotient. It has no rows of its own, but a limit on it can be multiplied out: see {@link RatioLimit}. */
public final class Ratio extends Node {
    private final Sum numerator;
    private final Sum denominator;
    private final Graph.Step step;

    public Ratio(Tag tag, Sum numerator, Sum denominator, Graph.Step step) {
        super(tag, Interval.ALL, Decimals.NO_GRID);
        this.numerator = numerator;
        this.denominator = denominator;
        this.step = step;
    }

    public Sum numerator() {
        return numerator;
    }

    public Sum denominator() {
        return denominator;
    }

    /** {@code values} are those of the circuit's nodes. */
    public double denominatorAt(double[] values) {
        return step.arguments()[1].sum(step.constants()[1], values);
    }

    @Override
    void write(RowWriter rows, Push push) {
        boolean oneSigned = denominator.range().hasOneSign();
        throw new Obstacle(
                oneSigned ? Obstacle.Reason.RATIO_IN_A_FORMULA : Obstacle.Reason.DENOMINATOR_CHANGES_SIGN, origin());
    }

    @Override
    List<Sum> arguments() {
        return List.of(numerator, denominator);
    }
}
