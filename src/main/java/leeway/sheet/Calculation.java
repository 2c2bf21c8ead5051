package leeway.sheet;

/**
 * A workbook's own settings for calculating.
 *
 * @param manual whether formulas wait for F9
 * @param pending whether the program that saved it, other than Leeway, asked for it to be calculated on opening
 * @param rows how many a sheet has, since a relative name wraps round its edge
 */
public record Calculation(
        DateSystem dates, boolean precisionAsDisplayed, boolean manual, boolean pending, int rows, int columns) {
    /** Leeway signs its own request to calculate with this engine number, which no Excel has. */
    public static final String LEEWAY_ENGINE = "1999";
}
