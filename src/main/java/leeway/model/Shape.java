package leeway.model;

import java.util.Locale;

/** How membership falls from 1 to 0 as the share of the Deviation that is used rises from 0 to 1. */
public enum Shape {
    LINEAR,
    SINUSOID,
    CONCAVE,
    CONVEX;

    public double membership(double used) {
        double t = Math.max(0, Math.min(1, used));
        return switch (this) {
            case LINEAR -> 1 - t;
            case SINUSOID -> (1 + StrictMath.cos(Math.PI * t)) / 2;
            case CONCAVE -> 1 - t * t;
            case CONVEX -> (1 - t) * (1 - t);
        };
    }

    /** The largest share of the Deviation that keeps the given membership. */
    public double usedAt(double membership) {
        double level = Math.max(0, Math.min(1, membership));
        return switch (this) {
            case LINEAR -> 1 - level;
            case SINUSOID -> StrictMath.acos(2 * level - 1) / Math.PI;
            case CONCAVE -> Math.sqrt(1 - level);
            case CONVEX -> 1 - Math.sqrt(level);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
