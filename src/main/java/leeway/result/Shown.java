package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * What a cell of a {@code show} line holds under a plan.
 *
 * @param number null for text, TRUE or FALSE, an error or a blank
 * @param text as Excel would show it, but for the rounding of a number; empty for a blank
 */
public record Shown(String name, Kind kind, @Nullable Double number, String text) {
    /** What the cell holds, and how a number there is formatted. */
    public enum Kind {
        NUMBER,
        PERCENTAGE,
        DATE,
        TEXT
    }
}
