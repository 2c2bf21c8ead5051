package leeway.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import leeway.formula.value.Value;
import org.jspecify.annotations.Nullable;

/** A formula as a tree. */
public sealed interface Syntax {
    record Constant(Value value) implements Syntax {}

    /** A row or a column. Unless it is {@code anchored} by a dollar sign, it moves with the formula. */
    record Line(int index, boolean anchored) {}

    /** The sheets before an exclamation mark. {@code link} is the number of another workbook, or 0 for this one. */
    record Sheets(int link, String first, String last) {}

    record Reference(@Nullable Sheets sheets, Line top, Line left, Line bottom, Line right) implements Syntax {}

    record Name(@Nullable Sheets sheets, String name) implements Syntax {}

    /** Part of a table. {@code table} is empty inside the table itself, and no {@code columns} means them all. */
    record TablePart(String table, Set<Section> sections, List<String> columns) implements Syntax {}

    enum Section {
        ALL,
        DATA,
        HEADERS,
        TOTALS,
        THIS_ROW
    }

    /**
     * A function or an operator.
     *
     * @param name in capitals, and without the prefix that marks Excel's newer functions
     * @param marked whether it had that prefix, and so is certainly Excel's own
     */
    record Call(String name, boolean marked, List<Syntax> arguments) implements Syntax {
        static Call of(String name, Syntax... arguments) {
            return new Call(name, true, List.of(arguments));
        }
    }

    /** A LAMBDA that is called on the spot. */
    record Invocation(Syntax function, List<Syntax> arguments) implements Syntax {}

    /** Operators that have no name in Excel, under names that no function can have. */
    String NEGATE = "u-";

    String PLUS = "u+";
    String BRACKETS = "()";
    /** As a file stores {@code A1.:B9}, {@code A1:.B9} and {@code A1.:.B9}. */
    String TRIM_LEADING = "_TRO_LEADING";

    String TRIM_TRAILING = "_TRO_TRAILING";
    String TRIM_BOTH = "_TRO_ALL";

    String SPAN = ":";

    /** The signs that make one reference of others. */
    Set<String> REFERENCE_OPERATORS = Set.of("ANCHORARRAY", SPAN, TRIM_LEADING, TRIM_TRAILING, TRIM_BOTH);

    String INTERSECT = " ";
    String UNION = ",";

    default List<Syntax> children() {
        if (this instanceof Invocation invocation) {
            return Stream.concat(Stream.of(invocation.function()), invocation.arguments().stream())
                    .toList();
        }
        return this instanceof Call call ? call.arguments() : List.of();
    }

    /** This and everything in it. */
    default List<Syntax> nodes() {
        List<Syntax> nodes = new ArrayList<>(List.of(this));
        for (int k = 0; k < nodes.size(); k++) {
            nodes.addAll(nodes.get(k).children());
        }
        return nodes;
    }

    /** Without the brackets or the leading plus sign that change nothing. */
    default Syntax bare() {
        return this instanceof Call call
                        && (call.name().equals(BRACKETS) || call.name().equals(PLUS))
                ? call.arguments().get(0).bare()
                : this;
    }
}
