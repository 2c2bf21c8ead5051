package leeway.batch;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.job.JobOptions;
import leeway.job.WorkbookJob;
import leeway.runtime.Worker;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.WorkbookFile;
import org.jspecify.annotations.Nullable;

/** Solves workbooks in parallel, and reports them in the order in which they were given. */
public final class Batch {
    /** Hears of the work as it goes. */
    public interface Listener {
        /** From any thread. */
        void working(Path input, String step);

        /** In order, on the thread that runs the batch. */
        void finished(WorkbookSummary summary);

        /** A large model's JSON takes a while to make. */
        default boolean wantsJson() {
            return false;
        }
    }

    /** An open workbook takes up to about this many times the size of its file. */
    private static final long MEMORY_PER_FILE_BYTE = 100;

    private static final int MEGABYTE = 1 << 20;

    private final JobOptions options;
    private final Destination destination;
    private final @Nullable Journal journal;
    private final Listener listener;
    private final int budget = (int) Math.max(1, Runtime.getRuntime().maxMemory() * 2 / 3 / MEGABYTE);
    private final Semaphore memory = new Semaphore(budget, true);

    public Batch(JobOptions options, Destination destination, @Nullable Journal journal, Listener listener) {
        this.options = options;
        this.destination = destination;
        this.journal = journal;
        this.listener = listener;
    }

    /** The options' stop ends the batch, and each workbook under way is saved if it has a plan. After an interrupt, none is. */
    public List<WorkbookSummary> run(List<Inputs.Input> inputs, int jobs) {
        List<Path> outputs = destination.outputsFor(inputs);
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        Deque<Future<WorkbookSummary>> waiting = IntStream.range(0, inputs.size())
                .mapToObj(k -> pool.submit(() -> summary(inputs.get(k).file(), outputs.get(k))))
                .collect(Collectors.toCollection(ArrayDeque::new));
        pool.shutdown();
        List<WorkbookSummary> summaries = new ArrayList<>();
        while (!waiting.isEmpty()) {
            try {
                WorkbookSummary summary = waiting.element().get();
                waiting.remove();
                listener.finished(summary);
                summaries.add(summary.withoutJson());
            } catch (InterruptedException stop) {
                pool.shutdownNow().forEach(neverStarted -> ((Future<?>) neverStarted).cancel(false));
            } catch (CancellationException | ExecutionException stopped) {
                waiting.remove();
            }
        }
        return summaries;
    }

    /** Only a stop is thrown, so no workbook drops out of the batch unreported. */
    private WorkbookSummary summary(Path input, Path output) throws InterruptedException {
        try {
            Optional<WorkbookSummary> earlier = journal == null ? Optional.empty() : journal.recall(input, output);
            return earlier.isPresent() ? earlier.get() : solveWhenThereIsRoom(input, output);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException | Error failure) {
            return WorkbookSummary.ofFailure(input, Worker.explained(failure));
        }
    }

    private WorkbookSummary solveWhenThereIsRoom(Path input, Path output) throws InterruptedException {
        int share = (int) Math.min(budget, 1 + input.toFile().length() * MEMORY_PER_FILE_BYTE / MEGABYTE);
        memory.acquire(share);
        try {
            return solve(input, output);
        } finally {
            memory.release(share);
        }
    }

    private WorkbookSummary solve(Path input, Path output) {
        if (options.stop().isStopped()) {
            throw new CancellationException("The batch was stopped.");
        }
        if (destination instanceof Destination.Under) {
            SafeSave.makeFolder(output.toAbsolutePath().resolveSibling(""));
        }
        String keyBefore = journal == null ? "" : journal.key(input, output);
        JobOptions own = options.withOutput(
                        output, destination.isExplicit() ? JobOptions.Naming.REPLACING : JobOptions.Naming.SPARING)
                .withProgress(step -> listener.working(input, step));
        WorkbookJob.Saved saved = Worker.run(() -> WorkbookJob.solve(input, own));
        WorkbookSummary summary = WorkbookSummary.of(input, saved, journal != null || listener.wantsJson());
        // The journal is plain text, so it must not give away what is in an encrypted workbook.
        if (journal != null && !saved.stopped() && !WorkbookFile.isEncrypted(input)) {
            journal.note(destination instanceof Destination.InPlace ? journal.key(input, output) : keyBefore, summary);
        }
        return summary;
    }
}
