package leeway;

import java.nio.file.Path;
import leeway.edit.ModelSource;
import leeway.job.WorkbookJob;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Uncertainty;
import leeway.result.Results;
import leeway.runtime.Worker;
import leeway.study.Forecast;
import leeway.study.Study;

/**
 * Solves a workbook, or a model built in code. Nothing is printed, and calls from several threads do not disturb one
 * another. To cancel a call, interrupt its thread: it throws {@link CancellationException} and writes nothing.
 */
public final class Leeway {
    private Leeway() {}

    /** Throws {@link IllegalArgumentException} if the exact engine is asked for and cannot solve the model. */
    public static Results solve(Model model, Settings settings) {
        return solve(model, Uncertainty.NONE, settings);
    }

    /** The same, for a model with uncertain inputs. The model's own rows have them at their likeliest values. */
    public static Results solve(Model model, Uncertainty uncertainty, Settings settings) {
        Forecast.refusal(model, settings).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        return Worker.run(() -> Study.solve(model, ModelSource.inCode(model, uncertainty), settings, step -> {}));
    }

    /** Solves a workbook and saves the solved copy. Throws {@link WorkbookException} if either cannot be done. */
    public static Outcome solve(Path workbook, Options options) {
        WorkbookJob.Saved saved = Worker.run(() -> WorkbookJob.solve(workbook, options.job()));
        return new Outcome(saved.output(), saved.cases(), saved.warnings());
    }
}
