package leeway.exact.engine;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import leeway.runtime.InterruptKey;
import org.jspecify.annotations.Nullable;

/** The child process. It answers on standard error, because HiGHS prints on standard output whatever it is told. */
final class HighsServer {
    private final DataOutputStream out = new DataOutputStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.err), HighsProcess.BUFFER));

    /** It is kept until the next request, which may go on from it. */
    private @Nullable HighsModel loaded;

    private HighsServer() {}

    /** The one argument is the library's file. */
    public static void main(String[] args) {
        try {
            // A terminal sends Ctrl-C to the child too, which must live to hand in its best point.
            HighsProcess.inBackground(() -> InterruptKey.onPress(() -> {}));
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
        send(Wire.Reply.of(Claim.NONE));
        try {
            Programme last = null;
            while (true) {
                Wire.Received next = Wire.request(in, last);
                last = next.request().programme();
                solver.execute(() -> send(answer(next)));
            }
        } catch (IOException leewayHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private HighsModel modelFor(Wire.Received next) {
        Wire.Request request = next.request();
        if (loaded != null && next.goesOn()) {
            loaded.takeLimitsOf(request.programme());
            return loaded;
        } else if (loaded != null) {
            loaded.close();
        }
        loaded = new HighsModel(request.programme(), request.precision()).from(request.basis());
        return loaded;
    }

    private Wire.Reply answer(Wire.Received next) {
        Wire.Request request = next.request();
        Budget budget = Budget.in(next.seconds());
        HighsModel model = modelFor(next);
        return switch (request.task()) {
            case SOLVE -> Wire.Reply.of(model.optimise(budget));
            case SEARCH -> Wire.Reply.of(model.search(request.start(), request.strategy(), budget, this::sendProgress));
            case RESPOND -> {
                Optional<Sensitivity.Report> report = new Sensitivity(request.programme(), model)
                        .report(request.question(), early -> send(new Wire.Reply(false, Claim.NONE, early)), budget);
                yield new Wire.Reply(true, Claim.NONE, report.orElse(Sensitivity.Report.NONE));
            }
        };
    }

    private void sendProgress(Claim better) {
        send(new Wire.Reply(false, better, Sensitivity.Report.NONE));
    }

    private synchronized void send(Wire.Reply reply) {
        try {
            Wire.write(out, reply);
        } catch (IOException leewayHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }
}
