package leeway.formula.value;

/** Something that Excel can work out and Leeway cannot. It is never an error value, so IFERROR cannot hide it. */
public final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** {@code why} is a clause about the formula, such as "it uses BESSELJ". */
    public Unsupported(String why) {
        super(why, null, false, false);
    }
}
