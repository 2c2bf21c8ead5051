package leeway.formula.value;

/** One of Excel's error values on its way out of a function. */
public final class ErrorValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Scalar.ErrorCode fault;

    ErrorValue(Scalar.ErrorCode fault) {
        super(null, null, false, false);
        this.fault = fault;
    }

    public Scalar.ErrorCode fault() {
        return fault;
    }
}
