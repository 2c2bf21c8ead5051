package leeway.workbook.read;

import leeway.workbook.cells.Address;

/** What is wrong with one cell, and the mend. Reading goes on with the next cell. */
final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadCell(Address cell, String message) {
        super(cell + ": " + message, null, false, false);
    }
}
