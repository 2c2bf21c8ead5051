package leeway.formula.function;

import static leeway.formula.call.Arguments.require;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.formula.call.Arguments;
import leeway.formula.value.Matrix;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.CellFormat;
import leeway.sheet.Content;
import leeway.words.Words;

/** The functions that make references, or ask about them. */
final class ReferenceFunctions {
    private static final String AXIS = "(\\d+|\\[-?\\d+]|)";
    private static final Pattern R1C1 = Pattern.compile("(?i)(?<=^|[!:])R" + AXIS + "C" + AXIS + "(?=$|:)");

    private ReferenceFunctions() {}

    static void define(Library library) {
        library.compiled("ROWS(array as array)", in -> Scalar.of(shape(in).height()));
        library.compiled("COLUMNS(array as array)", in -> Scalar.of(shape(in).width()));
        library.compiled(
                "AREAS(reference as range)",
                in -> Scalar.of(
                        in.get("reference") instanceof Value.Union union
                                ? union.ranges().size()
                                : List.of(in.range("reference")).size()));
        library.compiled("ROW([reference as range])", in -> {
            Area area = place(in, "reference");
            return area.height() == 1
                    ? Scalar.of(area.firstRow() + 1)
                    : Matrix.of(area.height(), 1, (row, column) -> Scalar.of(area.firstRow() + row + 1));
        });
        library.compiled("COLUMN([reference as range])", in -> {
            Area area = place(in, "reference");
            return area.width() == 1
                    ? Scalar.of(area.firstColumn() + 1)
                    : Matrix.of(1, area.width(), (row, column) -> Scalar.of(area.firstColumn() + column + 1));
        });
        Trimming.define(library);
        library.compiled("OFFSET(reference as range, rows, cols, [height], [width])", ReferenceFunctions::offset);
        library.compiled(
                "INDIRECT(ref_text, [a1])",
                in -> in.site()
                        .references()
                        .apply(
                                in.truth("a1", true)
                                        ? in.text("ref_text")
                                        : lettered(
                                                in.text("ref_text"), in.site().cells())));
        library.compiled(
                "ANCHORARRAY(reference as range)",
                in -> in.range("reference")
                        .cells()
                        .spill(in.range("reference").area().at(0, 0)));
        library.compiled(
                "ISFORMULA(reference as range)",
                in -> Scalar.of(
                        in.site().book().isFormula(place(in, "reference").at(0, 0))));
        library.compiled("CELL(info_type, [reference as range])", ReferenceFunctions::cell);
        library.compiled(
                "HYPERLINK(link_location, [friendly_name])",
                in -> in.scalar(in.has("friendly_name") ? "friendly_name" : "link_location"));
        library.fixed("ADDRESS(row_num, column_num, [abs_num], [a1], [sheet_text])", ReferenceFunctions::address);
    }

    private static Table shape(Arguments in) {
        require(!(in.get("array") instanceof Value.Union), ErrorCode.REFERENCE);
        return in.table("array");
    }

    private static Area place(Arguments in, String name) {
        return in.has(name) ? in.range(name).area() : in.site().cells();
    }

    private static Value offset(Arguments in) {
        Range start = in.range("reference");
        int height = in.whole("height", start.height());
        int width = in.whole("width", start.width());
        require(height != 0 && width != 0, ErrorCode.REFERENCE);
        return start.part(
                in.whole("rows") + Math.min(0, height + 1),
                in.whole("cols") + Math.min(0, width + 1),
                Math.abs(height),
                Math.abs(width));
    }

    /** From the R1C1 way of writing references. */
    private static String lettered(String text, Area here) {
        Matcher cells = R1C1.matcher(text.strip());
        if (!cells.find()) {
            throw new Unsupported("it gives INDIRECT " + Words.quoted(text) + " as an R1C1 reference");
        }
        return cells.replaceAll(cell ->
                new Address("", axis(cell.group(1), here.firstRow()), axis(cell.group(2), here.firstColumn())).cell());
    }

    private static int axis(String text, int here) {
        double number = here;
        if (text.startsWith("[")) {
            number += Double.parseDouble(text.substring(1, text.length() - 1));
        } else if (!text.isEmpty()) {
            number = Double.parseDouble(text) - 1;
        }
        require(number >= 0 && number < Address.ROWS, ErrorCode.REFERENCE);
        return (int) number;
    }

    private static Scalar address(Arguments in) {
        int row = in.whole("row_num");
        int column = in.whole("column_num");
        int style = in.whole("abs_num", 1);
        require(
                row >= 1 && row <= Address.ROWS && column >= 1 && column <= Address.COLUMNS && style >= 1 && style <= 4,
                ErrorCode.VALUE);
        String sheet = in.has("sheet_text") ? Address.quoted(in.text("sheet_text")) + "!" : "";
        if (in.has("a1") && !in.truth("a1", true)) {
            return Scalar.of(sheet
                    + (style <= 2 ? "R" + row : "R[" + row + "]")
                    + (style % 2 == 1 ? "C" + column : "C[" + column + "]"));
        }
        return Scalar.of(
                sheet + (style % 2 == 1 ? "$" : "") + Address.columnName(column - 1) + (style <= 2 ? "$" : "") + row);
    }

    private static Scalar cell(Arguments in) {
        String asked = in.text("info_type").toLowerCase(Locale.ROOT);
        if (in.has("reference")) {
            Address cell = place(in, "reference").at(0, 0);
            CellFormat format = in.site().book().format(cell);
            if (asked.equals("format") && format.display() == Content.Display.PERCENT) {
                return Scalar.of("P" + (format.decimalsShown(1).orElse(2) - 2));
            } else if (asked.equals("format") && format.code().matches("(?i)general|@")) {
                return Scalar.of("G");
            } else if (asked.equals("format") && format.code().matches("(#,##)?0(\\.0+)?")) {
                return Scalar.of((format.code().contains(",") ? "," : "F")
                        + format.decimalsShown(1).orElse(0));
            } else if (asked.equals("row") || asked.equals("col")) {
                return Scalar.of(1 + (asked.equals("row") ? cell.row() : cell.column()));
            } else if (asked.equals("contents")) {
                return in.scalar("reference");
            }
        }
        throw new Unsupported("it asks CELL for " + Words.quoted(asked));
    }
}
