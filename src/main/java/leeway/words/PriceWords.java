package leeway.words;

import java.util.Comparator;
import java.util.List;
import leeway.result.Advice;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Step;
import leeway.result.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Says what a step of a natural size would buy. */
public final class PriceWords {
    /** The page shows satisfaction to a tenth of a point. */
    private static final double LEAST_HELPFUL_SATISFACTION = 0.001;

    private PriceWords() {}

    /** A sentence for each of the run's steps, the most helpful first. */
    public static List<String> steps(Results results, Run run) {
        return steps(results, run, 0);
    }

    /** Only those that are worth a manager's time. */
    public static List<String> helpfulSteps(Results results, Run run) {
        return steps(results, run, run.threshold() == null ? LEAST_HELPFUL_SATISFACTION : 0);
    }

    private static List<String> steps(Results results, Run run, double leastGain) {
        Plan plan = run.plan();
        if (plan == null || !(run.advice() instanceof Advice.Improve improve)) {
            return List.of();
        }
        Rounded z = run.threshold() == null ? null : LimitWords.z(results, plan);
        return improve.steps().stream()
                .filter(step -> Math.abs(step.after() - step.before()) >= leastGain)
                .sorted(Comparator.comparingDouble(step -> -Math.abs(step.after() - step.before())))
                .map(step -> change(results, step) + " would " + effect(step, RunWords.gain(results, run), z) + ".")
                .toList();
    }

    private static String change(Results results, Step step) {
        String what = switch (step.relation()) {
            case MINIMISE, MAXIMISE -> "the goal for ";
            case AT_MOST -> "the limit on ";
            case AT_LEAST, EQUAL -> "the target for ";
        };
        boolean percent = step.by().percent();
        return (step.by().value() > 0 ? "Raising " : "Lowering ") + what
                + Words.list(BlockWords.grouped(results, step.members()), "and")
                + " from " + Words.typed(new TypedNumber(step.bound(), percent))
                + " to " + Words.typed(new TypedNumber(step.bound() + step.by().value(), percent));
    }

    /** {@code z} is null where the result is a satisfaction. */
    private static String effect(Step step, String gain, @Nullable Rounded z) {
        Rounded before = z == null ? Rounded.share(step.before()) : z;
        Rounded after = z == null ? Rounded.share(step.after()) : afterwards(z, step.after());
        String verb = step.after() < step.before() ? "cut " : "lift ";
        if (before.shown() == after.shown()) {
            double difference = Math.abs(step.after() - step.before());
            return verb + gain + " by "
                    + (before.percent() ? Rounded.percentage(difference) : Rounded.of(difference)).asDifference();
        }
        return verb + gain + " from " + before + " to " + after;
    }

    private static Rounded afterwards(Rounded z, double after) {
        Rounded alone = z.percent() ? Rounded.percentage(after) : Rounded.of(after);
        return alone.decimals() >= z.decimals() ? alone : z.like(after);
    }
}
