package leeway.model;

import org.jspecify.annotations.Nullable;

/**
 * What a row comes to in a trial. Each part reads the model's variables, and after them the uncertain numbers.
 *
 * @param leftSide it is held against the row's own Bound. If that is uncertain, subtract how far it has moved
 * @param deviationBelow null if the row's own Deviation holds in every trial, as for {@code deviationAbove}
 */
public record UncertainRow(
        LeftSide leftSide,
        @Nullable LeftSide deviationBelow,
        @Nullable LeftSide deviationAbove) {
    public UncertainRow(LeftSide leftSide) {
        this(leftSide, null, null);
    }
}
