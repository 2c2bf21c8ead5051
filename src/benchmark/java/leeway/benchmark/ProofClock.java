package leeway.benchmark;

import java.util.concurrent.locks.LockSupport;

/** Tells a run's first proof from its confirmation, by looking at the stack of the thread that solves it. */
final class ProofClock {
    private static final long LOOK_NANOSECONDS = 10_000_000;

    private final long began = System.nanoTime();
    private volatile double firstProof = Double.NaN;
    private volatile double confirming;

    void watch() {
        Thread watcher = new Thread(() -> {
            while (!isConfirming()) {
                LockSupport.parkNanos(LOOK_NANOSECONDS);
            }
            firstProof = seconds();
            while (isConfirming()) {
                LockSupport.parkNanos(LOOK_NANOSECONDS);
                confirming = seconds() - firstProof;
            }
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    /** The solving thread waits for the second search only once its own has ended. */
    private static boolean isConfirming() {
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            for (int k = 1; k < stack.length; k++) {
                if (stack[k].getClassName().endsWith(".SecondOpinion")
                        && stack[k - 1].getClassName().endsWith(".Background")
                        && stack[k - 1].getMethodName().equals("result")) {
                    return true;
                }
            }
        }
        return false;
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** Where no confirmation was seen, the whole time counts as that of the first proof. */
    String readings() {
        double all = seconds();
        return (Double.isNaN(firstProof) ? all : firstProof) + " " + confirming + " " + all;
    }
}
