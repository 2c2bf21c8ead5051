package leeway.model;

import java.util.Locale;

/** What finds the plans. {@link #AUTO} anneals and, where the model allows, proves. */
public enum Engine {
    AUTO,
    ANNEAL,
    EXACT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
