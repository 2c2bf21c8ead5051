package leeway.study.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import leeway.model.Engine;
import org.jspecify.annotations.Nullable;

/** Every plan that an engine has found for one model, so that no answer falls short of another run's plan. */
final class KnownPlans {
    record Known(double[] values, Engine engine) {}

    private final List<Known> plans = new ArrayList<>();

    void add(double @Nullable [] values, Engine finder) {
        if (values != null) {
            plans.add(new Known(values, finder));
        }
    }

    List<double[]> values() {
        return plans.stream().map(Known::values).toList();
    }

    /** The best of those that are plans of the problem. */
    Optional<Known> best(Problem problem) {
        return bestOf(plans, problem);
    }

    Optional<Known> bestFoundBy(Engine engine, Problem problem) {
        return bestOf(plans.stream().filter(plan -> plan.engine() == engine).toList(), problem);
    }

    /** The recheck costs more than the loss, so it is made from the best down. */
    private static Optional<Known> bestOf(List<Known> candidates, Problem problem) {
        record Scored(Known plan, double loss) {}
        List<Scored> scored = new ArrayList<>();
        for (Known plan : candidates) {
            scored.add(new Scored(plan, problem.loss(plan.values())));
        }
        scored.sort(Comparator.comparingDouble(Scored::loss));
        for (Scored candidate : scored) {
            if (problem.isPlan(candidate.plan().values())) {
                return Optional.of(candidate.plan());
            }
        }
        return Optional.empty();
    }
}
