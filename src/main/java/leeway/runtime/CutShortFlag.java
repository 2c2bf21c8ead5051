package leeway.runtime;

import org.jspecify.annotations.Nullable;

/** Remembers what ended work before it was done. What cuts a part short cuts the whole short too. */
final class CutShortFlag {
    private final @Nullable CutShortFlag whole;
    private volatile @Nullable Cutoff cutoff;

    CutShortFlag(@Nullable CutShortFlag whole) {
        this.whole = whole;
    }

    void raise(Cutoff why) {
        cutoff = why;
        if (whole != null) {
            whole.raise(why);
        }
    }

    @Nullable
    Cutoff cutoff() {
        return cutoff;
    }
}
