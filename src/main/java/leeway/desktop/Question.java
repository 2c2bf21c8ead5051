package leeway.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.QuestionWords;
import leeway.words.RunWords;

/** What the window can ask of a plan, whatever the Settings sheet says. */
enum Question {
    ALTERNATIVES("What else is nearly as good?", 'G'),
    WHY_NOT("Why not the other choice?", 'Y'),
    FRONT("One objective against the other", 'J');

    private static final int USUAL_ALTERNATIVES = 10;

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
        };
    }

    private Settings ask(Settings settings) {
        return switch (this) {
            case ALTERNATIVES -> settings.withAlternatives(USUAL_ALTERNATIVES);
            case WHY_NOT -> settings.withWhyNot(true);
            case FRONT -> settings.withFront(Settings.DEFAULTS.front());
        };
    }

    boolean suits(Model model) {
        return switch (this) {
            case ALTERNATIVES -> true;
            case WHY_NOT -> model.variables().stream().anyMatch(Variable::isBinary);
            case FRONT -> model.objectives().size() > 1;
        };
    }

    /** The answer, a sentence to a line. */
    List<String> answerIn(Results results) {
        Run run = results.runAskedOf().orElse(null);
        if (run == null) {
            return List.of("There is no plan to ask about.");
        }
        QuestionWords words = new QuestionWords(results, run);
        List<String> lines = new ArrayList<>(
                switch (this) {
                    case ALTERNATIVES ->
                        run.followUp().alternatives().stream()
                                .map(words::alternative)
                                .toList();
                    case WHY_NOT ->
                        run.followUp().whyNot().stream().map(words::whyNot).toList();
                    case FRONT ->
                        results.front().points().stream()
                                .map(words::pointOfFront)
                                .toList();
                });
        if (this == ALTERNATIVES && run.followUp().noMoreAlternatives()) {
            lines.add("There are no more.");
        } else if (lines.isEmpty()) {
            lines.add("Nothing was found.");
        }
        if (this == FRONT ? results.front().cutShort() : run.followUp().cutShort()) {
            lines.add("The search was cut short, so more time may give more.");
        }
        lines.add(0, this == FRONT ? label + ":" : "Against the plan of " + RunWords.label(run) + ":");
        return lines;
    }
}
