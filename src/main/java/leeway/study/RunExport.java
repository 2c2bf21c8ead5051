package leeway.study;

import java.util.ArrayList;
import java.util.List;
import leeway.exact.ExactSolver;
import leeway.export.NamedProgramme;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.WorkbookException;
import leeway.runtime.Budget;
import leeway.study.search.Portfolio;
import leeway.study.search.Problem;
import leeway.study.search.RunProgramme;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** Gives one run as a linear programme, or says why it is none. */
public final class RunExport {
    private RunExport() {}

    /** {@code threshold} is null for the max-min run. Goals are derived first, if the run rests on any. */
    public static NamedProgramme of(Model model, Settings settings, @Nullable Double threshold) {
        if (threshold != null && model.firstObjective().isEmpty()) {
            throw refusal("a threshold run needs a min or max row, and the model has none. Leave out --threshold");
        }
        List<String> remarks = new ArrayList<>();
        remarks.add(
                "Leeway's " + (threshold == null ? "max-min run" : "run at threshold " + Words.exact(threshold)) + ".");
        remarks.add("Ties are not broken here, so a solver may find another plan with the same optimum.");
        Model withGoals = model;
        if (DerivedGoals.areNeeded(model, threshold == null)) {
            refuseObstacle(Problem.ofRun(Forecast.withFarGoals(model), settings, threshold));
            withGoals = withDerivedGoals(model, settings, remarks);
        }
        Problem problem = Problem.ofRun(withGoals, settings, threshold);
        refuseObstacle(problem);
        return RunProgramme.of(problem, remarks);
    }

    private static Model withDerivedGoals(Model model, Settings settings, List<String> remarks) {
        Portfolio portfolio = new Portfolio(model, settings, new ExactSolver(false));
        DerivedGoals goals = DerivedGoals.derive(model, settings.outlook(), portfolio, Budget.in(settings.timeLimit()));
        if (goals.failure() != null) {
            throw refusal(
                    "its goals could not be derived. Solve the workbook to see why, or give each objective a Bound");
        }
        remarks.add("The goals that have no Bound were derived by Leeway"
                + (goals.proven() ? "." : ", from plans that are not proven best."));
        return goals.model();
    }

    private static void refuseObstacle(Problem problem) {
        RunProgramme.obstacle(problem).ifPresent(why -> {
            throw refusal(why);
        });
    }

    private static WorkbookException refusal(String why) {
        return new WorkbookException("This run cannot be exported as one linear programme, because " + why + ".");
    }
}
