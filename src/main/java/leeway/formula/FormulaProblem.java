package leeway.formula;

import leeway.sheet.Address;
import leeway.words.Words;

/** A formula that cannot be used. The message names the cell where the trouble lies, and the mend. */
public final class FormulaProblem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_CHAIN = 10_000;

    private enum Cause {
        THE_FORMULA,
        A_CIRCLE,
        A_LONG_CHAIN
    }

    private final Cause cause;

    FormulaProblem(Address cell, String message) {
        this(cell, message, Cause.THE_FORMULA);
    }

    private FormulaProblem(Address cell, String message, Cause cause) {
        super(cell + ": " + message, null, false, false);
        this.cause = cause;
    }

    static FormulaProblem circular(Address cell) {
        return new FormulaProblem(
                cell,
                "the formula is a circular reference: it refers to itself, directly or through other cells. Break the circle; Excel shows it under Formulas > Error Checking.",
                Cause.A_CIRCLE);
    }

    static void checkChain(Address cell, int length) {
        if (length > LONGEST_CHAIN) {
            throw new FormulaProblem(
                    cell,
                    "the formula is part of a chain longer than Leeway's limit of "
                            + Words.count(LONGEST_CHAIN, "formula")
                            + ". Shorten the chain, with SUM for example, or paste some of it as values.",
                    Cause.A_LONG_CHAIN);
        }
    }

    public boolean isCircular() {
        return cause == Cause.A_CIRCLE;
    }

    /** Whether every reader of the cell meets it. A circle or a long chain depends on where the reading began. */
    boolean isLasting() {
        return cause == Cause.THE_FORMULA;
    }

    public String text() {
        return String.valueOf(getMessage());
    }
}
