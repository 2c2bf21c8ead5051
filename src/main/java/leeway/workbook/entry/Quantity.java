package leeway.workbook.entry;

/** A number, and whether it was written as a percentage. 20% has the value 0.2. */
public record Quantity(double value, boolean percent) {}
