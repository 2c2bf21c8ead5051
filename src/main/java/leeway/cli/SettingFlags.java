package leeway.cli;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import leeway.model.Settings;
import leeway.result.WorkbookException;
import leeway.words.Words;
import leeway.workbook.read.Setting;
import picocli.CommandLine.Option;

/** The flags that override the Settings sheet. */
final class SettingFlags {
    private final Map<Setting, String> given = new EnumMap<>(Setting.class);

    @Option(names = "--method", paramLabel = "WORD", description = "both, max-min or threshold.")
    void method(String text) {
        given.put(Setting.METHOD, text);
    }

    @Option(names = "--threshold", paramLabel = "LIST", description = "From 0 to 1, such as 0.43,0.6.")
    void threshold(String text) {
        given.put(Setting.THRESHOLDS, text.replace(',', ';'));
    }

    @Option(
            names = "--aggregation",
            paramLabel = "WORD",
            description = "min, product, lukasiewicz, hamacher, mean or torabi-hassini.")
    void aggregation(String text) {
        given.put(Setting.AGGREGATION, text);
    }

    @Option(names = "--gamma", paramLabel = "SHARE", description = "For torabi-hassini: from 0 to 1.")
    void gamma(String text) {
        given.put(Setting.GAMMA, text);
    }

    @Option(names = "--coefficients", paramLabel = "WORD", description = "optimistic, cautious or expected.")
    void coefficients(String text) {
        given.put(Setting.COEFFICIENTS, text);
    }

    @Option(names = "--engine", paramLabel = "WORD", description = "auto, anneal or exact.")
    void engine(String text) {
        given.put(Setting.ENGINE, text);
    }

    @Option(names = "--schedule", paramLabel = "WORD", description = "adaptive or paper.")
    void schedule(String text) {
        given.put(Setting.SCHEDULE, text);
    }

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same answer.")
    void seed(String text) {
        given.put(Setting.SEED, text);
    }

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
    void timeLimit(String text) {
        given.put(Setting.TIME_LIMIT, text);
    }

    @Option(
            names = "--finish-within",
            paramLabel = "SECONDS",
            description = "For the whole workbook, with its scenarios.")
    void finishWithin(String text) {
        given.put(Setting.FINISH_WITHIN, text);
    }

    @Option(names = "--alternatives", paramLabel = "N", description = "List so many of the next best plans.")
    void alternatives(String text) {
        given.put(Setting.ALTERNATIVES, text);
    }

    @Option(names = "--why-not", paramLabel = "WORD", description = "yes tries each binary variable the other way.")
    void whyNot(String text) {
        given.put(Setting.WHY_NOT, text);
    }

    @Option(names = "--front", paramLabel = "N", description = "Plans that trade one objective for another, or 0.")
    void front(String text) {
        given.put(Setting.FRONT, text);
    }

    @Option(
            names = "--confidence",
            paramLabel = "SHARE",
            description = "Also find a plan that holds in this share of trials.")
    void confidence(String text) {
        given.put(Setting.CONFIDENCE, text);
    }

    boolean hasThreshold() {
        return given.containsKey(Setting.THRESHOLDS);
    }

    /** Refuses a bad value at once, before any workbook is opened. */
    UnaryOperator<Settings> overrides() {
        apply(Settings.DEFAULTS);
        return this::apply;
    }

    private Settings apply(Settings fromSheet) {
        Settings settings = fromSheet;
        for (Map.Entry<Setting, String> flag : given.entrySet()) {
            try {
                settings = flag.getKey().set(settings, flag.getValue());
            } catch (IllegalArgumentException bad) {
                String name = flag.getKey() == Setting.THRESHOLDS
                        ? "threshold"
                        : flag.getKey().toString().toLowerCase(Locale.ROOT).replace(' ', '-');
                throw new WorkbookException("--" + name + " is "
                        + Words.quoted(flag.getValue().replace(';', ',')) + ". " + bad.getMessage());
            }
        }
        return settings;
    }

    @Override
    public String toString() {
        return given.toString();
    }
}
