package leeway.runtime;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work on another core, beside the caller's. */
public final class Background<T> {

    private static final long POLL_MILLISECONDS = 20;

    private final FutureTask<T> task;
    private final Thread thread;

    /** The work must watch a {@link Budget} or its own interrupt, since nothing else ends it. */
    public Background(Callable<T> work) {
        task = new FutureTask<>(work);
        thread = new Thread(null, task, "leeway-search", Worker.STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    /** The result of work that watches {@code own}, which is stopped as soon as {@code outer} is. */
    public T result(Budget outer, Budget own) {
        if (!awaited(outer)) {
            own.stop();
        }
        return result();
    }

    private boolean awaited(Budget budget) {
        try {
            while (!task.isDone() && budget.secondsLeft() > 0) {
                thread.join(POLL_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return task.isDone();
    }

    /** The result, unless {@code budget} is up first. The work is then interrupted, and left to end by itself. */
    public Optional<T> resultWithin(Budget budget) {
        if (!awaited(budget)) {
            task.cancel(true);
            return Optional.empty();
        }
        return Optional.of(result());
    }

    public T result() {
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("Leeway was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }
}
