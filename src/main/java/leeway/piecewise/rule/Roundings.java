package leeway.piecewise.rule;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import leeway.piecewise.node.Decimals;
import leeway.piecewise.node.Floor;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Network;
import leeway.piecewise.node.Sum;
import org.jspecify.annotations.Nullable;

/** The rules for INT, ROUND and their kin, and for MOD. */
final class Roundings {
    private final Network network;
    private final DoubleUnaryOperator function;
    private final double unit;

    private Roundings(DoubleUnaryOperator function, double unit, Network network) {
        this.function = function;
        this.unit = unit;
        this.network = network;
    }

    /** How sizes are rounded, whatever their sign. */
    private enum Way {
        TOWARDS_ZERO,
        NEAREST,
        AWAY_FROM_ZERO
    }

    /**
     * Excel's functions differ in which way they round, and again for negative numbers. So the function itself is asked.
     * Empty if the argument can take a sign for which the function is an error.
     */
    static Optional<Sum> rounded(Sum argument, DoubleUnaryOperator function, double unit, Network network) {
        if (!(unit > 0) || Double.isInfinite(unit)) {
            return Optional.empty();
        }
        return new Roundings(function, unit, network).of(argument.times(1 / unit));
    }

    private Optional<Sum> of(Sum units) {
        Way above = wayFor(1);
        Way below = wayFor(-1);
        if (units.range().low() >= 0 && above != null) {
            return Optional.of(ofSize(units, above, 1));
        } else if (units.range().high() <= 0 && below != null) {
            return Optional.of(ofSize(units.times(-1), below, -1));
        } else if (above == null || below == null) {
            return Optional.empty();
        } else if (above != below) {
            // Towards zero on one side and away on the other is the same direction throughout, as in INT.
            return Optional.of(ofSize(units, above, 1));
        }
        Sum positivePart = Extremes.greatest(List.of(units, Sum.ZERO), network);
        Sum negativePart = Extremes.greatest(List.of(units.times(-1), Sum.ZERO), network);
        return Optional.of(ofSize(positivePart, above, 1).plus(ofSize(negativePart, below, -1)));
    }

    private @Nullable Way wayFor(int sign) {
        double ofQuarter = function.applyAsDouble(sign * unit / 4);
        if (Double.isNaN(ofQuarter)) {
            return null;
        } else if (ofQuarter != 0) {
            return Way.AWAY_FROM_ZERO;
        }
        return function.applyAsDouble(sign * unit * 3 / 4) == 0 ? Way.TOWARDS_ZERO : Way.NEAREST;
    }

    private Sum ofSize(Sum size, Way way, int sign) {
        Sum wholeUnits = switch (way) {
            case TOWARDS_ZERO -> floor(size, network);
            case NEAREST -> floor(size.plus(0.5), network);
            case AWAY_FROM_ZERO -> floor(size.times(-1), network).times(-1);
        };
        return wholeUnits.times(function.applyAsDouble(sign * unit));
    }

    static Sum remainder(Sum number, double divisor, Network network) {
        Sum multiples = floor(number.times(1 / divisor), network).times(divisor);
        return number.minus(multiples).within(Interval.UNIT.times(divisor));
    }

    private static Sum floor(Sum argument, Network network) {
        double lowest = Decimals.floor(argument.range().low());
        if (lowest == Decimals.floor(argument.range().high())) {
            return Sum.of(lowest);
        } else if (Decimals.commonGrid(argument.grid(), 1) == 1) {
            return argument;
        }
        return network.once(Floor.class, List.of(argument), tag -> new Floor(tag, argument));
    }
}
