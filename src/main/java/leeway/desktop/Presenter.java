package leeway.desktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import leeway.batch.WorkbookSummary;
import leeway.job.ImportJob;
import leeway.job.JobOptions;
import leeway.job.StartJob;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.WorkbookException;
import leeway.runtime.StopSignal;
import leeway.runtime.Worker;
import leeway.words.Words;
import leeway.xlsx.file.SafeSave;
import org.jspecify.annotations.Nullable;

/** What the window does, with no Swing in it. One piece of work runs at a time, and a newer one takes its place. */
final class Presenter {
    /** Told from any thread. */
    interface View {
        void show(Screen screen);

        /** Empty when nothing is being worked on. */
        void busy(String step);
    }

    private static final String SOLVING = "Solving.";

    private final View view;
    private final ExecutorService worker;
    private final List<Future<?>> pending = new ArrayList<>();
    private Runnable stopping = () -> {};
    private @Nullable SaveWatch watch;
    private Path file = Path.of("");
    private volatile @Nullable String password;
    private volatile @Nullable SolvedWorkbook solved;

    /** They are asked again at every save, until another workbook is opened. */
    private final Set<Question> questions = EnumSet.noneOf(Question.class);

    /** {@code worker} has one thread. */
    Presenter(View view, ExecutorService worker) {
        this.view = view;
        this.worker = worker;
    }

    /** One workbook is solved and watched. Several, or a folder, run as a batch. */
    synchronized void open(List<Path> paths) {
        if (paths.size() == 1 && !Files.isDirectory(paths.get(0))) {
            password = null;
            watch(paths.get(0), SOLVING);
            solve();
        } else if (!paths.isEmpty()) {
            watch = null;
            replaceWork(stop -> new BatchRun(view).run(paths, stop));
        }
    }

    private synchronized void watch(Path workbook, String message) {
        file = workbook;
        questions.clear();
        watch = new SaveWatch(workbook);
        solved = null;
        view.show(new Screen.Waiting(workbook, message));
    }

    synchronized void unlock(String word) {
        password = word;
        solve();
    }

    /** Solves the workbook again if it has been saved. To be called a few times a second. */
    synchronized void look() {
        if (watch != null && watch.wasSaved()) {
            view.show(new Screen.Outdated());
            solve();
        }
    }

    private synchronized void solve() {
        Path workbook = file;
        Set<Question> asked = Set.copyOf(questions);
        replaceWork(stop -> {
            // The work that this replaces may have shown its answer in the meantime.
            if (solved != null) {
                view.show(new Screen.Outdated());
            }
            solved = null;
            try {
                showAndSave(new SolvedWorkbook(workbook, password, asked, stop, view::busy));
            } catch (WorkbookException refusal) {
                offerModel(workbook, refusal);
            }
        });
    }

    private void showAndSave(SolvedWorkbook fresh) {
        solved = fresh;
        view.show(fresh.answer());
        view.show(fresh.save());
    }

    /** A workbook that has no model of Leeway's can be given one. Any other refusal stands. */
    private void offerModel(Path workbook, WorkbookException refusal) {
        if (refusal.reason() != WorkbookException.Reason.BAD_INPUT) {
            throw refusal;
        }
        List<String> withSolver = ImportJob.sheetsToOffer(workbook, password);
        if (withSolver.isEmpty() && !StartJob.needsModel(workbook, password)) {
            throw refusal;
        }
        view.show(new Screen.Offer(workbook, withSolver));
    }

    /** Makes a copy with an empty Model sheet, and waits for that to be filled in. */
    synchronized void addModel() {
        Path original = file;
        replaceWork(stop -> {
            StartJob.Saved saved = StartJob.run(original, password, null);
            watch(
                    saved.output(),
                    "Leeway has made the copy " + saved.output().getFileName() + ". On its sheet "
                            + Words.quoted(saved.sheet())
                            + ", point a line at the cells to decide, and one at each goal and limit. Save it, and the answer appears here.");
        });
    }

