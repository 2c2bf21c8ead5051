package leeway.workbook.read;

/** The headings that may stand to the right of Relation. */
public enum Heading {
    BOUND("Bound"),
    DEVIATION("Deviation"),
    READS_AS("Reads as"),
    WEIGHT("Weight"),
    PRIORITY("Priority"),
    THRESHOLD("Threshold"),
    SHAPE("Shape"),
    FORMULA("Formula"),
    NOTES("Notes");

    public static final String NAME = "Name";
    public static final String RELATION = "Relation";

    private final String text;

    Heading(String text) {
        this.text = text;
    }

    /** Analysts had columns of their own by these names before Leeway read them. */
    boolean mayBeOwn() {
        return this == WEIGHT || this == PRIORITY;
    }

    boolean isRead() {
        return this != NOTES && this != READS_AS;
    }

    @Override
    public String toString() {
        return text;
    }
}
