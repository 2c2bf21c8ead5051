package leeway.study;

import java.util.ArrayList;
import java.util.List;
import leeway.export.NamedProgramme;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.reduce.RunProgramme;
import leeway.result.WorkbookException;
import leeway.runtime.Budget;
import leeway.solve.DerivedGoals;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import leeway.solve.Progress;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** Gives one run as a linear programme, or says why it is none. */
public final class RunExport {
    private RunExport() {}

    /** {@code threshold} is null for the max-min run. Goals are derived first, if the run rests on any. */
    public static NamedProgramme of(Model typed, Settings settings, @Nullable Double threshold) {
        Portfolio portfolio = Portfolio.of(typed, settings, new Progress(step -> {}), Budget.open());
        Model model = portfolio.subtotals().widened();
        if (threshold != null && model.firstObjective().isEmpty()) {
            throw refusal("a threshold run needs a min or max row, and the model has none. Leave out --threshold");
        }
        List<String> remarks = new ArrayList<>();
        remarks.add(
                "Leeway's " + (threshold == null ? "max-min run" : "run at threshold " + Words.exact(threshold)) + ".");
        remarks.add("Ties are not broken here, so a solver may find another plan with the same optimum.");
        if (portfolio.subtotals().count() > 0) {
            remarks.add("Each variable and row called subtotal stands for a part of a long sum.");
        }
        Model withGoals = model;
        if (DerivedGoals.areNeeded(model, threshold == null)) {
            exportable(Problem.ofRun(Forecast.withFarGoals(model), settings, threshold));
            withGoals = withDerivedGoals(model, portfolio, remarks);
        }
        return RunProgramme.of(exportable(Problem.ofRun(withGoals, settings, threshold)), remarks);
    }

    private static Model withDerivedGoals(Model model, Portfolio portfolio, List<String> remarks) {

        DerivedGoals goals = DerivedGoals.derive(
                model,
                portfolio,
                Policy.Purpose.GOAL,
                Budget.in(portfolio.settings().timeLimit()));
        if (goals.failure() != null) {
            throw refusal(
                    "its goals could not be derived. Solve the workbook to see why, or give each objective a Bound");
        }
        remarks.add("The goals that have no Bound were derived by Leeway"
                + (goals.proven() ? "." : ", from plans that are not proven best."));
        return goals.model();
    }

    private static Reduction exportable(Problem problem) {
        Reduction reduction = Reduction.of(problem).linearised(Budget.open());
        RunProgramme.obstacle(reduction).ifPresent(why -> {
            throw refusal(why);
        });
        return reduction;
    }

    private static WorkbookException refusal(String why) {
        return new WorkbookException("This run cannot be exported as one linear programme, because " + why + ".");
    }
}
