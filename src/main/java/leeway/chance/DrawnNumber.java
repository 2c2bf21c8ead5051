package leeway.chance;

import leeway.model.Coefficient;

/** An uncertain number, whose triangle or trapezoid is taken for a density. */
final class DrawnNumber {
    private final String name;
    private final long key;
    private final Coefficient range;

    /** How far the core would reach if it held all of the probability. */
    private final double width;

    private final double shareBelowCore;
    private final double shareAboveCore;

    /** Numbers with one key move together, and have one name. */
    DrawnNumber(String name, long key, Coefficient range) {
        this.name = name;
        this.key = key;
        this.range = range;
        width = (range.high() - range.low() + range.coreHigh() - range.coreLow()) / 2;
        shareBelowCore = range.isFuzzy() ? (range.coreLow() - range.low()) / 2 / width : 0;
        shareAboveCore = range.isFuzzy() ? (range.high() - range.coreHigh()) / 2 / width : 0;
    }

    String name() {
        return name;
    }

    long key() {
        return key;
    }

    double at(double percentile) {
        if (percentile < shareBelowCore) {
            return range.low() + (range.coreLow() - range.low()) * Math.sqrt(percentile / shareBelowCore);
        } else if (1 - percentile < shareAboveCore) {
            return range.high() - (range.high() - range.coreHigh()) * Math.sqrt((1 - percentile) / shareAboveCore);
        }
        return range.coreLow() + (percentile - shareBelowCore) * width;
    }
}
