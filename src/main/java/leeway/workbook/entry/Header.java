package leeway.workbook.entry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import leeway.sheet.Address;
import leeway.sheet.Book;

/** The first row of a sheet that holds two given headings, and the columns that they are in. */
public record Header(String sheet, int row, int first, int second) {
    public static Optional<Header> find(Book book, String sheet, String firstHeading, String secondHeading) {
        for (int row : book.rowsOf(sheet).toArray()) {
            OptionalInt second = columnOf(book, sheet, row, secondHeading);
            OptionalInt first = second.isPresent() ? columnOf(book, sheet, row, firstHeading) : second;
            if (first.isPresent()) {
                return Optional.of(new Header(sheet, row, first.getAsInt(), second.getAsInt()));
            }
        }
        return Optional.empty();
    }

    private static OptionalInt columnOf(Book book, String sheet, int row, String heading) {
        return book.cellsOf(sheet, row).stream()
                .filter(cell -> Keywords.is(book.text(cell), heading))
                .mapToInt(Address::column)
                .findFirst();
    }

    public Address at(int anyRow, int column) {
        return new Address(sheet, anyRow, column);
    }

    public List<Integer> rowsBelow(Book book) {
        return book.rowsOf(sheet).filter(below -> below > row).boxed().toList();
    }
}
