package leeway.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import leeway.anneal.Annealer;
import leeway.graph.Origin;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.reduce.Form;
import leeway.reduce.ObstacleWords;
import leeway.words.Words;

/** Tells the analyst what the {@link Policy} would do. */
public final class PhaseWords {
    private static final int MOST_CELLS_NAMED = 5;

    private PhaseWords() {}

    /** One search, in a sentence for each thing that happens. */
    public static List<String> of(Form form, Settings settings, Policy.Purpose purpose) {
        List<String> lines = new ArrayList<>();
        if (!form.isProvable()) {
            lines.add("It cannot be proven, because " + form.obstacle() + ".");
        } else if (form.hasFormulas() && Policy.mayProve(form, settings)) {
            lines.add("The formulas are rewritten as linear rows" + within(Policy.forRewriting(settings, purpose)));
        }
        String opening = "";
        for (Policy.Phase phase : Policy.phases(form, settings, purpose)) {
            String work = work(phase.work());
            String sentence = switch (phase.timing()) {
                case IN_TURN -> opening + work;
                case BESIDE ->
                    "meanwhile, on a second core, " + work
                            + (form.anyPlanWillDo() ? ", since any plan will do" : ", to show how near it comes");
                case BESIDE_UNTIL_PROVEN -> "for as long as there is no proof, " + work + " on the second core";
                case IN_PLACE_OF_PROOF ->
                    "if the exact engine is behind and far from a proof after "
                            + Words.percent(Policy.EXACT_ENGINES_TURN) + " of the time, " + work + " in its place too";
            };
            lines.add(Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1) + within(phase.share()));
            opening = "if that settles nothing, ";
        }
        return lines;
    }

    private static String work(Policy.Work work) {
        return switch (work) {
            case CHECK_EACH_ROW -> "Leeway looks for a row that can never hold";
            case CHECK_LINEAR_ROWS -> "the exact engine checks that the linear rows can hold together";
            case PROVE -> "the exact engine finds the best plan and proves it";
            case ANNEAL -> "annealing searches";
            case ANNEAL_LIGHTLY, ANNEAL_BRIEFLY, ANNEAL_FOR_ANY_PLAN -> "annealing searches briefly";
            case ANNEAL_AS_PUBLISHED -> "annealing searches by the paper's schedule";
        };
    }

    private static String within(double share) {
        return share == 1 ? "." : ". That gets up to " + Words.percent(share) + " of the time.";
    }

    /** Names the formulas that annealing must hand to the slow evaluator for every plan. */
    public static List<String> ofSlowFormulas(Model model) {
        Map<String, Set<String>> cellsByCause = new LinkedHashMap<>();
        for (Origin origin : Annealer.slowSteps(model)) {
            cellsByCause
                    .computeIfAbsent(ObstacleWords.function(origin), unused -> new LinkedHashSet<>())
                    .add(origin.cell());
        }
        List<String> lines = new ArrayList<>();
        cellsByCause.forEach((cause, cells) -> lines.add("Annealing tries fewer plans, because it must work out "
                + cause + " slowly in " + Words.list(List.copyOf(cells), "and", MOST_CELLS_NAMED) + "."));
        return lines;
    }

    public static List<String> ofTime(Settings settings) {
        List<String> lines = new ArrayList<>();
        lines.add("Each run has up to " + Words.seconds(settings.timeLimit())
                + ": for its search, then its ties, and then " + Words.percent(Policy.ADVICE)
                + " of what is left for advice.");
        lines.add("Derived goals and the trade-off may each take as long again.");
        if (Double.isFinite(settings.finishWithin())) {
            lines.add("The whole workbook has " + Words.seconds(settings.finishWithin())
                    + ": first for some plan of every run, then for better plans and proofs, and then for advice.");
        }
        return lines;
    }
}
