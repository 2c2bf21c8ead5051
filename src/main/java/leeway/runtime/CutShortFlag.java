package leeway.runtime;

import org.jspecify.annotations.Nullable;

/** Remembers that work was ended before it was done. What cuts a part short cuts the whole short too. */
final class CutShortFlag {
    private final @Nullable CutShortFlag whole;
    private volatile boolean raised;

    CutShortFlag(@Nullable CutShortFlag whole) {
        this.whole = whole;
    }

    void raise() {
        raised = true;
        if (whole != null) {
            whole.raise();
        }
    }

    boolean isRaised() {
        return raised;
    }
}
