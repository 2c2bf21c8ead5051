package leeway.runtime;

/** A moment by which work has to end, and the setting that it comes from. */
record Deadline(long nanoTime, Cutoff setting) {
    /** As good as never, and still within the clock's range. */
    static final double CENTURY_SECONDS = 3e9;

    static Deadline in(double seconds, Cutoff setting) {
        return new Deadline(System.nanoTime() + (long) (Math.min(seconds, CENTURY_SECONDS) * 1e9), setting);
    }

    Deadline orEarlier(Deadline other) {
        return other.nanoTime - nanoTime < 0 ? other : this;
    }

    double secondsLeft() {
        return Math.max(0, (nanoTime - System.nanoTime()) / 1e9);
    }
}
