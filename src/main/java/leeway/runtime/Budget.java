package leeway.runtime;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of work runs under: its {@link Deadline}, its {@link StopSignal}, its {@link CutShortFlag} and its
 * {@link PointListener}. It makes those of the work's parts.
 */
public final class Budget {
    private final Deadline deadline;
    private final StopSignal stop;
    private final CutShortFlag cutShort;
    private final PointListener listener;

    private Budget(double seconds, StopSignal stop, @Nullable CutShortFlag whole, PointListener listener) {
        deadline = Deadline.in(seconds);
        this.stop = stop;
        cutShort = new CutShortFlag(whole);
        this.listener = listener;
    }

    public static Budget in(double seconds) {
        return new Budget(seconds, new StopSignal(), null, PointListener.NONE);
    }

    /** One with no time limit. */
    public static Budget open() {
        return until(new StopSignal());
    }

    /** One that ends only when it is stopped. */
    public static Budget until(StopSignal stop) {
        return new Budget(Deadline.CENTURY_SECONDS, stop, null, PointListener.NONE);
    }

    /** So many seconds from now, unless this is stopped first. */
    public Budget part(double seconds) {
        return new Budget(seconds, stop.child(), cutShort, listener);
    }

    /** A share of the time that is left. */
    public Budget share(double fraction) {
        return part(secondsLeft() * fraction);
    }

    /** As {@link #part}, for work that the answer can do without. If it is cut short, the whole is not. */
    public Budget optional(double seconds) {
        return new Budget(seconds, stop.child(), null, listener);
    }

    /** The same time, for work on the side that is stopped apart, and whose end does not count here. */
    public Budget aside() {
        return new Budget(secondsLeft(), new StopSignal(), null, listener);
    }

    /** The same time, with someone to tell of good points. */
    public Budget watchedBy(PointListener newListener) {
        return new Budget(secondsLeft(), stop.child(), cutShort, newListener);
    }

    public StopSignal stopSignal() {
        return stop;
    }

    public PointListener listener() {
        return listener;
    }

    public double secondsLeft() {
        return stop.isStopped() ? 0 : deadline.secondsLeft();
    }

    /** Whether the caller must stop now. An interrupt of its thread cancels the work altogether. */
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
        cutShort.raise();
    }

    /** Whether any work has been told to stop. */
    public boolean cutWorkShort() {
        return cutShort.isRaised();
    }
}
