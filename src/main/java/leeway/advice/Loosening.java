package leeway.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Percentages;
import leeway.edit.Retyping;
import leeway.model.Bound;
import leeway.model.Side;
import leeway.reduce.Formulation;
import leeway.reduce.Problem;
import leeway.result.Change;
import leeway.result.TypedNumber;

/**
 * One side of a Bound's cell that is to be loosened, and the Deviation that would do in its place.
 *
 * @param boundBy how far the Bound moves outwards
 * @param deviationBy how far the Deviation's cell would rise instead; infinite where no Deviation would do
 */
record Loosening(Input bound, Side side, double boundBy, double deviationBy) {
    private static final int SHORT_DIGITS = 6;

    /** Digits past these are the rounding of the search, and no reason to round outwards. */
    private static final MathContext TRUE_DIGITS = new MathContext(13);

    /** The Deviation is enough for every row that shares the Bound. */
    static Loosening of(Input bound, Side side, double boundBy, Retyping retyping, Problem problem) {
        Input deviation = retyping.deviation(bound.firstRow());
        if (deviation.reach() == Input.Reach.NOT_TYPED || !deviation.rows().equals(bound.rows())) {
            return new Loosening(bound, side, boundBy, Double.POSITIVE_INFINITY);
        }
        double deviationBy = 0;
        for (int row : bound.rows()) {
            double used = Formulation.usedAtFloor(problem, row);
            double limitBy = boundBy
                    * side.sign()
                    * retyping.limitRate(row, unit(bound, side, retyping), side, used, problem.outlook());
            double unit = retyping.percentages(row).deviationUnit(retyping.boundOf(bound), side);
            deviationBy = Math.max(deviationBy, used > 0 ? limitBy / used / unit : Double.POSITIVE_INFINITY);
        }
        return new Loosening(bound, side, boundBy, deviationBy);
    }

    /** Moves the Bound outwards by 1. Of a range, only the end on that side moves. */
    static Edit unit(Input bound, Side side, Retyping retyping) {
        Bound now = retyping.boundOf(bound);
        Edit upwards = now.low() < now.high() ? Edit.unit(bound, side) : Edit.unit(bound);
        return upwards.times(side.sign());
    }

    Loosening plus(Loosening other) {
        return new Loosening(bound, side, boundBy + other.boundBy, deviationBy + other.deviationBy);
    }

    Loosening times(double factor) {
        return new Loosening(bound, side, boundBy * factor, deviationBy * factor);
    }

    Loosening withoutDeviation() {
        return new Loosening(bound, side, boundBy, Double.POSITIVE_INFINITY);
    }

    boolean offersDeviation() {
        return Double.isFinite(deviationBy);
    }

    Edit boundEdit(Retyping retyping) {
        return unit(bound, side, retyping).times(boundBy);
    }

    /** The new Deviation, or the new Bound where there is none. */
    Edit deviationEdit(Retyping retyping) {
        if (!offersDeviation()) {
            return boundEdit(retyping);
        }
        Bound now = retyping.boundOf(bound);
        Input deviation = retyping.deviation(bound.firstRow());
        Edit unit = now.deviation() == now.deviationAbove() ? Edit.unit(deviation) : Edit.unit(deviation, side);
        return unit.times(deviationBy);
    }

    /** A little more, so that the new numbers are short. */
    Loosening roundedOutwards(Retyping retyping) {
        double outermost = side.sign() * retyping.typed(bound, side);
        double deviation = retyping.typed(retyping.deviation(bound.firstRow()), side);
        return new Loosening(
                bound,
                side,
                roundedUp(outermost + boundBy) - outermost,
                roundedUp(deviation + deviationBy) - deviation);
    }

    private static double roundedUp(double value) {
        if (Double.isInfinite(value)) {
            return value;
        }
        int digits =
                Math.max(SHORT_DIGITS, Long.toString((long) Math.abs(value)).length());
        return BigDecimal.valueOf(value)
                .round(TRUE_DIGITS)
                .round(new MathContext(digits, RoundingMode.CEILING))
                .doubleValue();
    }

    /** One for each line that has this Bound. */
    Stream<Change> changes(Retyping retyping) {
        return bound.names().stream().map(name -> change(name, retyping));
    }

    private Change change(String name, Retyping retyping) {
        Bound now = retyping.boundOf(bound);
        Percentages percentages = retyping.percentages(bound.firstRow());
        TypedNumber newBound = tidy(now.on(side) + side.sign() * boundBy, percentages.bound());
        if (!offersDeviation()) {
            return new Change(name, now.on(side), newBound.value(), null, newBound, null);
        }
        double deviation = retyping.typed(retyping.deviation(bound.firstRow()), side);
        TypedNumber newDeviation = tidy(deviation + deviationBy, percentages.inDeviation(side));
        return new Change(
                name,
                now.on(side),
                newBound.value(),
                newDeviation.value() * percentages.deviationUnit(now, side),
                newBound,
                newDeviation);
    }

    private static TypedNumber tidy(double value, boolean percent) {
        return new TypedNumber(BigDecimal.valueOf(value).round(TRUE_DIGITS).doubleValue(), percent);
    }
}
