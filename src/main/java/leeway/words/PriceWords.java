package leeway.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Row;
import leeway.numeric.Residual;
import leeway.result.Advice;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Step;
import leeway.result.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Says what a step of a natural size would buy. */
public final class PriceWords {
    /** The page shows satisfaction to a tenth of a point. */
    private static final double LEAST_HELPFUL_SATISFACTION = 0.001;

    private static final int MOST_HELPFUL = 3;

    private PriceWords() {}

    /** A sentence for each of the run's steps, the most helpful first. */
    public static List<String> steps(Results results, Run run) {
        return stepsOf(run).map(step -> sentence(results, run, step)).toList();
    }

    /** The few that are worth a manager's time. */
    public static List<String> helpfulSteps(Results results, Run run) {
        return stepsOf(run)
                .filter(step -> run.threshold() != null || liftsSatisfaction(step) || movesZ(run, step))
                .filter(step -> !splitsACount(results.model(), step))
                .limit(MOST_HELPFUL)
                .map(step -> sentence(results, run, step))
                .toList();
    }

    private static Stream<Step> stepsOf(Run run) {
        return run.advice() instanceof Advice.Improve improve ? improve.steps().stream() : Stream.empty();
    }

    /** A tenth off a target of three people is true advice, but none to act on. */
    private static boolean splitsACount(Model model, Step step) {
        if (step.factor() == null || Math.abs(step.by().value()) >= 1) {
            return false;
        }
        LeftSide left = model.rows().stream()
                .filter(row -> row.name().equals(step.members().get(0)))
                .findFirst()
                .orElseThrow()
                .leftSide();
        return left.formula() == null
                && IntStream.range(0, left.termCount())
                        .allMatch(k -> model.variables().get(left.variable(k)).whole()
                                && left.coefficient(k).centre() == 1);
    }

    private static boolean liftsSatisfaction(Step step) {
        return step.after() - step.before() >= LEAST_HELPFUL_SATISFACTION;
    }

    private static boolean movesZ(Run run, Step step) {
        return run.z() != null
                && step.sequel().z() != null
                && Residual.differ(run.z(), step.sequel().z());
    }

    private static String sentence(Results results, Run run, Step step) {
        Plan plan = Objects.requireNonNull(run.plan());
        Rounded z = LimitWords.z(results, plan);
        List<String> effects = new ArrayList<>();
        if (run.threshold() != null) {
            effects.add(effect(step.before(), step.after(), RunWords.gain(results, run), z));
        } else {
            // A derived goal moves along with the Bound, so Z tells more than the satisfaction does.
            boolean tellsZ = movesZ(run, step)
                    && results.derivedGoals()
                            .contains(Objects.requireNonNull(plan.z()).name());
            if (tellsZ) {
                RowResult now = Objects.requireNonNull(plan.z());
                effects.add(
                        effect(now.value(), Objects.requireNonNull(step.sequel().z()), now.name(), z));
            }
            if (!tellsZ || Math.abs(step.after() - step.before()) >= LEAST_HELPFUL_SATISFACTION) {
                effects.add(effect(
                        step.before(),
                        step.after(),
                        RunWords.satisfactionOf(plan, step.sequel().priority()),
                        null));
            }
        }
        return change(results, step) + " would " + String.join(", and ", effects)
                + (step.sequel().proven() ? "." : ", in the best plan found.");
    }

    private static String change(Results results, Step step) {
        String what = switch (step.relation()) {
            case MINIMISE, MAXIMISE -> "goal for ";
            case AT_MOST -> "limit on ";
            case AT_LEAST, EQUAL -> "target for ";
        };
        String rows = Words.list(BlockWords.grouped(results, step.members()), "and");
        Double factor = step.factor();
        if (factor != null) {
            return (factor > 1
                            ? "Adding " + Words.percent(factor - 1) + " to"
                            : "Taking " + Words.percent(1 - factor) + " off")
                    + " each " + what + rows;
        }
        boolean percent = step.by().percent();
        return (step.by().value() > 0 ? "Raising the " : "Lowering the ") + what + rows
                + " from " + Words.typed(new TypedNumber(step.bound(), percent))
                + " to " + Words.typed(new TypedNumber(Objects.requireNonNull(step.newBound()), percent))
                + (isUncertain(results, step) ? ", with its spread," : "");
    }

    /** {@code z} is null where the result is a satisfaction. */
    private static String effect(double now, double then, String gain, @Nullable Rounded z) {
        Rounded before = z == null ? Rounded.share(now) : z;
        Rounded after = z == null ? Rounded.share(then) : afterwards(z, then);
        String verb = then < now ? "cut " : "lift ";
        if (before.shown() == after.shown()) {
            double difference = Math.abs(then - now);
            return verb + gain + " by "
                    + (before.percent() ? Rounded.percentage(difference) : Rounded.of(difference)).asDifference();
        }
        return verb + gain + " from " + before + " to " + after;
    }

    private static Rounded afterwards(Rounded z, double after) {
        Rounded alone = z.percent() ? Rounded.percentage(after) : Rounded.of(after);
        return alone.decimals() >= z.decimals() ? alone : z.like(after);
    }

    private static boolean isUncertain(Results results, Step step) {
        return results.model().rows().stream()
                .filter(row -> row.name().equals(step.members().get(0)))
                .map(Row::bound)
                .anyMatch(bound -> bound != null && bound.estimate() != null);
    }
}
