package leeway;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import leeway.model.Settings;
import org.jspecify.annotations.Nullable;

/** How to treat a workbook. Start from {@link #DEFAULTS}; each {@code with} method returns a changed copy. */
public final class Options {
    public static final Options DEFAULTS = new Options(new Choices());

    /** Never changed once an {@code Options} holds it. */
    static final class Choices {
        @Nullable
        Path output;

        boolean replacesAnything;

        @Nullable
        String sheet;

        @Nullable
        String password;

        UnaryOperator<Settings> settings = UnaryOperator.identity();
        boolean writesPlan;

        @Nullable
        Double writtenThreshold;

        Consumer<String> progress = step -> {};
    }

    private final Choices choices;

    private Options(Choices choices) {
        this.choices = choices;
    }

    Choices choices() {
        return choices;
    }

    private Options with(Consumer<Choices> change) {
        Choices copy = new Choices();
        copy.output = choices.output;
        copy.replacesAnything = choices.replacesAnything;
        copy.sheet = choices.sheet;
        copy.password = choices.password;
        copy.settings = choices.settings;
        copy.writesPlan = choices.writesPlan;
        copy.writtenThreshold = choices.writtenThreshold;
        copy.progress = choices.progress;
        change.accept(copy);
        return new Options(copy);
    }

    /** Saves under this name, in place of any file there. The workbook's own name solves it in place. */
    public Options withOutput(Path output) {
        return withOutput(output, true);
    }

    private Options withOutput(Path output, boolean replacesAnything) {
        return with(copy -> {
            copy.output = output;
            copy.replacesAnything = replacesAnything;
        });
    }

    /** Saves under this name or, if that would replace a file that Leeway did not write, under a numbered one. */
    public Options withSuggestedOutput(Path output) {
        return withOutput(output, false);
    }

    /** Reads the model from this sheet. */
    public Options withSheet(String sheet) {
        return with(copy -> copy.sheet = sheet);
    }

    /** Opens an encrypted workbook, and encrypts the solved one. */
    public Options withPassword(String password) {
        return with(copy -> copy.password = password);
    }

    /** Changes the settings that the workbook gives. */
    public Options withSettings(UnaryOperator<Settings> change) {
        return with(copy -> copy.settings = change);
    }

    /** Puts a run's plan into the variables' own cells: the run of this threshold or, for null, the max-min run. */
    public Options withPlanWritten(@Nullable Double threshold) {
        return with(copy -> {
            copy.writesPlan = true;
            copy.writtenThreshold = threshold;
        });
    }

    /** Tells {@code listener}, on another thread, what is being worked on. */
    public Options withProgress(Consumer<String> listener) {
        return with(copy -> copy.progress = listener);
    }
}
