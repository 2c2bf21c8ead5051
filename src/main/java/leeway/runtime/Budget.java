package leeway.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.jspecify.annotations.Nullable;

/** The time that a piece of work has. It makes the budgets of the work's parts, and remembers whether any was cut short. */
public final class Budget {
    /** The end that no part passes, the user's own stop, and the seconds that a turn must have to be of any use. */
    private record Workbook(Deadline end, StopSignal stop, DoubleAccumulator shortestTurn) {}

    private final Workbook workbook;
    private final Deadline deadline;
    private final StopSignal stop;
    private final CutShortFlag cutShort;
    private final PointListener listener;
    private final long began = System.nanoTime();

    private Budget(
            Workbook workbook,
            Deadline deadline,
            StopSignal stop,
            @Nullable CutShortFlag whole,
            PointListener listener) {
        this.workbook = workbook;
        this.deadline = deadline.orEarlier(workbook.end());
        this.stop = stop.child();
        cutShort = new CutShortFlag(whole);
        this.listener = listener;
    }

    /** That of a whole workbook. The seconds may be infinite. */
    public static Budget finishingWithin(double seconds, StopSignal stop) {
        Deadline end = Deadline.in(seconds, Cutoff.FINISH_WITHIN);
        return new Budget(
                new Workbook(end, stop, new DoubleAccumulator(Math::max, Caps.SHORTEST_TURN_SECONDS)),
                end,
                stop,
                null,
                PointListener.NONE);
    }

    /** One with no end. */
    public static Budget open() {
        return finishingWithin(Double.POSITIVE_INFINITY, new StopSignal());
    }

    public static Budget in(double seconds) {
        return open().part(seconds);
    }

    /** So many seconds of a Time limit, unless this ends first. */
    public Budget part(double seconds) {
        Deadline end = deadline.orEarlier(Deadline.in(seconds, Cutoff.TIME_LIMIT));
        return new Budget(workbook, end, stop, cutShort, listener);
    }

    /** A share of the time that is left. */
    public Budget share(double fraction) {
        Deadline end = Deadline.in(secondsLeft() * Math.min(1, fraction), deadline.setting());
        return new Budget(workbook, end, stop, cutShort, listener);
    }

    /** The turn of one of so many pieces of work that are still to do. What it leaves passes on to the others. */
    public Budget turn(double piecesLeft) {
        return share(Math.max(1 / piecesLeft, workbook.shortestTurn().get() / secondsLeft()));
    }

    /** Tells that this was too little for work that is of no use unless it ends. Under a deadline, fewer pieces then get longer turns. */
    public void noteWasted() {
        if (limit() == Cutoff.FINISH_WITHIN) {
            workbook.shortestTurn().accumulate(Caps.LONGER_TURNS * secondsSpent());
        }
    }

    /** The same time, for work that the answer can do without. If it is cut short or stopped, this is not. */
    public Budget aside() {
        return new Budget(workbook, deadline, stop, null, listener);
    }

    /** As {@link #aside}, for a short last step that is worth a moment even when the time is up. */
    public Budget withGrace() {
        Deadline end = Deadline.in(Math.max(secondsLeft(), Caps.GRACE_SECONDS), deadline.setting());
        return new Budget(workbook, end, workbook.stop(), null, listener);
    }

    /** The same time, with someone to tell of good points. */
    public Budget watchedBy(PointListener newListener) {
        return new Budget(workbook, deadline, stop, cutShort, newListener);
    }

    /** Ends this work and its parts. */
    public void stop() {
        stop.stop();
    }

    public PointListener listener() {
        return listener;
    }

    public double secondsLeft() {
        return stop.isStopped() ? 0 : deadline.secondsLeft();
    }

    public double secondsSpent() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** Whether the caller must stop now, which then counts as cut short. An interrupt of its thread cancels the work altogether. */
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

    /** Throws {@link OutOfTime} if the time is up. */
    public void check() {
        if (isUp()) {
            throw new OutOfTime();
        }
    }

    /** Whether the whole workbook's time is up, and not only this part's. */
    public boolean isAllUp() {
        return workbook.stop().isStopped() || workbook.end().secondsLeft() == 0;
    }

    public void noteCutShort() {
        cutShort.raise(limit());
    }

    /** What ends this budget. */
    public Cutoff limit() {
        return workbook.stop().isStopped() ? Cutoff.STOP : deadline.setting();
    }

    /** What has cut any of the work short; null if nothing has. */
    public @Nullable Cutoff cutoff() {
        return cutShort.cutoff();
    }
}
