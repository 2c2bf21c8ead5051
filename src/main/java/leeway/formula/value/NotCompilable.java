package leeway.formula.value;

/** Something that can be worked out for any one plan, but not with the variables left unknown. */
public final class NotCompilable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotCompilable(String what) {
        super(what, null, false, false);
    }
}
