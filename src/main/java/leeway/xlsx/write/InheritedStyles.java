package leeway.xlsx.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import leeway.xlsx.parts.Xml;

/** The style that a cell has while it is missing from the file: its row's, or else its column's. */
final class InheritedStyles {
    static final String DEFAULT = "0";

    private record Columns(int first, int last, String style) {}

    private final List<Columns> styled = new ArrayList<>();

    /** {@code attribute} reads a {@code col} element. */
    void addColumns(UnaryOperator<String> attribute) {
        if (!attribute.apply("style").isEmpty()) {
            styled.add(new Columns(
                    position(attribute.apply("min")), position(attribute.apply("max")), attribute.apply("style")));
        }
    }

    private static int position(String number) {
        return number.isEmpty() ? 0 : Integer.parseInt(number.strip()) - 1;
    }

    /** {@code attribute} reads a {@code row} element. Empty unless the whole row has a style. */
    static Optional<String> ofRow(UnaryOperator<String> attribute) {
        if (!Xml.isTrue(attribute.apply("customFormat"))) {
            return Optional.empty();
        }
        return Optional.of(orDefault(attribute.apply("s")));
    }

    static String orDefault(String style) {
        return style.isEmpty() ? DEFAULT : style;
    }

    String ofColumn(int column) {
        for (Columns columns : styled) {
            if (column >= columns.first() && column <= columns.last()) {
                return columns.style();
            }
        }
        return DEFAULT;
    }
}
