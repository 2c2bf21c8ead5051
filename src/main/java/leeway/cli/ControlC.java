package leeway.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import leeway.batch.ExitStatus;
import leeway.runtime.InterruptKey;
import leeway.runtime.StopSignal;

/**
 * The first Ctrl-C stops the search, which keeps what it has found. A second ends Leeway at once. Any other request to shut
 * down interrupts the thread that made this, and waits until that has tidied up.
 */
final class ControlC implements AutoCloseable {

    private static final long TIDYING_SECONDS = 10;

    private final StopSignal stop = new StopSignal();
    private final CountDownLatch tidied = new CountDownLatch(1);
    private final Thread hook;

    ControlC(Terminal terminal) {
        Thread owner = Thread.currentThread();
        hook = new Thread(() -> {
            owner.interrupt();
            stop.stop();
            try {
                tidied.await(TIDYING_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        InterruptKey.onPress(() -> pressed(terminal));
    }

    private synchronized void pressed(Terminal terminal) {
        if (stop.isStopped() || tidied.getCount() == 0) {
            // A file is only ever moved into place whole, so this damages none.
            Runtime.getRuntime().halt(ExitStatus.STOPPED.exitCode());
        }
        stop.stop();
        if (terminal.isInteractive()) {
            terminal.err().println();
            terminal.complain("Stopping, to save what has been found. To end at once, press Ctrl-C again.");
        }
    }

    StopSignal stop() {
        return stop;
    }

    @Override
    public void close() {
        tidied.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            stop.stop();
        }
    }
}
