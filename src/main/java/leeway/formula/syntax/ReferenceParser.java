package leeway.formula.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.formula.syntax.Syntax.Line;
import leeway.formula.syntax.Syntax.Section;
import leeway.formula.syntax.Syntax.Sheets;
import leeway.sheet.Address;
import org.jspecify.annotations.Nullable;

/** Parses the ways in which a formula names sheets, cells and the parts of tables. */
final class ReferenceParser {
    private static final String PLAIN_NAME = "[\\p{L}\\p{M}\\p{N}_.]";
    private static final String ENDS = "(?![\\p{L}\\p{N}_.(\\[!?\\\\])";
    private static final Pattern SHEETS = Pattern.compile("'((?:[^']++|'')++)'!|((?:\\[[^]\\[]++])?+" + PLAIN_NAME
            + "*+|(?![A-Z]{1,3}\\d++:)" + PLAIN_NAME + "++:" + PLAIN_NAME + "++)!");
    private static final Pattern SHEET_PARTS = Pattern.compile("(?s)(?:.*\\[([^]]*)])?([^:]*)(?::(.*))?");
    private static final String COLUMN = "(\\$?[A-Za-z]{1,3})";
    private static final String ROW = "(\\$?[1-9]\\d{0,6})";
    private static final Pattern CELLS = Pattern.compile(COLUMN + ROW + "(?::" + COLUMN + ROW + ")?" + ENDS);
    private static final Pattern COLUMNS = Pattern.compile(COLUMN + ":" + COLUMN + "(?!\\$)" + ENDS);
    private static final Pattern ROWS = Pattern.compile(ROW + ":" + ROW + ENDS);

    private static final String CORNER = "(\\$?[A-Za-z]{1,3}(?:\\$?\\d{1,7})?|\\$?\\d{1,7})";
    private static final Pattern TRIMMED = Pattern.compile(CORNER + "(\\.:\\.?|:\\.)" + CORNER + ENDS);

    /** Stands for a workbook that is named in words, whose cells this one does not remember. */
    private static final int UNNUMBERED_LINK = Integer.MAX_VALUE;

    private ReferenceParser() {}

    static @Nullable Sheets sheets(Cursor in) {
        MatchResult found = in.take(SHEETS);
        if (found == null) {
            return null;
        }
        Matcher parts = SHEET_PARTS.matcher(
                found.group(1) == null ? found.group(2) : found.group(1).replace("''", "'"));
        if (!parts.matches()) {
            throw in.unreadable();
        }
        String book = Objects.toString(parts.group(1), "0");
        return new Sheets(
                book.matches("\\d{1,6}") ? Integer.parseInt(book) : UNNUMBERED_LINK,
                parts.group(2),
                Objects.toString(parts.group(3), parts.group(2)));
    }

    static @Nullable Syntax cells(Cursor in, @Nullable Sheets sheets) {
        MatchResult dotted = in.take(TRIMMED);
        if (dotted == null) {
            return plainCells(in, sheets);
        }
        Syntax whole = plainCells(new Cursor(dotted.group(1) + ":" + dotted.group(3)), sheets);
        if (whole == null) {
            throw in.unreadable();
        }
        String function = switch (dotted.group(2)) {
            case ".:" -> Syntax.TRIM_LEADING;
            case ":." -> Syntax.TRIM_TRAILING;
            default -> Syntax.TRIM_BOTH;
        };
        return Syntax.Call.of(function, whole);
    }

    private static @Nullable Syntax plainCells(Cursor in, @Nullable Sheets sheets) {
        MatchResult found = in.take(CELLS);
        if (found != null) {
            int end = found.group(3) == null ? 1 : 3;
            Syntax.Reference cells = new Syntax.Reference(
                    sheets,
                    row(found.group(2)),
                    column(found.group(1)),
                    row(found.group(end + 1)),
                    column(found.group(end)));
            // ZZZ1 lies past the last column, so it is a name.
            return cells.left().index() < Address.COLUMNS && cells.top().index() < Address.ROWS
                    ? cells
                    : new Syntax.Name(sheets, found.group());
        }
        found = in.take(COLUMNS);
        if (found != null) {
            return new Syntax.Reference(
                    sheets,
                    new Line(0, true),
                    column(found.group(1)),
                    new Line(Address.ROWS - 1, true),
                    column(found.group(2)));
        }
        found = in.take(ROWS);
        return found == null
                ? null
                : new Syntax.Reference(
                        sheets,
                        row(found.group(1)),
                        new Line(0, true),
                        row(found.group(2)),
                        new Line(Address.COLUMNS - 1, true));
    }

    private static Line row(String text) {
        return new Line(Integer.parseInt(text.replace("$", "")) - 1, text.startsWith("$"));
    }

    private static Line column(String text) {
        return new Line(Address.columnOf(text.replace("$", "")), text.startsWith("$"));
    }

    static Syntax tablePart(Cursor in, String table) {
        Set<Section> sections = EnumSet.noneOf(Section.class);
        List<String> columns = new ArrayList<>();
        in.expect("[");
        if (in.take("@")) {
            sections.add(Section.THIS_ROW);
        }
        in.skipSpaces();
        if (in.peek() != '[') {
            item(in, sections, columns);
        } else {
            do {
                in.expect("[");
                item(in, sections, columns);
                in.skipSpaces();
            } while (in.take(",") || in.take(":"));
            in.expect("]");
        }
        return new Syntax.TablePart(table, sections, columns);
    }

    /** Reads up to the closing bracket. An apostrophe lets the next letter stand for itself. */
    private static void item(Cursor in, Set<Section> sections, List<String> columns) {
        boolean isSection = in.take("#");
        StringBuilder text = new StringBuilder();
        while (!in.take("]")) {
            in.take("'");
            text.append(in.next());
        }
        if (isSection) {
            sections.add(Arrays.stream(Section.values())
                    .filter(section -> section.name().replace('_', ' ').equalsIgnoreCase(text.toString()))
                    .findFirst()
                    .orElseThrow(in::unreadable));
        } else if (!text.isEmpty()) {
            columns.add(text.toString());
        }
    }
}
