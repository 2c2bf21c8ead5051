package leeway.batch;

/** How a workbook fared, from the worst to the best. */
public enum ExitStatus {
    FAULT(1),
    BAD_INPUT(2),
    STOPPED(130),
    NO_PLAN(3),
    SOLVED(0);

    private final int exitCode;

    ExitStatus(int exitCode) {
        this.exitCode = exitCode;
    }

    public int exitCode() {
        return exitCode;
    }

    public boolean failed() {
        return this == FAULT || this == BAD_INPUT;
    }
}
