package leeway.crisp;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** When work has to stop. It also notices cancellation, which is an interrupt of the working thread. */
public final class Deadline {
    private static final double CENTURY_SECONDS = 3e9;

    private final long end;
    private final @Nullable Deadline whole;
    private boolean reached;

    private Deadline(double seconds, @Nullable Deadline whole) {
        this.end = System.nanoTime() + (long) (Math.min(seconds, CENTURY_SECONDS) * 1e9);
        this.whole = whole;
    }

    public static Deadline in(double seconds) {
        return new Deadline(seconds, null);
    }

    /** A share of the time that is left. Work that it cuts short counts as cut short here too. */
    public Deadline share(double fraction) {
        return new Deadline(secondsLeft() * fraction, this);
    }

    public double secondsLeft() {
        return Math.max(0, (end - System.nanoTime()) / 1e9);
    }

    /** Whether the caller must stop now. */
    public boolean isUp() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Leeway was interrupted.");
        }
        boolean up = System.nanoTime() - end >= 0;
        for (Deadline deadline = this; up && deadline != null; deadline = deadline.whole) {
            deadline.reached = true;
        }
        return up;
    }

    /** Whether any work has been told to stop. */
    public boolean cutWorkShort() {
        return reached;
    }
}
