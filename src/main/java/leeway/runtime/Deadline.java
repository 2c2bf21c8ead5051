package leeway.runtime;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** When work has to stop. It also notices cancellation, which is an interrupt of the working thread. */
public final class Deadline {
    private static final double CENTURY_SECONDS = 3e9;

    private final long end;
    private final @Nullable Deadline whole;
    private final boolean countsInWhole;
    private volatile boolean reached;
    private volatile boolean stopped;

    private final Consumer<double[]> onlooker;

    private Deadline(double seconds, @Nullable Deadline whole, Consumer<double[]> onlooker) {
        this(seconds, whole, onlooker, true);
    }

    private Deadline(double seconds, @Nullable Deadline whole, Consumer<double[]> onlooker, boolean countsInWhole) {
        this.countsInWhole = countsInWhole;
        this.onlooker = onlooker;
        this.end = System.nanoTime() + (long) (Math.min(seconds, CENTURY_SECONDS) * 1e9);
        this.whole = whole;
    }

    public static Deadline in(double seconds) {
        return new Deadline(seconds, null, point -> {});
    }

    /** One that ends only when it is stopped. */
    public static Deadline open() {
        return in(CENTURY_SECONDS);
    }

    /** So many seconds from now, unless this is stopped first. */
    public Deadline part(double seconds) {
        return new Deadline(seconds, this, onlooker);
    }

    /** As {@link #part}, for work that the answer can do without. If it is cut short, the whole is not. */
    public Deadline optional(double seconds) {
        return new Deadline(seconds, this, onlooker, false);
    }

    /** The same time, with someone to tell of good points as they are found. */
    public Deadline watchedBy(Consumer<double[]> newOnlooker) {
        return new Deadline(secondsLeft(), this, newOnlooker);
    }

    /** Tells the onlooker, from any thread. The point need not have been checked. */
    public void show(double[] point) {
        onlooker.accept(point);
    }

    /** A share of the time that is left. Work that it cuts short counts as cut short here too. */
    public Deadline share(double fraction) {
        return part(secondsLeft() * fraction);
    }

    /** The same time, for work on the side whose end does not count here. */
    public Deadline aside() {
        return new Deadline(secondsLeft(), null, onlooker);
    }

    /** Ends it now, from any thread. */
    public void stop() {
        stopped = true;
    }

    public boolean isStopped() {
        return stopped || (whole != null && whole.isStopped());
    }

    public double secondsLeft() {
        return isStopped() ? 0 : Math.max(0, (end - System.nanoTime()) / 1e9);
    }

    /** Whether the caller must stop now. */
    public boolean isUp() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Leeway was interrupted.");
        }
        boolean up = secondsLeft() == 0;
        if (up) {
            noteCutShort();
        }
        return up;
    }

    public void noteCutShort() {
        reached = true;
        if (whole != null && countsInWhole) {
            whole.noteCutShort();
        }
    }

    /** Whether any work has been told to stop. */
    public boolean cutWorkShort() {
        return reached;
    }
}
