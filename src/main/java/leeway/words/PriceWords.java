package leeway.words;

import java.util.List;
import java.util.function.DoubleFunction;
import leeway.model.Relation;
import leeway.result.Advice;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Step;

/** Says what a step of a natural size would buy. */
public final class PriceWords {
    private PriceWords() {}

    /** A sentence for each of the run's steps. */
    public static List<String> steps(Results results, Run run) {
        if (!(run.advice() instanceof Advice.Improve improve)) {
            return List.of();
        }
        DoubleFunction<String> shown = run.threshold() == null ? Words::percent : Words::number;
        return improve.steps().stream()
                .map(step -> change(step) + (step.after() < step.before() ? " would cut " : " would lift ")
                        + RunWords.gain(results, run) + " from " + shown.apply(step.before()) + " to "
                        + shown.apply(step.after()) + ".")
                .toList();
    }

    private static String change(Step step) {
        boolean up = step.by().value() > 0;
        double size = Math.abs(step.by().value());
        if (step.by().percent()) {
            return (up ? "Raising " : "Lowering ") + step.row() + " by " + Words.exact(100 * size)
                    + (size == 0.01 ? " percentage point" : " percentage points");
        } else if (step.relation() == Relation.EQUAL) {
            return (up ? "Raising " : "Lowering ") + step.row() + " by " + Words.exact(size);
        } else if (up) {
            return "Allowing " + Words.exact(size) + " more " + step.row();
        }
        boolean plural = step.row().matches(".*[^s]s");
        return "Accepting " + Words.exact(size) + (plural ? " fewer " : " less ") + step.row();
    }
}
