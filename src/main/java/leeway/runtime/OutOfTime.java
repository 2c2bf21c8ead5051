package leeway.runtime;

/** Ends a long step, such as a rewriting, in the middle. What it was working on is of no further use. */
public final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfTime() {
        super(null, null, false, false);
    }
}
