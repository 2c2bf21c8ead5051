package leeway.result;

import java.util.List;

/** Why a workbook was not solved. Nothing has been written. */
public final class WorkbookException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What kind of trouble it is. */
    public enum Reason {
        BAD_INPUT,
        /** The workbook's password is missing or wrong. */
        PASSWORD,
        CANNOT_WRITE,
        OUT_OF_MEMORY
    }

    private final Reason reason;
    private final String[] errors;
    private final String[] warnings;

    public WorkbookException(Reason reason, List<String> errors, List<String> warnings) {
        super(String.join("\n", errors));
        this.reason = reason;
        this.errors = errors.toArray(String[]::new);
        this.warnings = warnings.toArray(String[]::new);
    }

    public WorkbookException(Reason reason, String error) {
        this(reason, List.of(error), List.of());
    }

    /** One error of the kind {@link Reason#BAD_INPUT}. */
    public WorkbookException(String error) {
        this(Reason.BAD_INPUT, error);
    }

    public Reason reason() {
        return reason;
    }

    /** Each names its cell, if it has one, and says how to mend it. */
    public List<String> errors() {
        return List.of(errors);
    }

    public List<String> warnings() {
        return List.of(warnings);
    }
}
