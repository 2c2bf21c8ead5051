package leeway.formula.function;

import java.util.Optional;
import leeway.formula.call.Arguments;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Value;
import leeway.sheet.Address;
import leeway.sheet.Area;

/** TRIMRANGE, and the references that are typed with dots, such as {@code A:.A}. They drop empty rows and columns at a range's edges. */
final class Trimming {

    private enum Edges {
        NONE,
        LEADING,
        TRAILING,
        BOTH;

        boolean leading() {
            return this == LEADING || this == BOTH;
        }

        boolean trailing() {
            return this == TRAILING || this == BOTH;
        }
    }

    private Trimming() {}

    static void define(Library library) {
        library.compiled(
                "TRIMRANGE(range as array, [trim_rows], [trim_cols])",
                in -> trimmed(in, edges(in, "trim_rows"), edges(in, "trim_cols")));
        library.compiled(Syntax.TRIM_LEADING + "(range as array)", in -> trimmed(in, Edges.LEADING, Edges.LEADING));
        library.compiled(Syntax.TRIM_TRAILING + "(range as array)", in -> trimmed(in, Edges.TRAILING, Edges.TRAILING));
        library.compiled(Syntax.TRIM_BOTH + "(range as array)", in -> trimmed(in, Edges.BOTH, Edges.BOTH));
    }

    private static Edges edges(Arguments in, String name) {
        return switch (in.whole(name, 3)) {
            case 0 -> Edges.NONE;
            case 1 -> Edges.LEADING;
            case 2 -> Edges.TRAILING;
            case 3 -> Edges.BOTH;
            default -> throw Scalar.ErrorCode.VALUE.raised();
        };
    }

    private static Value trimmed(Arguments in, Edges rows, Edges columns) {
        if (!(in.table("range") instanceof Range range) || (rows == Edges.NONE && columns == Edges.NONE)) {
            return in.get("range");
        }
        Area whole = range.area();
        Area filled = filledPart(range).orElseThrow(Scalar.ErrorCode.REFERENCE::raised);
        return new Range(
                new Area(
                        whole.sheet(),
                        rows.leading() ? filled.firstRow() : whole.firstRow(),
                        columns.leading() ? filled.firstColumn() : whole.firstColumn(),
                        rows.trailing() ? filled.lastRow() : whole.lastRow(),
                        columns.trailing() ? filled.lastColumn() : whole.lastColumn()),
                range.cells());
    }

    private static Optional<Area> filledPart(Range range) {
        Area filled = null;
        int height = range.distinctRows();
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < range.width(); column++) {
                Address cell = range.area().at(row, column);
                if (!range.cells().isEmpty(cell)) {
                    filled = filled == null ? Area.of(cell) : filled.spanning(Area.of(cell));
                }
            }
        }
        return Optional.ofNullable(filled);
    }
}
