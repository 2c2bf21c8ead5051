package leeway.model;

/** The non-linear part of a row. */
@FunctionalInterface
public interface Formula {
    /**
     * The value at a point, or NaN where there is none: such a point is not a plan.
     *
     * @param values the variables in the model's order, perhaps followed by other numbers; not to be changed
     */
    double valueAt(double[] values);

    /** Roughly how many arithmetic steps one evaluation takes. A costly formula is searched with fewer moves. */
    default int cost() {
        return 20;
    }
}
