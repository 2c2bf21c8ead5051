package leeway.workbook.entry;

import java.util.List;
import java.util.Optional;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.sheet.DefinedName;

/** Finds the cells that the analyst points at. */
public final class References {
    private References() {}

    /** What a cell names: as text, as a defined name, or as a formula that is a plain reference. */
    public static Optional<Area> in(CellReader cells, Address cell) {
        return cells.calculator()
                .target(cell)
                .or(() -> cells.calculator().readOrBlank(cell) instanceof Content.Text text
                        ? typed(cells.calculator(), text.text(), cell)
                        : Optional.empty());
    }

    public static Optional<Area> typed(Calculator calculator, String typed, Address from) {
        String text = typed.replaceAll("^[\\s\\p{Z}=]+|[\\s\\p{Z}]+$", "");
        int bang = text.lastIndexOf('!');
        if (bang < 0) {
            // A name that is private to another sheet is plain enough if there is only one.
            List<DefinedName> names = calculator.book().namesCalled(text);
            return calculator
                    .resolve(text, from)
                    .or(() ->
                            names.size() == 1 ? calculator.resolve(names.get(0).formula(), from) : Optional.empty());
        }
        // Excel swallows the opening apostrophe of a typed 'My data'!B3.
        return calculator
                .book()
                .findSheet(text.substring(0, bang).replaceAll("^'|'$", "").replace("''", "'"))
                .flatMap(sheet -> calculator.resolve(text.substring(bang + 1).strip(), new Address(sheet, 0, 0)));
    }

    /** Refuses text that was meant to point at cells, and does not. */
    public static void refuseUnresolved(CellReader cells, Field field) {
        if (!(cells.content(field.cell()) instanceof Content.Text text)) {
            return;
        }
        String name = Keywords.tidy(text.text());
        if (name.contains("!")) {
            throw field.bad(
                    text.describe(), "No such cells are in this workbook. Check the sheet's name and the range.");
        } else if (!cells.calculator().book().namesCalled(name).isEmpty()) {
            throw field.bad(
                    text.describe(), "That name does not stand for fixed cells. To use its value, type =" + name + ".");
        }
    }
}
