package leeway.sheet.page;

/**
 * Everything about a cell but its value.
 *
 * @param literal whether Excel is to keep the cell as text even when it is edited
 */
public record Style(Look look, Align align, String format, boolean literal) {
    public static final String GENERAL = "General";

    /** Where a value sits in its cell. */
    public enum Align {
        GENERAL,
        LEFT,
        CENTER,
        RIGHT
    }

    /** Headings and notes that stand alone run on over their neighbours. */
    public boolean wraps() {
        return look != Look.TITLE && look != Look.SECTION;
    }
}
