package leeway.sheet.page;

/** The few looks that Leeway's cells have. Colours are RGB in hexadecimal, and empty for none. */
public enum Look {
    TITLE(16, true, "1F3864", "", false),
    SECTION(12, true, "1F3864", "", false),
    /** The sentence that gives a run's answer. */
    LEAD(11, false, "000000", "EAF1FB", true),
    LEAD_LABEL(11, true, "1F3864", "EAF1FB", true),
    TEXT(11, false, "000000", "", false),
    NOTE(9, false, "595959", "", false),
    HEADER(11, true, "FFFFFF", "1F3864", true),
    BODY(11, false, "000000", "", true),
    STRONG(11, true, "000000", "", true),
    QUIET(10, false, "595959", "F5F5F5", true),
    ALERT(11, true, "9C0006", "", true),
    LINK(11, false, "0563C1", "", false),
    INPUT(11, false, "000000", "FFF9E5", true),
    INPUT_HEADER(11, true, "000000", "FFE699", true);

    private final int points;
    private final boolean bold;
    private final String ink;
    private final String fill;
    private final boolean ruled;

    Look(int points, boolean bold, String ink, String fill, boolean ruled) {
        this.points = points;
        this.bold = bold;
        this.ink = ink;
        this.fill = fill;
        this.ruled = ruled;
    }

    public int points() {
        return points;
    }

    public boolean bold() {
        return bold;
    }

    public String ink() {
        return ink;
    }

    public String fill() {
        return fill;
    }

    public boolean ruled() {
        return ruled;
    }
}
