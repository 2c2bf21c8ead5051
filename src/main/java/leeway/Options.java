package leeway;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import leeway.job.JobOptions;
import leeway.model.Settings;
import leeway.workbook.read.WritePlan;
import org.jspecify.annotations.Nullable;

/** How to treat a workbook. Start from {@link #DEFAULTS}; each {@code with} method returns a changed copy. */
public final class Options {
    public static final Options DEFAULTS = new Options(JobOptions.DEFAULTS);

    private final JobOptions job;

    private Options(JobOptions job) {
        this.job = job;
    }

    JobOptions job() {
        return job;
    }

    /** Saves under this name, in place of any file there. The workbook's own name solves it in place. */
    public Options withOutput(Path output) {
        return new Options(job.withOutput(output, JobOptions.Naming.REPLACING));
    }

    /** Saves under this name or, if that would replace a file that Leeway did not write, under a numbered one. */
    public Options withSuggestedOutput(Path output) {
        return new Options(job.withOutput(output, JobOptions.Naming.SPARING));
    }

    /** Reads the model from this sheet. */
    public Options withSheet(String sheet) {
        return new Options(job.withSheet(sheet));
    }

    /** Opens an encrypted workbook, and encrypts the solved one. */
    public Options withPassword(String password) {
        return new Options(job.withPassword(password));
    }

    /** Changes the settings that the workbook gives. */
    public Options withSettings(UnaryOperator<Settings> change) {
        return new Options(job.withSettings(change));
    }

    /** Puts a run's plan into the variables' own cells: the run of this threshold or, for null, the max-min run. */
    public Options withPlanWritten(@Nullable Double threshold) {
        return new Options(job.withPlanWritten(WritePlan.ofRun(threshold)));
    }

    /** Puts the plan of the run for a Confidence into the variables' own cells. */
    public Options withConfidencePlanWritten() {
        return new Options(job.withPlanWritten(WritePlan.CONFIDENCE));
    }

    /** Puts the first plan into the variables' own cells, or none, whatever the workbook's Write plan setting says. */
    public Options withFirstPlanWritten(boolean written) {
        return new Options(job.withPlanWritten(written ? WritePlan.YES : WritePlan.NO));
    }

    /** Tells {@code listener}, on another thread, what is being worked on. */
    public Options withProgress(Consumer<String> listener) {
        return new Options(job.withProgress(listener));
    }
}
