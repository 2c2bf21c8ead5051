package leeway.crisp;

/** Ends a long step of linear algebra in the middle. What it was working on is of no further use. */
public final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfTime() {
        super(null, null, false, false);
    }
}
