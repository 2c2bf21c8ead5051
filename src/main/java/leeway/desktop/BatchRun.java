package leeway.desktop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import leeway.batch.Batch;
import leeway.batch.BatchSummary;
import leeway.batch.Destination;
import leeway.batch.Inputs;
import leeway.batch.WorkbookSummary;
import leeway.job.JobOptions;
import leeway.result.WorkbookException;
import leeway.runtime.StopSignal;

/** Solves several workbooks, and shows a line for each as it is done. */
final class BatchRun implements Batch.Listener {
    private final Presenter.View view;
    private final List<WorkbookSummary> done = new ArrayList<>();
    private int total;

    BatchRun(Presenter.View view) {
        this.view = view;
    }

    void run(List<Path> paths, StopSignal stop) {
        Inputs inputs = new Inputs(paths.stream().map(Path::toString).toList(), false, null);
        List<Inputs.Input> workbooks = inputs.list();
        total = workbooks.size();
        view.show(new Screen.Several(total, List.of(), List.of(), null));
        List<WorkbookSummary> summaries = new Batch(
                        JobOptions.DEFAULTS.withStop(stop), new Destination.Beside(), null, this)
                .run(workbooks, Runtime.getRuntime().availableProcessors());
        // Newer work that came too late must not stop the summary.
        Thread.interrupted();
        List<String> warnings = new ArrayList<>();
        Path summaryFile = null;
        if (summaries.isEmpty()) {
            warnings.add(total == 0 ? "There are no workbooks there." : "No workbook was finished.");
        } else {
            try {
                summaryFile = BatchSummary.write(BatchSummary.usualPlace(inputs.folder(), warnings::add), summaries);
            } catch (WorkbookException refusal) {
                warnings.addAll(refusal.errors());
            }
        }
        view.show(new Screen.Several(total, summaries, warnings, summaryFile));
    }

    @Override
    public void working(Path input, String step) {
        view.busy(input.getFileName() + ": " + step);
    }

    @Override
    public void finished(WorkbookSummary summary) {
        done.add(summary);
        view.show(new Screen.Several(total, List.copyOf(done), List.of(), null));
    }
}
