package leeway.model;

/** A trapezoidal fuzzy number: fully possible within its core, and impossible beyond {@code low} and {@code high}. */
public record Coefficient(double low, double coreLow, double coreHigh, double high) {
    public Coefficient {
        if (!(low <= coreLow && coreLow <= coreHigh && coreHigh <= high && Double.isFinite(high - low))) {
            throw new IllegalArgumentException("A coefficient's numbers must be finite and rise from left to right.");
        }
    }

    public static Coefficient exactly(double value) {
        return new Coefficient(value, value, value, value);
    }

    public static Coefficient triangle(double low, double peak, double high) {
        return new Coefficient(low, peak, peak, high);
    }

    public double centre() {
        return coreLow + (coreHigh - coreLow) / 2;
    }

    public boolean isFuzzy() {
        return low < high;
    }

    double expectedLow() {
        return low + (coreLow - low) / 2;
    }

    double expectedHigh() {
        return coreHigh + (high - coreHigh) / 2;
    }
}
