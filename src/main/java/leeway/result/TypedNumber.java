package leeway.result;

/** A number for the analyst to type. As a percentage, the value 0.2 is typed as 20%. */
public record TypedNumber(double value, boolean percent) {}