    /** Writes a new workbook and watches it. A file that is there already is left as it is. Returns whether it was written. */
    synchronized boolean create(Path target, byte[] content, boolean blank) {
        try {
            SafeSave.refuseExisting(target);
            SafeSave.write(target, content);
        } catch (WorkbookException refusal) {
            view.show(new Screen.Refused(target, refusal.errors(), List.of()));
            return false;
        }
        if (blank) {
            cancelWork();
            password = null;
            watch(target, "Fill in the yellow cells in Excel, and save. The answer appears here.");
        } else {
            open(List.of(target));
        }
        return true;
    }

    /** Makes a copy with the sheet's Solver model as blocks, and goes on with that copy. */
    synchronized void importSolverModel(String sheet) {
        Path original = file;
        replaceWork(stop -> {
            ImportJob.Saved imported =
                    ImportJob.run(original, JobOptions.DEFAULTS.withSheet(sheet).withPassword(password), true);
            Path copy = imported.output();
            watch(copy, SOLVING);
            SolvedWorkbook fresh = new SolvedWorkbook(copy, password, Set.of(), stop, view::busy);
            solved = fresh;
            imported.warnings().forEach(fresh::warn);
            view.show(fresh.save());
        });
    }

    /** Shows the plan at a threshold. Only the last of several quick moves is worked out. */
    synchronized void slide(double threshold) {
        SolvedWorkbook shown = solved;
        if (shown != null) {
            shown.wish(threshold);
            addWork(stop -> ifCurrent(shown).flatMap(same -> same.wished(stop)).ifPresent(view::show));
        }
    }

    /** Shows a run that has been made, of the model or of a scenario. */
    synchronized void view(Results results, Run run) {
        SolvedWorkbook shown = solved;
        if (shown != null) {
            addWork(stop ->
                    ifCurrent(shown).map(same -> same.view(results, run)).ifPresent(view::show));
        }
    }

    /** Solves the workbook again, with one more question. */
    synchronized void ask(Question question) {
        questions.add(question);
        solve();
    }

    synchronized void keep() {
        SolvedWorkbook shown = solved;
        if (shown != null) {
            addWork(stop -> ifCurrent(shown).map(SolvedWorkbook::keep).ifPresent(view::show));
        }
    }

    /** A click may come just after the workbook was saved again. */
    private Optional<SolvedWorkbook> ifCurrent(SolvedWorkbook shown) {
        return Optional.of(shown).filter(same -> same.equals(solved));
    }

    /** Ends the search, and keeps what it has found. */
    synchronized void stop() {
        stopping.run();
    }

    private void cancelWork() {
        pending.forEach(future -> future.cancel(true));
    }

    private void replaceWork(Consumer<StopSignal> work) {
        cancelWork();
        addWork(work);
    }

    private void addWork(Consumer<StopSignal> work) {
        StopSignal stop = new StopSignal();
        pending.removeIf(Future::isDone);
        Runnable earlier = pending.isEmpty() ? () -> {} : stopping;
        stopping = () -> {
            earlier.run();
            stop.stop();
        };
        pending.add(worker.submit(() -> perform(work, stop)));
    }

    private void perform(Consumer<StopSignal> work, StopSignal stop) {
        view.busy("solving");
        try {
            Worker.run(() -> {
                work.accept(stop);
                return true;
            });
        } catch (CancellationException ended) {
            // Otherwise newer work is waiting.
            if (stop.isStopped() && !Thread.currentThread().isInterrupted()) {
                showStopped();
            }
        } catch (RuntimeException failure) {
            if (!Thread.currentThread().isInterrupted()) {
                refuse(failure);
            }
        } finally {
            view.busy("");
        }
    }

    private synchronized void showStopped() {
        view.show(new Screen.Waiting(file, "Stopped before there was a plan. Save the workbook to solve it again."));
    }

    private synchronized void refuse(RuntimeException failure) {
        WorkbookSummary summary = WorkbookSummary.ofFailure(file, failure);
        if (failure instanceof WorkbookException refusal && refusal.reason() == WorkbookException.Reason.PASSWORD) {
            view.show(new Screen.Locked(
                    file, password == null ? "The workbook has a password." : "That password does not open it."));
        } else {
            view.show(new Screen.Refused(file, summary.errors(), summary.warnings()));
        }
    }
}
