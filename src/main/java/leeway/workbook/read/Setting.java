package leeway.workbook.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Outlook;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Style;
import leeway.words.Words;
import leeway.workbook.entry.DecimalMark;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.Quantity;

/** The rows of the Settings sheet, which the command line's flags can override. */
public enum Setting {
    METHOD("Method"),
    THRESHOLDS("Thresholds"),
    AGGREGATION("Aggregation"),
    GAMMA("Gamma"),
    COEFFICIENTS("Coefficients"),
    ENGINE("Engine"),
    SCHEDULE("Schedule"),
    SEED("Seed"),
    TIME_LIMIT("Time limit"),
    FINISH_WITHIN("Finish within"),
    ALTERNATIVES("Alternatives"),
    WHY_NOT("Why not"),
    FRONT("Front"),
    CONFIDENCE("Confidence");

    public static final String SHEET = "Settings";
    public static final String NAME_HEADING = "Setting";
    public static final String VALUE_HEADING = "Value";

    private static final String NONE = "none";
    private static final String YES = "yes";
    private static final String NO = "no";
    private static final Pattern SECONDS = Pattern.compile("(?i) ?(s|secs?|seconds?)$");

    private final String label;

    Setting(String label) {
        this.label = label;
    }

    /** Empty for a setting that is a number. */
    public List<?> choices() {
        return switch (this) {
            case METHOD -> List.of(Method.values());
            case AGGREGATION -> List.of(Aggregation.values());
            case COEFFICIENTS -> List.of(Outlook.values());
            case ENGINE -> List.of(Engine.values());
            case SCHEDULE -> List.of(Schedule.values());
            case WHY_NOT -> List.of(NO, YES);
            case THRESHOLDS, GAMMA, SEED, TIME_LIMIT, FINISH_WITHIN, ALTERNATIVES, FRONT, CONFIDENCE -> List.of();
        };
    }

    /** The value as it would be typed on the sheet. */
    public String in(Settings settings) {
        return switch (this) {
            case METHOD -> settings.method().toString();
            case THRESHOLDS ->
                settings.thresholds().stream().map(Setting::plain).collect(Collectors.joining("; "));
            case AGGREGATION -> settings.aggregation().toString();
            case GAMMA -> plain(settings.gamma());
            case COEFFICIENTS -> settings.outlook().toString();
            case ENGINE -> settings.engine().toString();
            case SCHEDULE -> settings.schedule().toString();
            case SEED -> Long.toString(settings.seed());
            case TIME_LIMIT -> plain(settings.timeLimit());
            case FINISH_WITHIN -> Double.isFinite(settings.finishWithin()) ? plain(settings.finishWithin()) : NONE;
            case ALTERNATIVES -> Integer.toString(settings.alternatives());
            case WHY_NOT -> settings.whyNot() ? YES : NO;
            case FRONT -> Integer.toString(settings.front());
            case CONFIDENCE -> settings.confidence() == null ? NONE : plain(settings.confidence());
        };
    }

    /** The value as a cell. A number too long for Excel to keep exactly stays text. */
    public Entry entryIn(Settings settings) {
        String value = in(settings);
        boolean numeric = value.matches("-?[\\d.]+") && value.length() < 15;
        return numeric ? Entry.number(Double.valueOf(value), Style.GENERAL) : Entry.text(value);
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** Throws {@link IllegalArgumentException}, whose message is the mend, if the text is no value of this setting. */
    public Settings set(Settings settings, String text) {
        return switch (this) {
            case METHOD -> settings.withMethod(choice(text, Method.values()));
            case THRESHOLDS -> settings.withThresholds(thresholds(text));
            case AGGREGATION -> settings.withAggregation(choice(text, Aggregation.values()));
            case GAMMA -> settings.withGamma(share(text));
            case COEFFICIENTS -> settings.withOutlook(choice(text, Outlook.values()));
            case ENGINE -> settings.withEngine(choice(text, Engine.values()));
            case SCHEDULE -> settings.withSchedule(choice(text, Schedule.values()));
            case SEED -> settings.withSeed(seed(text));
            case TIME_LIMIT -> settings.withTimeLimit(seconds(text));
            case FINISH_WITHIN ->
                settings.withFinishWithin(
                        Keywords.tidy(text).equalsIgnoreCase(NONE) ? Double.POSITIVE_INFINITY : seconds(text));
            case ALTERNATIVES -> settings.withAlternatives(count(text));
            case WHY_NOT ->
                settings.withWhyNot(choice(text, new String[] {NO, YES}).equals(YES));
            case FRONT -> settings.withFront(count(text));
            case CONFIDENCE -> settings.withConfidence(Keywords.tidy(text).equalsIgnoreCase(NONE) ? null : share(text));
        };
    }

    private static <T> T choice(String text, T[] choices) {
        return Keywords.parse(text, List.of(choices))
                .orElseThrow(() -> new IllegalArgumentException("Enter " + Words.list(List.of(choices), "or") + "."));
    }

    /** A threshold has no thousands, so a mark in one is decimal. A comma also separates, where it can be nothing else. */
    static List<Double> thresholds(String text) {
        String separator = text.contains(".") || text.contains("%,") ? "[;,]" : ";|, ";
        return Arrays.stream(Keywords.tidy(text).split(separator, -1))
                .filter(part -> !part.isBlank())
                .map(part -> DecimalMark.POINT
                        .parse(part.replace(',', '.'))
                        .filter(unused -> !DecimalMark.isDash(part))
                        .map(Quantity::value)
                        .orElse(Double.NaN))
                .toList();
    }

    /** NaN unless the text is one number. */
    private static double share(String text) {
        List<Double> numbers = thresholds(text);
        return numbers.size() == 1 ? numbers.get(0) : Double.NaN;
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(DecimalMark.plain(text));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("Enter a whole number, such as 1.", e);
        }
    }

    /** Negative unless the text is a count. A count has no decimals, so a mark before three digits is for thousands. */
    private static int count(String typed) {
        String text = Keywords.tidy(typed);
        if (text.equalsIgnoreCase(NONE)) {
            return 0;
        }
        return text.matches("\\d{1,9}|[1-9][ ,]\\d{3}") ? Integer.parseInt(text.replaceAll("\\D", "")) : -1;
    }

    /** NaN unless the text has one meaning. */
    private static double seconds(String typed) {
        String text = SECONDS.matcher(Keywords.tidy(typed)).replaceFirst("");
        List<Quantity> meanings = Arrays.stream(DecimalMark.values())
                .flatMap(mark -> mark.parse(text).stream())
                .distinct()
                .toList();
        if (text.matches("\\d+\\.\\d+")) {
            return Double.parseDouble(text);
        }
        return meanings.size() == 1 ? meanings.get(0).value() : Double.NaN;
    }

    @Override
    public String toString() {
        return label;
    }
}
