package leeway.workbook.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The headings that may stand to the right of Relation. */
public enum Heading {
    CELLS("Cells"),
    BOUND("Bound"),
    DEVIATION("Deviation"),
    MINIMUM("Minimum"),
    MAXIMUM("Maximum"),
    TYPE("Type"),
    LOW("Low"),
    HIGH("High"),
    READS_AS("Reads as"),
    WEIGHT("Weight"),
    PRIORITY("Priority"),
    THRESHOLD("Threshold"),
    SHAPE("Shape"),
    FORMULA("Formula"),
    NOTES("Notes");

    public static final String NAME = "Name";
    public static final String RELATION = "Relation";

    public static final List<Heading> OF_MATRIX =
            List.of(BOUND, DEVIATION, READS_AS, WEIGHT, PRIORITY, THRESHOLD, SHAPE, FORMULA, NOTES);
    public static final List<Heading> OF_BLOCKS = List.of(
            CELLS, BOUND, DEVIATION, MINIMUM, MAXIMUM, TYPE, READS_AS, WEIGHT, PRIORITY, THRESHOLD, SHAPE, LOW, HIGH,
            NOTES);

    private final String text;

    Heading(String text) {
        this.text = text;
    }

    /** Analysts had columns of their own by these names before Leeway read them. */
    boolean mayBeOwn() {
        return this == WEIGHT || this == PRIORITY;
    }

    /** The column of a sheet of blocks that does what a row of a matrix sheet does. */
    static Optional<Heading> of(VariableRow row) {
        return switch (row) {
            case MINIMUM -> Optional.of(MINIMUM);
            case MAXIMUM -> Optional.of(MAXIMUM);
            case TYPE -> Optional.of(TYPE);
            case VALUE -> Optional.empty();
        };
    }

    static Stream<Integer> readColumns(Map<Heading, Integer> columns) {
        return columns.entrySet().stream()
                .filter(column -> column.getKey().isRead())
                .map(Map.Entry::getValue);
    }

    boolean isOfVariables() {
        return this == MINIMUM || this == MAXIMUM || this == TYPE;
    }

    /** These are read on {@code uncertain} lines alone, since analysts had columns of their own by these names. */
    boolean isOfRanges() {
        return this == LOW || this == HIGH;
    }

    /** Whether it is read on every line. */
    boolean isRead() {
        return this != NOTES && this != READS_AS && !isOfRanges();
    }

    @Override
    public String toString() {
        return text;
    }
}
