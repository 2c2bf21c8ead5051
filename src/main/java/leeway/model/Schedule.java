package leeway.model;

import java.util.Locale;

/** How the annealer cools: by tuning itself, or as the paper prints it. */
public enum Schedule {
    ADAPTIVE,
    PAPER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
