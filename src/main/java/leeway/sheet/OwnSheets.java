package leeway.sheet;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.words.Release;

/** Tells the sheets that Leeway wrote from a user's sheets of the same name. Later releases rely on the mark. */
public final class OwnSheets {
    private static final String MARK = "Written by Leeway ";
    private static final int ROWS_SEARCHED = 6;

    private OwnSheets() {}

    /** The line under the title of every result sheet. */
    public static String mark() {
        return MARK + Release.VERSION + " (workbook format " + Release.WORKBOOK_FORMAT
                + "). Solving again replaces this sheet.";
    }

    public static boolean isOwn(Book book, String sheet) {
        return IntStream.range(0, ROWS_SEARCHED)
                .mapToObj(row -> book.text(new Address(sheet, row, 0)))
                .anyMatch(text -> text.startsWith(MARK) && text.contains("(workbook format "));
    }

    /** The name under which an earlier solve wrote a result sheet, if one did. */
    public static Optional<String> find(Book book, String usualName) {
        return namesFor(book, usualName)
                .flatMap(name -> book.findSheet(name).stream())
                .filter(sheet -> isOwn(book, sheet))
                .findFirst();
    }

    /** The name to write a result sheet under: never that of a user's sheet. */
    public static String nameFor(Book book, String usualName) {
        return find(book, usualName).orElseGet(() -> freeName(book, usualName));
    }

    public static String freeName(Book book, String usualName) {
        return namesFor(book, usualName)
                .filter(name -> book.findSheet(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The usual name, and then those that stand in where it is taken. */
    public static Stream<String> namesFor(Book book, String usualName) {
        return IntStream.rangeClosed(0, book.sheetNames().size() + 1).mapToObj(n -> switch (n) {
            case 0 -> usualName;
            case 1 -> usualName + " (Leeway)";
            default -> usualName + " (Leeway " + n + ")";
        });
    }
}
