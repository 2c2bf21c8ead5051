package leeway.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Percentages;
import leeway.edit.Retyping;
import leeway.model.Bound;
import leeway.model.Outlook;
import leeway.model.Side;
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

    /** Empty if moving the Bound outwards does not loosen the row, as with a Deviation of 100%. */
    static Optional<Loosening> of(ElasticProgramme.Stretch stretch, Retyping retyping, Outlook outlook) {
        int row = stretch.row();
        Side side = stretch.side();
        Input bound = retyping.typedBound(row).orElseThrow();
        Edit outwards = new Loosening(bound, side, 1, 1).boundEdit(retyping);
        double boundRate = side.sign() * retyping.limitRate(row, outwards, side, stretch.used(), outlook);
        if (boundRate <= 0) {
            return Optional.empty();
        }
        Input deviation = retyping.deviation(row);
        double deviationBy = Double.POSITIVE_INFINITY;
        if (stretch.used() > 0
                && deviation.reach() != Input.Reach.NOT_TYPED
                && deviation.rows().equals(bound.rows())) {
            deviationBy = stretch.amount()
                    / stretch.used()
                    / retyping.percentages(row).deviationUnit(retyping.boundOf(bound), side);
        }
        return Optional.of(new Loosening(bound, side, stretch.amount() / boundRate, deviationBy));
    }

    /** Enough for the rows of both. */
    Loosening orMore(Loosening other) {
        return new Loosening(bound, side, Math.max(boundBy, other.boundBy), Math.max(deviationBy, other.deviationBy));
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

    /** Of a range, only the end that is in the way moves. */
    Edit boundEdit(Retyping retyping) {
        Bound now = retyping.boundOf(bound);
        Edit unit = now.low() < now.high() ? Edit.unit(bound, side) : Edit.unit(bound);
        return unit.times(side.sign() * boundBy);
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

    /** {@code shown} is this loosening as it is to be typed. */
    Change change(Loosening shown, Retyping retyping) {
        Bound now = retyping.boundOf(bound);
        Percentages percentages = retyping.percentages(bound.firstRow());
        double newBound = now.on(side) + side.sign() * boundBy;
        TypedNumber typedBound = tidy(now.on(side) + side.sign() * shown.boundBy, percentages.bound());
        if (!shown.offersDeviation()) {
            return new Change(bound.name(), now.on(side), newBound, null, typedBound, null);
        }
        double deviation = retyping.typed(retyping.deviation(bound.firstRow()), side);
        return new Change(
                bound.name(),
                now.on(side),
                newBound,
                now.deviationOn(side) + deviationBy * percentages.deviationUnit(now, side),
                typedBound,
                tidy(deviation + shown.deviationBy, percentages.inDeviation(side)));
    }

    private static TypedNumber tidy(double value, boolean percent) {
        return new TypedNumber(BigDecimal.valueOf(value).round(TRUE_DIGITS).doubleValue(), percent);
    }
}
