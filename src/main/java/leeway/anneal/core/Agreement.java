package leeway.anneal.core;

/** How many of some independent searches ended at the best value. */
public record Agreement(int agreeing, int searches) {
    public static final Agreement NONE = new Agreement(0, 0);
}
