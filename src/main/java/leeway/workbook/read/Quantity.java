package leeway.workbook.read;

/** A number, and whether it was written as a percentage. 20% has the value 0.2. */
record Quantity(double value, boolean percent) {}
