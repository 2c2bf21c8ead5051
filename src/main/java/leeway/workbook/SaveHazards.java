package leeway.workbook;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import leeway.formula.Mentions;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.BookSource;
import leeway.sheet.CellFormula;
import leeway.sheet.ExcelTable;
import leeway.sheet.Findings;
import leeway.sheet.OwnSheets;
import leeway.words.Words;

/** What saving would take from the analyst, said before any time is spent on solving. */
final class SaveHazards {
    private SaveHazards() {}

    static void check(Book book, Findings findings) {
        if (book.safeguards().contains(BookSource.Safeguard.LOCKED_STRUCTURE)) {
            findings.warn(
                    "The workbook's structure is protected. Leeway adds its sheets all the same, and to move or delete them you must first choose Review > Protect Workbook.");
        }
        if (book.safeguards().contains(BookSource.Safeguard.SIGNED)) {
            findings.warn(
                    "The workbook is digitally signed. Adding the results voids the signature, so sign the solved workbook again.");
        }
        for (ExcelTable table : book.tables()) {
            if (OwnSheets.isOwn(book, table.area().sheet())) {
                String lost = "the table " + Words.quoted(table.name()) + " is on a sheet that solving replaces";
                userOf(book, table)
                        .ifPresentOrElse(
                                user -> findings.error(
                                        table.area().at(0, 0),
                                        lost + ", and " + user
                                                + " refers to it. Move the table to a sheet of your own, or choose Table Design > Convert to Range."),
                                () -> findings.warn(
                                        table.area().at(0, 0), lost + ", so it is not in the solved workbook."));
            }
        }
    }

    /** Why no plan can be typed into the variables' cells, and the mend, to follow "because". */
    static Optional<String> obstacleToPlan(Book book, List<Address> variables) {
        Set<Address> all = Set.copyOf(variables);
        Set<Area> seen = new HashSet<>();
        for (Address cell : variables) {
            if (book.formula(cell) instanceof CellFormula.Filling formula
                    && seen.add(formula.area())
                    && !all.containsAll(formula.area().cells())) {
                return Optional.of(cell + " is part of the array formula or data table in "
                        + formula.area().corners() + ". Put plain numbers in its place, or decide other cells.");
            }
            for (ExcelTable table : book.tables()) {
                if (table.hasHeadingAt(cell)) {
                    return Optional.of(cell + " is a heading of the table " + Words.quoted(table.name())
                            + ". Decide cells below the headings, or choose Table Design > Convert to Range.");
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> userOf(Book book, ExcelTable table) {
        Predicate<String> refers = formula -> Mentions.in(formula).stream()
                .anyMatch(mention -> mention.replaceFirst("(?s)\\[.*", "").equalsIgnoreCase(table.name()));
        for (String sheet : book.sheetNames()) {
            if (OwnSheets.isOwn(book, sheet)) {
                continue;
            }
            Optional<Address> user = book.formulaCells(sheet)
                    .filter(cell ->
                            refers.test(CellFormula.textOf(book.formula(cell)).orElse("")))
                    .findFirst();
            if (user.isPresent()) {
                return user.map(Address::toString);
            }
        }
        return book.names()
                .filter(name -> refers.test(name.formula()))
                .findFirst()
                .map(name -> "the name " + Words.quoted(name.name()));
    }
}
