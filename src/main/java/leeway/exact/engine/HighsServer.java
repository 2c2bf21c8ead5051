package leeway.exact.engine;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import leeway.runtime.Budget;

/** The child process. It answers on standard error, because HiGHS prints on standard output whatever it is told. */
final class HighsServer {
    private final DataOutputStream out = new DataOutputStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.err), HighsProcess.BUFFER));

    private HighsServer() {}

    /** The one argument is the library's file. */
    public static void main(String[] args) {
        try {
            HighsLibrary.load(Path.of(args[0]));
            new HighsServer().serve();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    /** Reading goes on during a solve, so that the end of Leeway, however it comes, is the end of this too. */
    private void serve() {
        ExecutorService solver = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(null, work, "highs", 64L << 20);
            thread.setUncaughtExceptionHandler(
                    (failed, failure) -> Runtime.getRuntime().halt(1));
            return thread;
        });
        DataInputStream in = new DataInputStream(new BufferedInputStream(System.in, HighsProcess.BUFFER));
        send(new Wire.Reply(true, Claim.NONE, Sensitivity.Report.NONE));
        try {
            while (true) {
                Wire.Request request = Wire.request(in);
                solver.execute(() -> send(answer(request)));
            }
        } catch (IOException leewayHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private Wire.Reply answer(Wire.Request request) {
        Budget budget = Budget.in(request.seconds());
        try (HighsModel model = new HighsModel(request.programme(), request.precision())) {
            return switch (request.task()) {
                case SOLVE ->
                    new Wire.Reply(true, model.from(request.basis()).optimise(budget), Sensitivity.Report.NONE);
                case SEARCH ->
                    new Wire.Reply(
                            true,
                            model.search(
                                    request.start(),
                                    request.strategy(),
                                    budget,
                                    better -> send(new Wire.Reply(false, better, Sensitivity.Report.NONE))),
                            Sensitivity.Report.NONE);
                case RESPOND, RANGE ->
                    new Wire.Reply(
                            true,
                            Claim.NONE,
                            new Sensitivity(request.programme(), model.from(request.basis()))
                                    .report(request.shifts(), request.task() == Wire.Task.RANGE, budget)
                                    .orElse(Sensitivity.Report.NONE));
            };
        }
    }

    private synchronized void send(Wire.Reply reply) {
        try {
            Wire.write(out, reply);
        } catch (IOException leewayHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }
}
