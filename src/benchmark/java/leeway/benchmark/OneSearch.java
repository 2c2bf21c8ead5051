package leeway.benchmark;

import leeway.edit.ModelSource;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.runtime.Budget;
import leeway.study.Study;

/** Max-min annealing in a process of its own. It prints the satisfaction, and the seconds of a first and a second run. */
public final class OneSearch {
    private OneSearch() {}

    /** Takes the variables, the limits and the schedule. */
    public static void main(String[] args) {
        Model model = Production.of(Integer.parseInt(args[0]), Integer.parseInt(args[1]))
                .model();
        Settings settings = Settings.DEFAULTS
                .withEngine(Engine.ANNEAL)
                .withMethod(Method.MAX_MIN)
                .withSchedule(Schedule.valueOf(args[2]));
        Run run = firstRun(model, settings);
        Run again = firstRun(model, settings);
        System.out.println(run.satisfaction() + " " + run.seconds() + " " + again.seconds());
    }

    /** As a scenario, the model gets no trade-off. */
    static Run firstRun(Model model, Settings settings) {
        ModelSource source = ModelSource.inCode(model);
        Study unchanged = new Study(model, source, settings, step -> {}, Budget.open());
        return unchanged
                .scenario("benchmark", model, source, settings, step -> {})
                .solve(Budget.open())
                .runs()
                .get(0);
    }
}
