package leeway.runtime;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import leeway.result.WorkbookException;

/** Runs work on a thread with a stack for long chains of formulas. */
public final class Worker {
    static final long STACK_BYTES = 256L << 20;

    static {
        quietLogs();
    }

    private Worker() {}

    /** POI logs through Log4j, which complains on the console if the host program has given it nowhere to write. */
    public static void quietLogs() {
        if (System.getProperty("log4j.provider") == null
                && Worker.class.getResource("/META-INF/services/org.apache.logging.log4j.spi.Provider") == null) {
            System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
        }
    }

    /** An interrupt of the caller stops the work, and is thrown as a {@link CancellationException} once it has. */
    public static <T> T run(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "leeway", STACK_BYTES);
        thread.setDaemon(true);
        boolean interrupted = false;
        thread.start();
        try {
            while (true) {
                try {
                    // The thread must have ended, not just its work, for its HiGHS child to be free again.
                    thread.join();
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    thread.interrupt();
                }
            }
        } catch (ExecutionException e) {
            throw explained(Objects.requireNonNull(e.getCause()));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static WorkbookException outOfMemory() {
        long gigabytes = Math.max(2, Math.round(Runtime.getRuntime().maxMemory() * 2.0 / (1 << 30)));
        return new WorkbookException(
                WorkbookException.Reason.OUT_OF_MEMORY,
                "Java ran out of memory. " + Installation.howToGiveMemory(gigabytes));
    }

    /** A failure as an exception, in plain words where the analyst can mend it. */
    public static RuntimeException explained(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return outOfMemory();
        } else if (failure instanceof StackOverflowError) {
            return new WorkbookException(
                    "A formula or a defined name is nested too deeply, or refers to itself. Simplify it.");
        }
        return failure instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException(failure.toString(), failure);
    }
}
