package leeway.job;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import leeway.model.Settings;
import leeway.runtime.StopSignal;
import leeway.workbook.read.WritePlan;
import org.jspecify.annotations.Nullable;

/**
 * How one workbook is to be treated.
 *
 * @param output null for the usual name beside the workbook
 * @param sheet null to find the model
 * @param settings has the last word on the workbook's own
 * @param written null to follow the workbook's Write plan setting
 * @param stop ends the search, which keeps what it has found
 */
public record JobOptions(
        @Nullable Path output,
        Naming naming,
        @Nullable String sheet,
        @Nullable String password,
        UnaryOperator<Settings> settings,
        @Nullable WritePlan written,
        Consumer<String> progress,
        StopSignal stop) {
    public static final JobOptions DEFAULTS = new JobOptions(
            null, Naming.SPARING, null, null, UnaryOperator.identity(), null, step -> {}, new StopSignal());

    /** What becomes of a file that has the output's name. */
    public enum Naming {
        /** It is replaced. */
        REPLACING,
        /** If it is not Leeway's own, or stays locked, the output gets a numbered name. */
        SPARING,
        /** The same, but a lock is an error. The window saves often, and would leave a trail of numbered copies. */
        SPARING_UNLESS_LOCKED
    }

    public JobOptions withOutput(@Nullable Path newOutput, Naming newNaming) {
        return new JobOptions(newOutput, newNaming, sheet, password, settings, written, progress, stop);
    }

    public JobOptions withSheet(@Nullable String newSheet) {
        return new JobOptions(output, naming, newSheet, password, settings, written, progress, stop);
    }

    public JobOptions withPassword(@Nullable String newPassword) {
        return new JobOptions(output, naming, sheet, newPassword, settings, written, progress, stop);
    }

    public JobOptions withSettings(UnaryOperator<Settings> change) {
        return new JobOptions(output, naming, sheet, password, change, written, progress, stop);
    }

    public JobOptions withPlanWritten(WritePlan run) {
        return new JobOptions(output, naming, sheet, password, settings, run, progress, stop);
    }

    public JobOptions withProgress(Consumer<String> listener) {
        return new JobOptions(output, naming, sheet, password, settings, written, listener, stop);
    }

    public JobOptions withStop(StopSignal signal) {
        return new JobOptions(output, naming, sheet, password, settings, written, progress, signal);
    }
}
