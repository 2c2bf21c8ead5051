package leeway.workbook.formula;

/** Part of a formula is left to POI's evaluator. The message says which. */
final class NotCompilable extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotCompilable(String what) {
        super(what, null, false, false);
    }
}
