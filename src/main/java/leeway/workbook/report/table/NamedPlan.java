package leeway.workbook.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import leeway.result.Chance;
import leeway.result.OtherPlan;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Run;
import leeway.result.Shown;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.words.Rounded;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** A column or a row of a table that sets plans side by side. A run that found no plan has null. */
public record NamedPlan(String label, @Nullable Plan plan, Entry status) {
    public static NamedPlan of(Run run) {
        return new NamedPlan(RunWords.label(run), run.plan(), Tables.status(run));
    }

    /** Each with a word and its number, from 1. */
    public static List<NamedPlan> numbered(String word, List<OtherPlan> plans) {
        return IntStream.range(0, plans.size())
                .mapToObj(k -> new NamedPlan(
                        word + " " + (k + 1),
                        plans.get(k).plan(),
                        Entry.text(plans.get(k).status().toString()).right()))
                .toList();
    }

    public static NamedPlan of(OwnPlan own) {
        Entry status = own.broken().isEmpty()
                ? Entry.text("within limits")
                : Entry.text("breaks limits").as(Look.ALERT);
        return new NamedPlan(Landmarks.OWN_PLAN, own.plan(), status.right());
    }

    /** Every run, and then the analyst's own plan if there is one. */
    public static List<NamedPlan> all(List<Run> runs, @Nullable OwnPlan own) {
        List<NamedPlan> plans = new ArrayList<>(runs.stream().map(NamedPlan::of).toList());
        if (own != null) {
            plans.add(of(own));
        }
        return plans;
    }

    public static List<String> labels(List<NamedPlan> plans) {
        return plans.stream().map(NamedPlan::label).toList();
    }

    public @Nullable Chance chance() {
        return plan == null ? null : plan.chance();
    }

    /** The share of trials in which it holds; blank if it had none. */
    public Entry holds() {
        Chance chance = chance();
        return chance == null ? Entry.blank() : Tables.chance(chance.holds());
    }

    public boolean uses(int variable) {
        return plan != null && plan.values().get(variable) != 0;
    }

    /** Zeros are faint, so that what is used stands out. */
    public Entry value(int variable) {
        if (plan == null) {
            return Entry.blank();
        }
        double value = plan.values().get(variable);
        return Entry.rounded(Rounded.of(value)).as(value == 0 ? Look.QUIET : Look.BODY);
    }

    /** One of the cells that the analyst asked to have shown. */
    public Entry shown(int position) {
        if (plan == null || plan.shown().isEmpty()) {
            return Entry.blank();
        }
        Shown shown = plan.shown().get(position);
        Rounded number = Rounded.of(shown);
        return number == null ? Entry.text(shown.text()).right() : Entry.rounded(number);
    }
}
