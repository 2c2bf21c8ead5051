package leeway.workbook.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.Content;
import leeway.words.Words;

/** Finds the headings of a range's rows and columns in the analyst's table. */
public final class TableLabels {
    /** So many blank cells in a row end the search. */
    private static final int GAP = 12;

    private static final int MEMBERS_PER_STRAY_TEXT = 4;
    private static final int MOST_HEADING_ROWS = 3;
    private static final int NONE = -1;
    private static final int LONGEST = 40;
    private static final Pattern WORDY = Pattern.compile("[\\p{L}\\p{N}]");
    private static final Pattern NOT_A_NAME =
            Pattern.compile("(?i)true|false|yes|no|ok|int|integer|bin|binary|[<>=≤≥]+ ?[-\\d.,]*");

    private final Calculator calculator;
    private final Book book;

    /** {@code calculator} knows the variables, because nothing that follows from them is a label. */
    public TableLabels(Calculator calculator) {
        this.calculator = calculator;
        book = calculator.book();
    }

    /** One for each row; empty where there is none. */
    public List<String> beside(Area area) {
        return search(
                area.firstColumn(),
                area.height(),
                (column, k) -> new Address(area.sheet(), area.firstRow() + k, column),
                line -> Optional.empty());
    }

    /** One for each column; empty where there is none. */
    public List<String> above(Area area) {
        return search(
                area.firstRow(),
                area.width(),
                (row, k) -> new Address(area.sheet(), row, area.firstColumn() + k),
                row -> stacked(area, row));
    }

    /** The headings of a row, joined to those above it as in "Mon Late". Empty unless it takes that to tell them apart. */
    private Optional<List<String>> stacked(Area area, int lowest) {
        boolean areNumbers = !mayBeText(new Address(area.sheet(), lowest, area.firstColumn()));
        // Away from the block, numbers under numbers are data.
        boolean mayBeHeadings = lowest > 0
                && (!areNumbers
                        || lowest == area.firstRow() - 1
                        || mayBeText(new Address(area.sheet(), lowest - 1, area.firstColumn())));
        if (!mayBeHeadings) {
            return Optional.empty();
        }
        List<String> joined = headings(area, lowest);
        if (variety(joined) == 0 || variety(joined) == area.width()) {
            return Optional.empty();
        }
        for (int row = lowest - 1; row >= 0 && row > lowest - MOST_HEADING_ROWS; row--) {
            List<String> upper = headings(area, row);
            // Numbers under a full row of headings are the table's data.
            if (variety(upper) == area.width() || (areNumbers && !upper.contains(""))) {
                return Optional.empty();
            }
            joined = under(upper, startedFurtherLeft(area, row), joined);
            if (variety(joined) == area.width()) {
                return Optional.of(joined);
            }
        }
        return Optional.empty();
    }

    private List<String> headings(Area area, int row) {
        return read(row, area.width(), (line, k) -> new Address(area.sheet(), line, area.firstColumn() + k), true);
    }

    /** The upper heading that holds at the block's first column, which may be in the middle of a group. */
    private String startedFurtherLeft(Area area, int row) {
        for (int column = area.firstColumn() - 1; column >= 0; column--) {
            if (isBlank(new Address(area.sheet(), row + 1, column))
                    && isBlank(new Address(area.sheet(), row + 2, column))) {
                break;
            }
            String heading = label(new Address(area.sheet(), row, column), true);
            if (!heading.isEmpty()) {
                return heading;
            }
        }
        return "";
    }

    /** An upper heading holds until the next. */
    private static List<String> under(List<String> upper, String first, List<String> lower) {
        List<String> joined = new ArrayList<>();
        String group = first;
        for (int k = 0; k < lower.size(); k++) {
            if (!upper.get(k).isEmpty()) {
                group = upper.get(k);
            }
            joined.add((group + " " + lower.get(k)).strip());
        }
        return joined;
    }

