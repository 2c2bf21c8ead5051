package leeway.result;

import java.util.List;
import leeway.model.Engine;
import leeway.model.Method;
import org.jspecify.annotations.Nullable;

/**
 * One max-min, threshold or Confidence run.
 *
 * @param threshold null for the max-min run
 * @param engine whose plan is reported: never {@link Engine#AUTO}
 * @param gap the distance from a proven bound, in satisfaction or as a share of Z; null without a bound
 * @param notes what else the analyst should know, in plain sentences
 * @param safety null unless it is the run for a Confidence, whose threshold is the first of the settings
 */
public record Run(
        @Nullable Double threshold,
        Status status,
        Engine engine,
        @Nullable Plan plan,
        @Nullable Double gap,
        double seconds,
        Search search,
        Advice advice,
        List<String> notes,
        FollowUp followUp,
        @Nullable Safety safety) {
    /** A run that no question was asked of. Release 1.2.0 has this constructor. */
    @SuppressWarnings("checkstyle:ParameterNumber")
    public Run(
            @Nullable Double threshold,
            Status status,
            Engine engine,
            @Nullable Plan plan,
            @Nullable Double gap,
            double seconds,
            Search search,
            Advice advice,
            List<String> notes) {
        this(threshold, status, engine, plan, gap, seconds, search, advice, notes, FollowUp.NONE, null);
    }

    /**
     * What each engine came to before ties were broken.
     *
     * @param cutShort whether time or a stop ended a search that could have gone further
     * @param tooLargeToAnneal whether the exact engine solved a model that is too large for annealing to add anything
     */
    public record Search(
            @Nullable Plan annealed,
            @Nullable Plan exact,
            List<Stage> convergence,
            boolean cutShort,
            boolean tooLargeToAnneal) {
        public Search(@Nullable Plan annealed, @Nullable Plan exact, List<Stage> convergence, boolean cutShort) {
            this(annealed, exact, convergence, cutShort, false);
        }
    }

    /** A run for a Confidence is a threshold run too. */
    public Method method() {
        return threshold == null ? Method.MAX_MIN : Method.THRESHOLD;
    }

    /** The first objective's value, if there is a plan and an objective. */
    public @Nullable Double z() {
        return plan == null || plan.z() == null ? null : plan.z().value();
    }

    public @Nullable Double satisfaction() {
        return plan == null ? null : plan.satisfaction();
    }

    /** How its plan fared in trials, if it had any. */
    public @Nullable Chance chance() {
        return plan == null ? null : plan.chance();
    }

    /** The row that holds the result back most. */
    public @Nullable String tightestRow() {
        return advice instanceof Advice.Improve improve
                        && !improve.bottlenecks().isEmpty()
                ? improve.bottlenecks().get(0)
                : null;
    }
}
