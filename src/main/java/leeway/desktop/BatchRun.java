package leeway.desktop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import leeway.Options;
import leeway.batch.Batch;
import leeway.batch.Destination;
import leeway.batch.Digest;
import leeway.batch.Inputs;
import leeway.batch.Summary;
import leeway.result.WorkbookException;

/** Solves several workbooks, and shows a line for each as it is done. */
final class BatchRun implements Batch.Listener {
    private final Desk.View view;
    private final List<Digest> done = new ArrayList<>();
    private int total;

    BatchRun(Desk.View view) {
        this.view = view;
    }

    void run(List<Path> paths) {
        Inputs inputs = new Inputs(paths.stream().map(Path::toString).toList(), false, null);
        List<Inputs.Input> workbooks = inputs.list();
        total = workbooks.size();
        view.show(new Screen.Several(total, List.of(), List.of(), null));
        List<Digest> digests = new Batch(Options.DEFAULTS, new Destination.Beside(), null, this)
                .run(workbooks, Runtime.getRuntime().availableProcessors());
        // A Stop that came too late must not stop the summary.
        Thread.interrupted();
        List<String> warnings = new ArrayList<>();
        Path summary = null;
        if (digests.isEmpty()) {
            warnings.add(total == 0 ? "There are no workbooks there." : "No workbook was finished.");
        } else {
            try {
                summary = Summary.write(Summary.usualPlace(inputs.folder(), warnings::add), digests);
            } catch (WorkbookException refusal) {
                warnings.addAll(refusal.errors());
            }
        }
        view.show(new Screen.Several(total, digests, warnings, summary));
    }

    @Override
    public void working(Path input, String step) {
        view.busy(input.getFileName() + ": " + step);
    }

    @Override
    public void finished(Digest digest) {
        done.add(digest);
        view.show(new Screen.Several(total, List.copyOf(done), List.of(), null));
    }
}
