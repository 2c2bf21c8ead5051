package leeway.workbook.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import leeway.model.Method;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.workbook.entry.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * Which run's plan goes into the variables' own cells of the solved copy.
 *
 * @param threshold null unless the choice is a threshold
 */
public record WritePlan(Choice choice, @Nullable Double threshold) {
    public static final String LABEL = "Write plan";
    public static final WritePlan NO = new WritePlan(Choice.NO, null);
    public static final WritePlan YES = new WritePlan(Choice.YES, null);
    public static final WritePlan CONFIDENCE = new WritePlan(Choice.CONFIDENCE, null);
    public static final List<WritePlan> WORDS = List.of(NO, YES, ofRun(null), CONFIDENCE);

    /** {@code YES} is the first run that has a plan. */
    public enum Choice {
        NO,
        YES,
        ONE_RUN,
        CONFIDENCE
    }

    /** The run of this threshold or, for null, the max-min run. */
    public static WritePlan ofRun(@Nullable Double threshold) {
        return new WritePlan(Choice.ONE_RUN, threshold);
    }

    public static WritePlan of(Run run) {
        return run.safety() == null ? ofRun(run.threshold()) : CONFIDENCE;
    }

    /** Whether questions are to be asked of the run of this threshold. For a Confidence, that is the run which it builds on. */
    public boolean isAskedOf(@Nullable Double thresholdOfRun, Settings settings) {
        WritePlan asked =
                choice == Choice.CONFIDENCE ? ofRun(settings.thresholds().get(0)) : this;
        return asked.equals(ofRun(thresholdOfRun));
    }

    /** Throws {@link IllegalArgumentException}, whose message is the mend, if the text is no such choice. */
    public static WritePlan parse(String text) {
        Optional<WritePlan> word = Keywords.parse(text, WORDS);
        if (word.isPresent()) {
            return word.get();
        }
        // The run may be typed as the results name it.
        List<Double> numbers = Setting.thresholds(text.replaceFirst("(?i)^\\s*threshold", ""));
        if (numbers.size() != 1 || !(numbers.get(0) >= 0 && numbers.get(0) <= 1)) {
            throw new IllegalArgumentException("Enter yes, no, max-min, confidence, or one threshold such as 0.5.");
        }
        return ofRun(numbers.get(0));
    }

    /** The run that is chosen, whether it has a plan or not. */
    public Optional<Run> among(List<Run> runs) {
        return switch (choice) {
            case NO -> Optional.empty();
            case YES -> runs.stream().filter(run -> run.plan() != null).findFirst();
            case ONE_RUN, CONFIDENCE ->
                runs.stream().filter(run -> of(run).equals(this)).findFirst();
        };
    }

    /** As it is typed. */
    @Override
    public String toString() {
        if (choice != Choice.ONE_RUN) {
            return choice.name().toLowerCase(Locale.ROOT);
        }
        return threshold == null ? Method.MAX_MIN.toString() : Setting.plain(threshold);
    }
}
