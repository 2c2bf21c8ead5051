package leeway.workbook.entry;

import leeway.sheet.Address;

/** What is wrong with one cell, and the mend. Reading goes on with the next cell. */
public final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadCell(Address cell, String message) {
        super(cell + ": " + message, null, false, false);
    }
}
