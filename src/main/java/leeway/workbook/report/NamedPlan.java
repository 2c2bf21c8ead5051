package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.words.Rounded;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** A column or a row of a table that sets plans side by side. A run that found no plan has null. */
record NamedPlan(String label, @Nullable Plan plan, Entry status) {
    static NamedPlan of(Run run) {
        return new NamedPlan(RunWords.label(run), run.plan(), Report.status(run));
    }

    static NamedPlan of(OwnPlan own) {
        Entry status = own.broken().isEmpty()
                ? Entry.text("within limits")
                : Entry.text("breaks limits").as(Look.ALERT);
        return new NamedPlan(Landmarks.OWN_PLAN, own.plan(), status.right());
    }

    /** Every run, and then the analyst's own plan if there is one. */
    static List<NamedPlan> all(Results results, @Nullable OwnPlan own) {
        List<NamedPlan> plans =
                new ArrayList<>(results.runs().stream().map(NamedPlan::of).toList());
        if (own != null) {
            plans.add(of(own));
        }
        return plans;
    }

    static List<String> labels(List<NamedPlan> plans) {
        return plans.stream().map(NamedPlan::label).toList();
    }

    boolean uses(int variable) {
        return plan != null && plan.values().get(variable) != 0;
    }

    /** Zeros are faint, so that what is used stands out. */
    Entry value(int variable) {
        if (plan == null) {
            return Entry.blank();
        }
        double value = plan.values().get(variable);
        return Entry.rounded(Rounded.of(value)).as(value == 0 ? Look.QUIET : Look.BODY);
    }
}
