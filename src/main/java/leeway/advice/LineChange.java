package leeway.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Retyping;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * A change of all the Bounds of one line: by an amount if they are one cell, and otherwise by a share of each.
 *
 * @param size signed. It is an amount, or a share that is added to 1 to give the factor
 */
record LineChange(String line, List<Input> inputs, double size) {
    /** Of a hard row's Bound. A soft row's natural step is half of its Deviation. */
    private static final double NATURAL_SHARE = 0.1;

    /** The loosening of a natural size. Empty if the line is not for loosening. */
    static Optional<LineChange> natural(String line, List<Input> inputs, Retyping retyping, Slacks slacks) {
        // A factor leaves a Bound of 0 as it is.
        List<Input> moving = inputs.stream()
                .filter(input -> inputs.size() == 1 || !isZero(retyping.boundOf(input)))
                .toList();
        if (!moving.stream().allMatch(input -> canBeRetyped(input, slacks))) {
            return Optional.empty();
        }
        Input tightest = moving.stream()
                .min(Comparator.comparingDouble(input -> stepsToSpare(input, retyping, slacks)))
                .orElse(null);
        if (tightest == null
                || moving.stream()
                        .allMatch(input ->
                                onlyDefines(slacks.problem().model().rows().get(input.firstRow())))) {
            return Optional.empty();
        }
        Bound bound = retyping.boundOf(tightest);
        double by = slacks.bindingSide(tightest).sign() * naturalAmount(bound);
        double size = inputs.size() == 1 ? by : Math.max(-NATURAL_SHARE, Math.min(NATURAL_SHARE, by / bound.low()));
        return Optional.of(new LineChange(line, inputs, roundedDown(size)));
    }

    private static boolean isZero(Bound bound) {
        return bound.low() == 0 && bound.high() == 0;
    }

    private static boolean canBeRetyped(Input input, Slacks slacks) {
        // The goal that a threshold run ignores has no Bound in its problem.
        Bound bound = slacks.problem().model().rows().get(input.firstRow()).bound();
        return bound != null && bound.low() == bound.high() && input.canBePriced();
    }

    /** A hard equation, or a hard Bound of 0, says how the model hangs together. */
    private static boolean onlyDefines(Row row) {
        return !row.isSoft()
                && (row.relation() == Relation.EQUAL
                        || Objects.requireNonNull(row.bound()).low() == 0);
    }

    private static double naturalAmount(Bound bound) {
        double deviation = Math.max(bound.deviation(), bound.deviationAbove());
        if (deviation > 0) {
            return deviation / 2;
        }
        return bound.low() == 0 ? 1 : NATURAL_SHARE * Math.abs(bound.low());
    }

    /** The least room that its rows have, in natural steps. Whole numbers seldom fill a row to its very limit. */
    private static double stepsToSpare(Input input, Retyping retyping, Slacks slacks) {
        return input.rows().stream().mapToDouble(slacks::room).min().orElseThrow()
                / naturalAmount(retyping.boundOf(input));
    }

    double stepsToSpare(Retyping retyping, Slacks slacks) {
        return inputs.stream()
                .mapToDouble(input -> stepsToSpare(input, retyping, slacks))
                .min()
                .orElseThrow();
    }

    /** Towards 0, to 1, 2 or 5 times a power of ten. */
    static double roundedDown(double most) {
        BigDecimal digits =
                new BigDecimal(Math.abs(most), new MathContext(12)).round(new MathContext(1, RoundingMode.DOWN));
        int leading = digits.unscaledValue().intValue();
        int round = leading >= 5 ? 5 : Math.min(leading, 2);
        return Math.signum(most) * BigDecimal.valueOf(round, digits.scale()).doubleValue();
    }

    LineChange resized(double newSize) {
        return new LineChange(line, inputs, newSize);
    }

    /** Null if the line has one Bound. */
    @Nullable
    Double factor() {
        return inputs.size() == 1 ? null : 1 + size;
    }

    double amountFor(Input input, Retyping retyping) {
        return inputs.size() == 1 ? size : size * retyping.boundOf(input).low();
    }

    List<Edit> edits(Retyping retyping) {
        return inputs.stream()
                .map(input -> Edit.unit(input).times(amountFor(input, retyping)))
                .filter(edit -> edit.high() != 0)
                .toList();
    }
}
