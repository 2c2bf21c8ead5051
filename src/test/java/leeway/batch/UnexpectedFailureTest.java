package leeway.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import leeway.job.JobOptions;
import org.junit.jupiter.api.Test;

class UnexpectedFailureTest {
    private static final class Silent implements Batch.Listener {
        @Override
        public void working(Path input, String step) {}

        @Override
        public void finished(WorkbookSummary summary) {}
    }

    @Test
    void aWorkbookThatFailsBeforeItIsOpenedIsStillReported() {
        // A path that is not on a disk cannot be asked for the size of its file.
        Path odd = Path.of(URI.create("jrt:/java.base/plan.xlsx"));
        Batch batch = new Batch(JobOptions.DEFAULTS, new Destination.InPlace(), null, new Silent());
        assertThat(batch.run(List.of(new Inputs.Input(odd, odd)), 1))
                .extracting(WorkbookSummary::exitStatus)
                .containsExactly(ExitStatus.FAULT);
    }
}
