package leeway.job;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import leeway.result.WorkbookException;
import leeway.runtime.Background;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.StopSignal;
import leeway.words.Words;
import leeway.workbook.read.Reading;

/** Shares Finish within out among reading, solving and saving. It runs from when it is made. */
final class WorkbookClock {
    private final Budget sinceStart = Budget.open();
    private final StopSignal stop;

    WorkbookClock(StopSignal stop) {
        this.stop = stop;
    }

    /** With no model there is nothing to save, so reading that time or a stop ends is given up. {@code place} opens the error. */
    <T> T read(double finishWithin, String place, Callable<T> reading) {
        double seconds = Math.max(finishWithin, Caps.LEAST_READING_SECONDS) - sinceStart.secondsSpent();
        Optional<T> read = new Background<>(reading).resultWithin(Budget.finishingWithin(seconds, stop));
        if (read.isPresent()) {
            return read.get();
        } else if (stop.isStopped() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Leeway was stopped while it was reading.");
        }
        throw new WorkbookException(place + "Finish within is " + Words.seconds(finishWithin)
                + ", and just reading this workbook, with any scenarios, takes longer. Raise it, or set it to none.");
    }

    /** What reading has left, less the time for saving. That seldom takes longer than reading did, however slow the computer is. */
    Budget forSolving(Reading workbook) {
        Reading.Case base = workbook.base();
        double runs =
                workbook.cases().size() * (1.0 + base.settings().thresholds().size());
        double figures = (runs + Caps.SAVED_TIMES_OVER)
                * (base.model().variables().size() + base.model().rows().size());
        double saving = Caps.SAVING_SECONDS + Caps.SAVING_SECONDS_A_FIGURE * figures + Caps.SAVING_SECONDS_A_RUN * runs;
        double reading = sinceStart.secondsSpent();
        double left = base.settings().finishWithin() - reading;
        return Budget.finishingWithin(Math.max(Caps.LEAST_SOLVING_SECONDS, left - Math.min(reading, saving)), stop);
    }
}
