package leeway.formula;

import leeway.sheet.Address;

/** A formula that cannot be used. The message names the cell where the trouble lies, and the mend. */
public final class FormulaProblem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean circular;

    FormulaProblem(Address cell, String message) {
        this(cell, message, false);
    }

    private FormulaProblem(Address cell, String message, boolean circular) {
        super(cell + ": " + message, null, false, false);
        this.circular = circular;
    }

    static FormulaProblem circular(Address cell) {
        return new FormulaProblem(
                cell,
                "the formula is a circular reference: it refers to itself, directly or through other cells. Break the circle; Excel shows it under Formulas > Error Checking.",
                true);
    }

    public boolean isCircular() {
        return circular;
    }

    public String text() {
        return String.valueOf(getMessage());
    }
}
