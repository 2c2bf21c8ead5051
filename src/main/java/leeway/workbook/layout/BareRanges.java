package leeway.workbook.layout;

import java.util.regex.Pattern;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Keywords;

/** Refuses a range that was typed without its sheet, where it can hardly mean the model's own sheet. */
record BareRanges(Area ownLines) {
    private static final Pattern BARE = Pattern.compile("(?i)=? ?\\$?[A-Z]{1,3}\\$?\\d+( ?: ?\\$?[A-Z]{1,3}\\$?\\d+)?");

    /** {@code area} is what the field points at. */
    void check(CellReader cells, Field field, Area area) {
        Book book = cells.calculator().book();
        if (!area.sheet().equals(ownLines.sheet())
                || area.equals(Area.of(field.cell()))
                || !isBare(cells, field.cell(), area)) {
            return;
        }
        String mend = " Type it with its sheet, as in Plan!" + area.corners() + ".";
        if (area.overlap(ownLines).isPresent()) {
            throw field.bad(area.corners(), "That names no sheet, so it points at the model's own lines." + mend);
        } else if (book.cellsIn(area).allMatch(cells::isBlank)) {
            throw field.bad(area.corners(), "That names no sheet, so it points at blank cells of this one." + mend);
        }
    }

    /** A formula of one cell, such as {@code =D3}, is how Excel refers to another line's value. */
    private static boolean isBare(CellReader cells, Address cell, Area area) {
        Calculator calculator = cells.calculator();
        if (calculator.target(cell).isPresent()) {
            String formula = CellFormula.textOf(calculator.book().formula(calculator.formulaCell(cell)))
                    .orElse("");
            return !area.isCell() && BARE.matcher(formula).matches();
        }
        return cells.content(cell) instanceof Content.Text text
                && BARE.matcher(Keywords.tidy(text.text())).matches();
    }
}
