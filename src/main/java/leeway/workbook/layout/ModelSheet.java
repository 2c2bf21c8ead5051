package leeway.workbook.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.result.WorkbookException;
import leeway.sheet.Book;
import leeway.sheet.OwnSheets;
import leeway.words.Words;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;
import org.jspecify.annotations.Nullable;

/** Finds the sheet that holds the model. */
public final class ModelSheet {
    /** What the title of a template starts with. */
    public static final String UNTITLED = "Your model";

    private static final int LONGEST_TITLE = 90;

    public static final String USUAL_NAME = "Model";

    private static final String HEADER = "a header row with both Name and Relation";

    private ModelSheet() {}

    /** Every sheet that has a model's header. */
    public static List<String> candidates(Book book) {
        return book.sheetNames().stream()
                .filter(sheet -> header(book, sheet).isPresent())
                .toList();
    }

    /** The name for a model sheet that is to be added. */
    public static String freeName(Book book) {
        return OwnSheets.freeName(book, USUAL_NAME);
    }

    /** What the analyst should know if a model is added under this name, and another would be solved instead. */
    public static Optional<String> warningOfRival(Book book, String added) {
        if (added.equals(USUAL_NAME) || candidates(book).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The workbook has another Leeway model too. To solve the new one, add --sheet "
                + Words.quoted(added) + ".");
    }

    /** Whether no sheet has a model's header, or even a misspelt one. */
    public static boolean isAbsent(Book book) {
        return candidates(book).isEmpty()
                && misspeltAmong(book, book.sheetNames()).isEmpty();
    }

    /** The sheet's name as the workbook spells it, or else a refusal that lists the sheets. */
    public static String named(Book book, String sheet) {
        return book.findSheet(sheet)
                .orElseThrow(() -> new WorkbookException("There is no sheet called " + Words.quoted(sheet) + ". Choose "
                        + quoted(book.sheetNames()) + "."));
    }

    public static Header find(Book book, @Nullable String chosen) {
        if (chosen != null) {
            String sheet = named(book, chosen);
            return header(book, sheet)
                    .orElseThrow(() -> missing(
                            book,
                            List.of(sheet),
                            "The sheet " + Words.quoted(sheet) + " does not have " + HEADER + "."));
        }
        Optional<Header> usual = book.findSheet(USUAL_NAME).flatMap(sheet -> header(book, sheet));
        List<String> candidates = usual.isPresent() ? List.of() : candidates(book);
        if (candidates.size() > 1) {
            throw new WorkbookException(
                    "Several sheets hold a model. Call the right one Model, or use --sheet to choose "
                            + quoted(candidates) + ".");
        }
        return usual.or(() -> candidates.stream().findFirst().flatMap(sheet -> header(book, sheet)))
                .orElseThrow(
                        () -> missing(book, book.sheetNames(), "No sheet has " + HEADER + ", so there is no model."));
    }

    private static Optional<Header> header(Book book, String sheet) {
        return OwnSheets.isOwn(book, sheet)
                ? Optional.empty()
                : Header.find(book, sheet, Heading.NAME, Heading.RELATION);
    }

    private static WorkbookException missing(Book book, List<String> sheets, String message) {
        if (!book.namesCalled("solver_adj").isEmpty()) {
            return new WorkbookException(
                    message + " The workbook holds an Excel Solver model: run the import command on it first.");
        }
        return new WorkbookException(misspeltAmong(book, sheets)
                .orElse(message
                        + " To add one to a copy of this workbook, run: new COPY.xlsx --blocks --from THIS.xlsx."));
    }

    private static Optional<String> misspeltAmong(Book book, List<String> sheets) {
        return sheets.stream()
                .flatMap(sheet -> Stream.of(
                        misspelt(book, sheet, Heading.NAME, Heading.RELATION),
                        misspelt(book, sheet, Heading.RELATION, Heading.NAME)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<String> misspelt(Book book, String sheet, String present, String absent) {
        return Header.find(book, sheet, present, present)
                .flatMap(header -> book.cellsOf(sheet, header.row()).stream()
                        .filter(cell -> Keywords.nearMiss(book.text(cell), List.of(absent))
                                .isPresent())
                        .findFirst()
                        .map(cell -> cell + ": the heading is " + Words.quoted(book.text(cell)) + ". Change it to "
                                + absent + "."));
    }

    private static String quoted(List<String> sheets) {
        return Words.list(sheets.stream().map(Words::quoted).toList(), "or");
    }

    /** The first text above the header, unless it is a template's own or too long for a title. */
    public static String titleOf(Book book, Header header) {
        String first = IntStream.range(0, header.row())
                .mapToObj(row -> book.cellsOf(header.sheet(), row))
                .flatMap(List::stream)
                .map(cell -> Words.oneLine(book.text(cell)).strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return first.startsWith(UNTITLED) || first.length() > LONGEST_TITLE ? "" : first;
    }
}
