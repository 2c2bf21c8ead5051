package leeway.workbook.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.References;

/** Reads the headings to the right of Relation. */
final class Headings {
    private final Header header;
    private final CellReader cells;
    private final Book book;
    private final List<Heading> known;
    private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);

    Headings(Header header, CellReader cells, List<Heading> known) {
        this.header = header;
        this.cells = cells;
        this.known = known;
        book = cells.calculator().book();
    }

    Map<Heading, Integer> read() {
        if (header.second() < header.first()) {
            cells.findings()
                    .error(
                            header.at(header.row(), header.second()),
                            "Relation is to the left of Name. Put Name first, then a column for each variable, then Relation.");
            throw cells.findings().refusal();
        }
        book.cellsOf(header.sheet(), header.row()).stream()
                .filter(cell -> cell.column() > header.second())
                .forEach(this::read);
        return columns;
    }

    private void read(Address cell) {
        String text = cells.attempt(() -> cells.name(cell), "");
        Optional<Heading> heading = known.stream()
                .filter(one -> Keywords.is(text, one) && !(one.mayBeOwn() && holdsTextAlone(cell)))
                .findFirst();
        Optional<Heading> meant = Keywords.nearMiss(
                        text, known.stream().filter(one -> !one.isOfRanges()).toList())
                .filter(one -> !one.mayBeOwn() || isSlipFor(one, text, cell));
        if (heading.isPresent()) {
            boolean isSecond = columns.putIfAbsent(heading.get(), cell.column()) != null;
            if (isSecond && heading.get().isRead()) {
                cells.findings()
                        .error(cell, "there is a second " + heading.get() + " column. Rename or delete one of them.");
            } else if (isSecond && heading.get().isOfRanges()) {
                cells.findings().warn(cell, "there is a second " + heading.get() + " column, which is not read.");
            }
        } else if (meant.isPresent()) {
            cells.findings()
                    .error(
                            cell,
                            "the heading is " + Words.quoted(text) + ". Change it to " + meant.get()
                                    + ", or to something quite different if the column is your own.");
            columns.putIfAbsent(meant.get(), cell.column());
        } else if (known.contains(Heading.CELLS) && Keywords.is(text, Heading.FORMULA)) {
            cells.findings()
                    .error(
                            cell,
                            "a sheet of blocks has no Formula column. Put each formula in your own table, point to it under Cells, and delete this column.");
        } else if (known.stream().anyMatch(one -> Keywords.is(text, one))) {
            cells.findings()
                    .warn(
                            cell,
                            "the column " + Words.quoted(text)
                                    + " is not read, because it holds only text. If it is meant for Leeway, type numbers in it.");
        } else if (!text.isEmpty()) {
            cells.findings()
                    .warn(
                            cell,
                            "the column " + Words.quoted(text) + " is not read. To the right of Relation, Leeway knows "
                                    + Words.list(known, "and") + ".");
        }
    }

    private boolean holdsTextAlone(Address heading) {
        List<Address> below = header.rowsBelow(book).stream()
                .map(row -> header.at(row, heading.column()))
                .filter(cell -> !cells.isBlank(cell))
                .toList();
        return !below.isEmpty()
                && below.stream()
                        .noneMatch(cell -> cells.holdsNumber(cell)
                                || book.stored(cell) instanceof Content.Fault
                                || (known.contains(Heading.CELLS)
                                        && References.in(cells, cell).isPresent()));
    }

    /** Height and Weight (kg) are not slips. */
    private boolean isSlipFor(Heading heading, String text, Address cell) {
        return text.matches("(?i)" + heading.toString().charAt(0) + "\\p{L}+") && !holdsTextAlone(cell);
    }
}