    /**
     * Walks away from the table, a line at a time. It takes the nearest line of texts that tell all members apart. Failing
     * that, it takes the outermost line of numbers that do, since the nearer ones are usually data.
     */
    private List<String> search(
            int start,
            int count,
            BiFunction<Integer, Integer, Address> cellAt,
            IntFunction<Optional<List<String>>> stacked) {
        List<String> mostVaried = Collections.nCopies(count, "");
        int lineOfNumbers = NONE;
        int blanksInARow = 0;
        boolean pastAGap = false;
        for (int line = start - 1; line >= 0 && blanksInARow < GAP; line--) {
            Address first = cellAt.apply(line, 0);
            Address last = cellAt.apply(line, count - 1);
            boolean blank = isBlank(first) && isBlank(last);
            blanksInARow = blank ? blanksInARow + 1 : 0;
            pastAGap |= blank;
            // Numbers such as 1, 2, 3 at the table's edge are its headings, and what lies beyond is another table.
            if (blank && lineOfNumbers != NONE && countsUp(read(lineOfNumbers, count, cellAt, true))) {
                break;
            }
            Optional<List<String>> joined = stacked.apply(line);
            if (joined.isPresent()) {
                return joined.get();
            }
            if (mayBeText(first) || mayBeText(last)) {
                List<String> texts = read(line, count, cellAt, false);
                if (variety(texts) == count) {
                    return texts;
                }
                mostVaried = moreVaried(mostVaried, texts, pastAGap);
            } else if (count > 1 && !blank && book.stored(first) instanceof Content.Numeric) {
                lineOfNumbers = line;
            }
        }
        return lineOfNumbers == NONE ? mostVaried : better(mostVaried, read(lineOfNumbers, count, cellAt, true));
    }

    /** A few texts beyond a blank line belong to another table. */
    private static List<String> moreVaried(List<String> nearer, List<String> texts, boolean pastAGap) {
        boolean stray = pastAGap
                && MEMBERS_PER_STRAY_TEXT
                                * texts.stream().filter(text -> !text.isEmpty()).count()
                        < texts.size();
        return !stray && variety(texts) > variety(nearer) ? texts : nearer;
    }

    private static List<String> better(List<String> texts, List<String> numbers) {
        return variety(numbers) == numbers.size() && 2 * variety(texts) <= texts.size() ? numbers : texts;
    }

    private boolean isBlank(Address cell) {
        return book.stored(cell) instanceof Content.Blank && !book.isFormula(cell) && !calculator.varies(cell);
    }

    private boolean mayBeText(Address cell) {
        return book.stored(cell) instanceof Content.Text
                || (book.isFormula(cell) && book.stored(cell) instanceof Content.Blank);
    }

    private static boolean countsUp(List<String> labels) {
        return labels.get(0).matches("\\d{1,4}")
                && labels.get(labels.size() - 1).equals("" + (Integer.parseInt(labels.get(0)) + labels.size() - 1));
    }

    private static long variety(List<String> labels) {
        return labels.stream().filter(label -> !label.isEmpty()).distinct().count();
    }

    private List<String> read(int line, int count, BiFunction<Integer, Integer, Address> cellAt, boolean numbersToo) {
        return IntStream.range(0, count)
                .mapToObj(k -> label(cellAt.apply(line, k), numbersToo))
                .toList();
    }

    private String label(Address cell, boolean numbersToo) {
        Content content = calculator.mayVary(Area.of(cell)) ? Content.blank() : calculator.readOrBlank(cell);
        if (!(content instanceof Content.Text || (numbersToo && content instanceof Content.Numeric))) {
            return "";
        }
        String label = Words.oneLine(content.asName(book.calculation().dates())).strip();
        return !WORDY.matcher(label).find() || NOT_A_NAME.matcher(label).matches()
                ? ""
                : label.substring(0, Math.min(LONGEST, label.length())).strip();
    }
}
