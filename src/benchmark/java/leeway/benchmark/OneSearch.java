package leeway.benchmark;

import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.result.Run;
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
        // As a scenario, it gets no trade-off.
        Run run =
                new Study(model, settings, step -> {}).solve("benchmark").runs().get(0);
        Run again =
                new Study(model, settings, step -> {}).solve("benchmark").runs().get(0);
        System.out.println(run.satisfaction() + " " + run.seconds() + " " + again.seconds());
    }
}
