package leeway.workbook.formula;

import leeway.workbook.cells.Address;

/** A formula that cannot be used. The message names the cell where the trouble lies, and the mend. */
public final class FormulaProblem extends RuntimeException {
    private static final long serialVersionUID = 1;

    FormulaProblem(Address cell, String message) {
        super(cell + ": " + message, null, false, false);
    }

    public String text() {
        return String.valueOf(getMessage());
    }
}
