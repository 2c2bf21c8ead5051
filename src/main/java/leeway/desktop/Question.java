package leeway.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.FollowUp;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.ChanceWords;
import leeway.words.QuestionWords;
import leeway.words.RunWords;

/** What the window can ask of a plan, whatever the Settings sheet says. */
enum Question {
    ALTERNATIVES("What else is nearly as good?", 'G'),
    WHY_NOT("Why not?", 'Y'),
    FRONT("One objective against the other", 'J'),
    CONFIDENCE("A plan that is likely to hold", 'D');

    private static final int USUAL_ALTERNATIVES = 10;
    private static final double USUAL_CONFIDENCE = 0.9;

    private final String label;
    private final char mnemonic;

    Question(String label, char mnemonic) {
        this.label = label;
        this.mnemonic = mnemonic;
    }

    String label() {
        return label;
    }

    char mnemonic() {
        return mnemonic;
    }

    static Settings askAll(Set<Question> questions, Settings settings) {
        Settings asking = settings;
        for (Question question : questions) {
            asking = question.isAskedBy(asking) ? asking : question.ask(asking);
        }
        return asking;
    }

    boolean isAskedBy(Settings settings) {
        return switch (this) {
            case ALTERNATIVES -> settings.alternatives() > 0;
            case WHY_NOT -> settings.whyNot();
            case FRONT -> settings.front() > 0;
            case CONFIDENCE -> settings.confidence() != null;
        };
    }

    private Settings ask(Settings settings) {
        return switch (this) {
            case ALTERNATIVES -> settings.withAlternatives(USUAL_ALTERNATIVES);
            case WHY_NOT -> settings.withWhyNot(true);
            case FRONT -> settings.withFront(Settings.DEFAULTS.front());
            case CONFIDENCE -> settings.withConfidence(USUAL_CONFIDENCE);
        };
    }

    boolean suits(Results results) {
        Model model = results.model();
        return switch (this) {
            case ALTERNATIVES -> true;
            case WHY_NOT -> model.variables().stream().anyMatch(Variable::isBinary);
            case FRONT -> model.objectives().size() > 1;
            case CONFIDENCE -> results.runs().stream().anyMatch(run -> run.chance() != null);
        };
    }

    /** The answer, a sentence to a line. */
    List<String> answerIn(Results results) {
        Run run = results.runAskedOf().orElse(null);
        if (run == null) {
            return List.of("There is no plan to ask about.");
        }
        QuestionWords words = new QuestionWords(results, run);
        FollowUp answers = run.followUp();
        String against = "Against the plan of " + RunWords.label(run) + ":";
        return switch (this) {
            case ALTERNATIVES -> {
                Stream<String> ending = answers.noMoreAlternatives() ? Stream.of("There are no more.") : Stream.empty();
                yield lines(
                        against,
                        Stream.concat(answers.alternatives().stream().map(words::alternative), ending),
                        answers.cutShort());
            }
            case WHY_NOT -> lines(against, answers.whyNot().stream().map(words::whyNot), answers.cutShort());
            case FRONT ->
                lines(
                        label + ":",
                        results.front().points().stream().map(words::pointOfFront),
                        results.front().cutShort());
            case CONFIDENCE -> {
                Run last = results.runs().get(results.runs().size() - 1);
                yield List.of(
                        RunWords.label(last) + ": " + ChanceWords.verdictWithChance(results, last),
                        "To see this run, choose it under Runs.");
            }
        };
    }

    private static List<String> lines(String heading, Stream<String> found, boolean cutShort) {
        List<String> lines = new ArrayList<>(List.of(heading));
        found.forEach(lines::add);
        if (lines.size() == 1) {
            lines.add("Nothing was found.");
        }
        if (cutShort) {
            lines.add("The search was cut short, so more time may give more.");
        }
        return lines;
    }
}
