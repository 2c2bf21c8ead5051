package leeway.workbook.report.table;

import java.util.regex.Pattern;

/**
 * The words by which the next solve finds its way about an earlier one's sheets. Solved workbooks keep them for good, so
 * if one is reworded, the reader of links must still know the old form.
 */
public final class Landmarks {
    public static final String OWN_PLAN = "Your plan";

    /** What {@link leeway.words.RunWords#label} gives, or the analyst's own plan. */
    public static final Pattern RUN =
            Pattern.compile("Max-min|" + OWN_PLAN + "|Threshold \\d[\\d.]*(?:E-\\d+)?|Confidence [\\d.]+%");

    public static final String LIMIT = "Goal or limit";
    public static final String MET_TO = "Met to";
    public static final String HOLDS = "Holds in";
    public static final String SETTINGS = "To reproduce these results";
    public static final String WARNINGS = "Warnings";
    public static final String MAX_MIN_PLAN = "max-min plan";
    public static final String DIFFERENCE = "difference";

    private Landmarks() {}
}
