package leeway.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to solve a model. Start from {@link #DEFAULTS}; each {@code with} method returns a changed copy. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings();

    /** Held in a final field and never changed after that, so that settings can be shared between threads. */
    private record Runs(
            Method method, List<Double> thresholds, Aggregation aggregation, double gamma, Outlook outlook) {}

    private record Search(Engine engine, Schedule schedule, long seed, double timeLimit, double finishWithin) {}

    private record Questions(
            int alternatives,
            boolean whyNot,
            int front,
            @Nullable Double confidence) {}

    private static final int MOST_PLANS_ASKED_FOR = 1000;

    private final Runs runs;
    private final Search search;
    private final Questions questions;

    private Settings() {
        this(
                new Runs(Method.BOTH, List.of(0.5), Aggregation.MIN, Aggregation.USUAL_GAMMA, Outlook.OPTIMISTIC),
                new Search(Engine.AUTO, Schedule.ADAPTIVE, 1, 60, Double.POSITIVE_INFINITY),
                new Questions(0, false, 11, null));
    }

    private Settings(Runs runs, Search search, Questions questions) {
        this.questions = questions;
        this.runs = runs;
        this.search = search;
    }

    public Method method() {
        return runs.method();
    }

    public List<Double> thresholds() {
        return runs.thresholds();
    }

    public Aggregation aggregation() {
        return runs.aggregation();
    }

    /** The share that the lowest membership has in {@link Aggregation#TORABI_HASSINI}. */
    public double gamma() {
        return runs.gamma();
    }

    public Outlook outlook() {
        return runs.outlook();
    }

    public Engine engine() {
        return search.engine();
    }

    public Schedule schedule() {
        return search.schedule();
    }

    public long seed() {
        return search.seed();
    }

    /** Seconds for each run. */
    public double timeLimit() {
        return search.timeLimit();
    }

    /** Seconds for the whole workbook, from reading to saving, with its scenarios. It is infinite unless it is set. */
    public double finishWithin() {
        return search.finishWithin();
    }

    /** How many of the next best plans are wanted. */
    public int alternatives() {
        return questions.alternatives();
    }

    /** Whether each binary variable is to be tried with its other value. */
    public boolean whyNot() {
        return questions.whyNot();
    }

    /** How many plans are wanted on the front of the first two objectives. */
    public int front() {
        return questions.front();
    }

    /** The share of trials in which the plan of one more run must hold; null for no such run. */
    public @Nullable Double confidence() {
        return questions.confidence();
    }

    public Settings withMethod(Method method) {
        return new Settings(new Runs(method, thresholds(), aggregation(), gamma(), outlook()), search, questions);
    }

    public Settings withThresholds(List<Double> thresholds) {
        if (thresholds.isEmpty() || !thresholds.stream().allMatch(level -> level >= 0 && level <= 1)) {
            throw new IllegalArgumentException("Give one or more thresholds from 0 to 1, such as 0.5.");
        }
        return new Settings(
                new Runs(method(), thresholds.stream().distinct().toList(), aggregation(), gamma(), outlook()),
                search,
                questions);
    }

    public Settings withAggregation(Aggregation aggregation) {
        return new Settings(new Runs(method(), thresholds(), aggregation, gamma(), outlook()), search, questions);
    }

    public Settings withGamma(double gamma) {
        if (!(gamma >= 0 && gamma <= 1)) {
            throw new IllegalArgumentException("Enter a number from 0 to 1, such as 0.5.");
        }
        return new Settings(new Runs(method(), thresholds(), aggregation(), gamma, outlook()), search, questions);
    }

    public Settings withOutlook(Outlook outlook) {
        return new Settings(new Runs(method(), thresholds(), aggregation(), gamma(), outlook), search, questions);
    }

    public Settings withEngine(Engine engine) {
        return new Settings(runs, new Search(engine, schedule(), seed(), timeLimit(), finishWithin()), questions);
    }

    public Settings withSchedule(Schedule schedule) {
        return new Settings(runs, new Search(engine(), schedule, seed(), timeLimit(), finishWithin()), questions);
    }

    public Settings withSeed(long seed) {
        return new Settings(runs, new Search(engine(), schedule(), seed, timeLimit(), finishWithin()), questions);
    }

    public Settings withTimeLimit(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("Give the time limit as a number of seconds above 0, such as 60.");
        }
        return new Settings(runs, new Search(engine(), schedule(), seed(), seconds, finishWithin()), questions);
    }

    /** Infinity takes the setting away again. */
    public Settings withFinishWithin(double seconds) {
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("Give a number of seconds above 0, such as 60, or none.");
        }
        return new Settings(runs, new Search(engine(), schedule(), seed(), timeLimit(), seconds), questions);
    }

    public Settings withAlternatives(int count) {
        if (count < 0 || count > MOST_PLANS_ASKED_FOR) {
            throw new IllegalArgumentException("Enter a whole number from 0 to 1,000, such as 5.");
        }
        return new Settings(runs, search, new Questions(count, whyNot(), front(), confidence()));
    }

    public Settings withWhyNot(boolean asked) {
        return new Settings(runs, search, new Questions(alternatives(), asked, front(), confidence()));
    }

    /** A front has two ends, so it cannot have just one point. */
    public Settings withFront(int points) {
        if (points < 0 || points == 1 || points > MOST_PLANS_ASKED_FOR) {
            throw new IllegalArgumentException("Enter a whole number from 2 to 1,000, such as 11, or 0 for none.");
        }
        return new Settings(runs, search, new Questions(alternatives(), whyNot(), points, confidence()));
    }

    /** Null takes the setting away again. */
    public Settings withConfidence(@Nullable Double share) {
        if (share != null && !(share > 0 && share <= 1)) {
            throw new IllegalArgumentException("Enter a share above 0 and up to 1, such as 0.9 or 90%, or none.");
        }
        return new Settings(runs, search, new Questions(alternatives(), whyNot(), front(), share));
    }
}
