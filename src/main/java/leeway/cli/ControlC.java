package leeway.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into an interrupt of the thread that made this, and holds the exit until that thread has tidied up. */
final class ControlC implements AutoCloseable {
    private static final long GRACE_SECONDS = 10;

    private final CountDownLatch tidied = new CountDownLatch(1);
    private final Thread hook;
    private volatile boolean pressed;

    ControlC() {
        Thread owner = Thread.currentThread();
        hook = new Thread(() -> {
            pressed = true;
            owner.interrupt();
            try {
                tidied.await(GRACE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean wasPressed() {
        return pressed;
    }

    @Override
    public void close() {
        tidied.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            pressed = true;
        }
    }
}
