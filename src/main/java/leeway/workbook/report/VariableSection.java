package leeway.workbook.report;

import java.util.List;
import java.util.stream.IntStream;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Plan;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.VariablePrice;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.RunWords;

/** What each variable is worth to one run, as in Solver's sensitivity report. */
final class VariableSection {
    private VariableSection() {}

    static void add(Page page, Results results, Run run) {
        Plan plan = run.plan();
        if (plan == null
                || !(run.advice() instanceof Advice.Improve improve)
                || improve.variablePrices().isEmpty()) {
            return;
        }
        boolean ofZ = run.threshold() != null;
        // Of thousands, those in use and those held at a limit of their own are the ones that get read.
        boolean all = plan.values().size() <= 1000;
        List<Integer> shown = IntStream.range(0, plan.values().size())
                .filter(j -> (all || plan.values().get(j) != 0)
                        && (ofZ || improve.variablePrices().get(j).reducedCost() != 0))
                .boxed()
                .toList();
        if (shown.isEmpty()) {
            return;
        }
        page.section(RunWords.label(run) + ": what each variable is worth");
        page.paragraph(
                "The reduced cost is the change in " + RunWords.gain(results, run)
                        + " for one more unit, so it is the price of a Minimum or Maximum that binds."
                        + (ofZ
                                ? " The plan stays best while one coefficient of the objective keeps within its range."
                                : "")
                        + (all ? "" : " Variables at 0 are left out."),
                Look.NOTE);
        page.header(
                1,
                List.of("Variable", "Value", "Held by", "Reduced cost", "Coefficient from", "Coefficient to")
                        .subList(0, ofZ ? 6 : 4));
        for (int j : shown) {
            VariablePrice price = improve.variablePrices().get(j);
            Variable variable = results.model().variables().get(j);
            double value = plan.values().get(j);
            String nearerLimit =
                    value - variable.minimum() <= variable.maximum() - value ? "its Minimum" : "its Maximum";
            String limit = price.reducedCost() == 0 ? "" : nearerLimit;
            Price.Range range = price.costRange();
            page.add(
                    Entry.text(price.variable()),
                    Entry.number(value),
                    Entry.text(limit).right(),
                    PriceSection.rate(price.reducedCost(), !ofZ),
                    range == null ? Entry.blank() : PriceSection.end(range, Price.Range::from),
                    range == null ? Entry.blank() : PriceSection.end(range, Price.Range::to));
        }
    }
}
