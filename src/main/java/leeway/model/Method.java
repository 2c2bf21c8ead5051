package leeway.model;

import java.util.Locale;

/** Which of the paper's two variants to run. */
public enum Method {
    BOTH,
    MAX_MIN,
    THRESHOLD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
