package leeway.anneal.chain;

/** A chain ends when it has made its moves or done its work. With no end to either, it takes all of its time. */
public record ChainLength(double moves, double work) {
    public ChainLength times(double factor) {
        return new ChainLength(moves * factor, work * factor);
    }

    boolean takesAllTheTime() {
        return Double.isInfinite(moves) && Double.isInfinite(work);
    }
}
