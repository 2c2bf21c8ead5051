package leeway.advice;

import java.util.List;
import java.util.function.Consumer;
import leeway.edit.ModelSource;
import leeway.edit.Retyping;
import leeway.reduce.Subtotals;
import leeway.result.Advice;
import leeway.runtime.Budget;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** Works out the advice on one model's runs. */
public final class Adviser {
    private final Subtotals subtotals;
    private final ModelSource source;
    private final Portfolio portfolio;

    public Adviser(ModelSource source, Portfolio portfolio) {
        subtotals = portfolio.subtotals();
        this.source = source;
        this.portfolio = portfolio;
    }

    /**
     * What is asked about one run.
     *
     * @param threshold null for the max-min run
     * @param seconds what solving it took, with its goals
     * @param triesSteps whether steps that have no price are to be found by solving again
     * @param note is given what can be said only in words
     */
    public record Request(
            Verdict verdict, @Nullable Double threshold, double seconds, boolean triesSteps, Consumer<String> note) {}

    public Advice advise(Request request, Budget budget) {
        Verdict verdict = request.verdict();
        double[] plan = verdict.solve().answer().values();
        if (plan == null && verdict.cutoff() != null) {
            // A run that merely ran out of time gives no ground for advice to change the model.
            return new Advice.Mend(null, List.of(), null);
        }
        Retyping retyping = new Retyping(
                subtotals.widened(),
                plan == null ? source.withRepeatsJoined() : source,
                reread -> subtotals.count() == 0 ? reread : Subtotals.of(reread).widened());
        Reruns reruns = new Reruns(retyping, request.threshold(), request.seconds(), portfolio);
        if (plan == null) {
            return FeasibilityRelaxation.advise(verdict, reruns, portfolio, budget, request.note());
        }
        return new SensitivityAnalysis(request, plan, reruns, portfolio).advise(budget);
    }
}
