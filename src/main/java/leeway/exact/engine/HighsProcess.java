package leeway.exact.engine;

import com.sun.jna.Native;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.Installation;
import org.jspecify.annotations.Nullable;

/** A child JVM with HiGHS in it. A crash, a hang or a stray line there cannot harm Leeway. */
final class HighsProcess {
    static final int BUFFER = 1 << 16;

    private static final long POLL_MILLISECONDS = 20;

    /** A virus scanner may take a while over a new library. */
    private static final long START_SECONDS = 15;

    private final HighsFolder folder;
    private final Process process;
    private final DataOutputStream out;
    private final Budget sinceStart = Budget.open();
    private final CountDownLatch startedOrEnded = new CountDownLatch(1);

    /** Empty marks the end of the child. */
    private final BlockingQueue<Optional<Wire.Reply>> replies = new LinkedBlockingQueue<>();

    private volatile boolean ready;
    private @Nullable HeldOptimum held;

    /** {@code library} is a resource, and {@code temporary} is where it may be unpacked. */
    HighsProcess(String library, Path temporary) throws IOException {
        folder = HighsFolder.of(library, temporary);
        try {
            ProcessBuilder builder = new ProcessBuilder(command(folder.library()));
            // The user's own options, such as a debugger or another collector, are meant for Leeway.
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
            process = builder.directory(folder.folder().toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            folder.tidy();
            throw e;
        }
        out = new DataOutputStream(new BufferedOutputStream(process.getOutputStream(), BUFFER));
        inBackground(this::listen);
    }

    private static List<String> command(String library) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-Djna.nosys=true",
                "-Djna.platform.library.path="));
        String main = HighsServer.class.getName();
        if (Installation.isBundle()) {
            String module = HighsServer.class.getModule().getName();
            command.addAll(List.of(
                    "--enable-native-access=" + module, "-Djna.boot.library.path=.", "-m", module + "/" + main));
        } else {
            String classes = placeOf(HighsServer.class) + File.pathSeparator + placeOf(Native.class);
            command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Djna.tmpdir=.", "-cp", classes, main));
        }
        command.add(library);
        return command;
    }

    private static String placeOf(Class<?> type) throws IOException {
        try {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            return Path.of(source.getLocation().toURI()).toString();
        } catch (URISyntaxException | RuntimeException e) {
            throw new IOException("Leeway's classes are not in a plain file", e);
        }
    }

    static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "leeway-highs");
        thread.setDaemon(true);
        thread.start();
    }

    private void listen() {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(process.getErrorStream(), BUFFER))) {
            Wire.reply(in);
            ready = true;
            startedOrEnded.countDown();
            folder.tidy();
            while (true) {
                replies.add(Optional.of(Wire.reply(in)));
            }
        } catch (IOException | RuntimeException ended) {
            folder.tidy();
            replies.add(Optional.empty());
            startedOrEnded.countDown();
        }
    }

    /** Whether it got as far as loading the library. */
    boolean hasStarted() {
        return ready;
    }

    /** The thread that may yet go on from what this child holds, if there is one. */
    Optional<Thread> holder() {
        return Optional.ofNullable(held).map(HeldOptimum::thread).filter(Thread::isAlive);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** The last reply. If time runs out first, the child is killed. Throws if it dies or hangs. */
    Wire.Reply ask(Wire.Request request, Budget budget) throws IOException {
        if (!awaitStart(budget)) {
            return Wire.Reply.NONE;
        }
        boolean goesOn = held != null && held.leadsTo(request);
        held = null;
        // A child that has hung would block the writing too.
        inBackground(() -> {
            try {
                Wire.write(out, request, goesOn, budget.secondsLeft());
            } catch (IOException ended) {
                replies.add(Optional.empty());
            }
        });
        Wire.Reply last = Wire.Reply.NONE;
        Budget grace = null;
        try {
            while (!last.complete() && (grace == null || !grace.isUp())) {
                Optional<Wire.Reply> next = replies.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (next != null) {
                    last = next.orElseThrow(() -> new IOException("it stopped"));
                }
                if (next != null && !last.complete()) {
                    budget.listener().found(last.claim().point(), last.claim().bound());
                }
                if (grace == null && budget.isUp()) {
                    grace = Budget.in(Caps.GRACE_SECONDS);
                }
            }
            held = HeldOptimum.after(request, last).orElse(null);
            return last;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Leeway was interrupted.");
        } finally {
            if (!last.complete()) {
                kill();
            }
        }
    }

    /** False if time is up first. The child then goes on starting, or a run of short searches would never have one. */
    private boolean awaitStart(Budget budget) throws IOException {
        try {
            while (!startedOrEnded.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (sinceStart.secondsSpent() > START_SECONDS) {
                    kill();
                    throw new IOException("it did not start");
                } else if (budget.isUp()) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Leeway was interrupted.");
        }
    }

    void kill() {
        process.destroyForcibly()
                .onExit()
                .completeOnTimeout(process, 1, TimeUnit.SECONDS)
                .join();
        folder.tidy();
    }
}
