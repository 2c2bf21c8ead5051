package leeway.exact.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import leeway.runtime.Budget;

/** The child processes. One is started when it is first needed and then kept, and each serves one thread at a time. */
public final class HighsPool {
    private static final HighsPool SHARED = new HighsPool(
            libraryFor(System.getProperty("os.name"), System.getProperty("os.arch")),
            Path.of(System.getProperty("java.io.tmpdir")));

    private final String library;
    private final Path temporary;
    private final Deque<HighsProcess> idle = new ArrayDeque<>();
    private final Set<HighsProcess> all = ConcurrentHashMap.newKeySet();
    private boolean hooked;
    private volatile boolean unusable;

    /** {@code library} is a resource. */
    public HighsPool(String library, Path temporary) {
        this.library = library;
        this.temporary = temporary;
        HighsFolder.clearStrays(temporary);
    }

    /** Empty if HiGHS is switched off. */
    public static Optional<HighsPool> shared() {
        return Optional.of(SHARED)
                .filter(pool ->
                        !"off".equalsIgnoreCase(System.getProperty("leeway.highs", System.getenv("LEEWAY_HIGHS"))));
    }

    public static String libraryFor(String system, String processor) {
        String chip = processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor;
        if (system.startsWith("Windows")) {
            return "/leeway/highs/ortools-win32-" + chip + "/highs.dll";
        }
        return system.startsWith("Mac")
                ? "/leeway/highs/ortools-darwin-" + chip + "/libhighs.1.dylib"
                : "/leeway/highs/ortools-linux-" + chip + "/libhighs.so.1";
    }

    /** Starts a child if there is none, so that it is ready by the time that it is asked. */
    public void warmUp() {
        if (all.isEmpty()) {
            HighsProcess.inBackground(this::startFirst);
        }
    }

    private synchronized void startFirst() {
        try {
            if (all.isEmpty()) {
                giveBack(take());
            }
        } catch (IOException unusableHere) {
            // The first solve that needs HiGHS says so.
        }
    }

    boolean isUnusable() {
        return unusable;
    }

    Wire.Reply ask(Wire.Request request, Budget budget) throws IOException {
        HighsProcess child = take();
        try {
            return child.ask(request, budget);
        } catch (IOException e) {
            if (!child.hasStarted()) {
                unusable = true;
            }
            throw e;
        } finally {
            giveBack(child);
        }
    }

    private synchronized HighsProcess take() throws IOException {
        all.removeIf(child -> !child.isAlive());
        idle.retainAll(all);
        Optional<HighsProcess> free = free();
        if (free.isPresent()) {
            idle.remove(free.get());
            return free.get();
        } else if (unusable) {
            throw new IOException("it could not be started before");
        }
        try {
            if (!hooked) {
                hooked = true;
                Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            }
            HighsProcess child = new HighsProcess(library, temporary);
            all.add(child);
            return child;
        } catch (IOException | IllegalStateException e) {
            unusable = true;
            throw new IOException("it could not be started", e);
        }
    }

    /** A child stays with the thread whose optimum it holds, so that no answer depends on what other threads do. */
    private Optional<HighsProcess> free() {
        Optional<Thread> asker = Optional.of(Thread.currentThread());
        return idle.stream()
                .filter(child -> child.holder().equals(asker))
                .findFirst()
                .or(() ->
                        idle.stream().filter(child -> child.holder().isEmpty()).findFirst());
    }

    private synchronized void giveBack(HighsProcess child) {
        idle.push(child);
    }

    /** It waits for a child that is being started, so that none is left behind with its files. */
    private synchronized void close() {
        unusable = true;
        all.forEach(HighsProcess::kill);
    }
}
