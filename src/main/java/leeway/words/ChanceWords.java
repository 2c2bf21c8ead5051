package leeway.words;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.numeric.Residual;
import leeway.result.Chance;
import leeway.result.Results;
import leeway.result.Run;

/** Says how a plan fared in its trials, in no more digits than those support. */
public final class ChanceWords {
    public static final String ASSUMPTIONS =
            "In a trial, each uncertain number is drawn from its triangle or trapezoid, independently unless it is marked together. "
                    + "A plan holds if no limit goes beyond its Deviation. \"Met to\" is not a probability: it tells how much of a Deviation is left.";

    private static final int MOST_INPUTS_NAMED = 3;

    /** Z is given to about this share of its likely range. */
    private static final double GRAIN_OF_Z = 0.02;

    private ChanceWords() {}

    /** As in "It holds in 84 of 100 trials; Premium fails most." */
    public static String sentence(Chance chance) {
        return "It holds in " + outOf(chance.holds(), chance) + whatFails(chance) + ".";
    }

    /** The verdict of a run, and the sentence about its trials if it had any. */
    public static String verdictWithChance(Results results, Run run) {
        String verdict = RunWords.verdict(results, run);
        Chance chance = run.chance();
        return chance == null ? verdict : verdict + " " + sentence(chance);
    }

    /** Whole percentages, but with the digits that tell a share from 0% and 100%. Near those, it is known more exactly. */
    public static Rounded share(double share) {
        return new Rounded(share, 0, true).showing(share).showing(1 - share);
    }

    static String outOf(double share, Chance chance) {
        if (share == 0 || share == 1) {
            return (share == 0 ? "none of the " : "all ") + Words.count(chance.trials(), "trial");
        }
        Rounded rounded = share(share);
        double outOf = 100 * Math.pow(10, rounded.decimals());
        return Words.exact(Math.rint(rounded.shown() * outOf)) + " of " + Words.exact(outOf) + " trials";
    }

    static String whatFails(Chance chance) {
        List<Chance.OfRow> failing =
                leastSure(chance).stream().filter(row -> row.holds() < 1).toList();
        if (failing.isEmpty()) {
            return chance.errors() > 0 ? "; a formula gives an error in the rest" : "";
        }
        return failing.size() == 1 && chance.errors() == 0
                ? "; only " + failing.get(0).name() + " fails"
                : "; " + failing.get(0).name() + " fails most";
    }

    /** The constraints that are not fully met in every trial, those that hold least first. */
    public static List<Chance.OfRow> leastSure(Chance chance) {
        return chance.rows().stream()
                .filter(row -> row.fullyMet() < 1)
                .sorted(Comparator.comparingDouble(Chance.OfRow::holds).thenComparingDouble(Chance.OfRow::fullyMet))
                .toList();
    }

    /** A value of Z that comes from trials. */
    public static Rounded z(Results results, Chance.Spread spread, double value) {
        double range = spread.z95() > spread.z5() ? spread.z95() - spread.z5() : spread.width();
        if (!Residual.differ(value, value + range)) {
            return LimitWords.z(results, value);
        }
        int decimals = -(int) Math.floor(Math.log10(GRAIN_OF_Z * range));
        double rounded = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        boolean percent = LimitWords.z(results, value).percent();
        return new Rounded(
                rounded, Math.max(0, Math.min(Rounded.MOST_IN_A_FORMAT, percent ? decimals - 2 : decimals)), percent);
    }

    /** Z's likely range and the inputs that matter most, as far as there are any. */
    public static String findings(Results results, Chance chance) {
        return Stream.of(rangeOfZ(results, chance), influences(chance))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private static Optional<String> rangeOfZ(Results results, Chance chance) {
        Chance.Spread spread = chance.z();
        if (spread == null || spread.shares().isEmpty()) {
            return Optional.empty();
        }
        String name = results.model()
                .rows()
                .get(results.model().firstObjective().orElseThrow())
                .name();
        return Optional.of("In 9 of 10 trials, " + name + " lies between " + z(results, spread, spread.z5()) + " and "
                + z(results, spread, spread.z95()) + ". The middle value is " + z(results, spread, spread.z50()) + ".");
    }

    private static Optional<String> influences(Chance chance) {
        List<String> names = chance.influences().stream()
                .limit(MOST_INPUTS_NAMED)
                .map(Chance.Influence::name)
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((names.size() == 1 ? "The input that matters most is " : "The inputs that matter most are ")
                + Words.list(names, "and") + ".");
    }
}
