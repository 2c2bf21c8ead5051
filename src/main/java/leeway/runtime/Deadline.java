package leeway.runtime;

/** A moment by which work has to end. */
record Deadline(long nanoTime) {
    /** As good as never, and still within the clock's range. */
    static final double CENTURY_SECONDS = 3e9;

    static Deadline in(double seconds) {
        return new Deadline(System.nanoTime() + (long) (Math.min(seconds, CENTURY_SECONDS) * 1e9));
    }

    double secondsLeft() {
        return Math.max(0, (nanoTime - System.nanoTime()) / 1e9);
    }
}
