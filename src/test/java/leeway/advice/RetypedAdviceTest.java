package leeway.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Level;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Step;
import leeway.result.TypedNumber;
import leeway.study.Study;
import leeway.testing.RandomModels;
import leeway.testing.Sheets;
import leeway.words.RunWords;
import leeway.workbook.read.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types each piece of advice into the workbook, and solves it again. */
class RetypedAdviceTest {
    private static final String HEADER = "Name|x|y|z|Relation|Bound|Deviation|Shape|Weight|Priority\n";

    /** One made-up workbook. Its Bounds are in column F, and its Deviations in G. */
    private static final class Draft {
        private final Map<String, String> typed = new HashMap<>();
        private final StringBuilder table = new StringBuilder(HEADER);
        private final Settings settings;

        Draft(int seed, boolean tight) {
            Random random = new Random(seed * 7919L);
            settings = Settings.DEFAULTS
                    .withEngine(Engine.EXACT)
                    .withThresholds(List.of(0.4))
                    .withOutlook(random.nextInt(3) == 0 ? Outlook.CAUTIOUS : Outlook.OPTIMISTIC);
            for (int row = 2; row <= 7; row++) {
                String relation = switch (row) {
                    case 2 -> "max";
                    case 3 -> pick(random, "min", "<=", "<=", "<=");
                    case 4 -> "<=";
                    case 5 -> ">=";
                    default -> pick(random, "<=", ">=", "=");
                };
                addRow(row, relation, tight, random);
            }
        }

        private void addRow(int row, String relation, boolean tight, Random random) {
            table.append("r").append(row);
            for (int j = 0; j < 3; j++) {
                table.append(String.format(Locale.ROOT, "|%.2f", 1 + 4 * random.nextDouble()))
                        .append(random.nextInt(40) == 0 ? " ± 0.5" : "");
            }
            int size = switch (relation) {
                case "max" -> 150;
                case ">=" -> tight ? 190 : 70;
                default -> 90;
            };
            int bound = size + random.nextInt(30);
            if (!relation.startsWith("m") || (relation.equals("max") && random.nextInt(3) > 0)) {
                typed.put("F" + row, bound + (row == 2 ? "" : pick(random, "", "", "", "", "", " ± 4", " ± 5%")));
                String uneven = relation.equals("=") ? pick(random, "0; 20", "8; 20%") : "12";
                typed.put(
                        "G" + row,
                        row == 2 ? pick(random, "120", "80%") : pick(random, "", "15", "10%", "25%", uneven));
                if (row > 2 && !typed.get("F" + row).contains("±") && random.nextInt(6) == 0) {
                    typed.put("G" + row, "=F" + row + "/8");
                }
            }
            table.append("|'")
                    .append(relation)
                    .append("|||")
                    .append(random.nextInt(15) == 0 ? "convex" : "")
                    .append('|')
                    .append(random.nextInt(8) == 0 ? "2" : "")
                    .append('|')
                    .append(random.nextInt(12) == 0 ? "1" : "")
                    .append('\n');
        }

        private static String pick(Random random, String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        double bound(String row) {
            return Double.parseDouble(typed.get("F" + row.substring(1)).split(" ", -1)[0]);
        }

        Map<String, String> withBound(String row, double value) {
            String cell = "F" + row.substring(1);
            return Map.of(cell, typed.get(cell).replaceFirst("^\\d+", digits(value)));
        }

        /** Text with just three decimals could be thousands. */
        private static String digits(double value) {
            return String.format(Locale.ROOT, "%.12f", value);
        }

        boolean hasEvenDeviation(String row) {
            return !typed.get("G" + row.substring(1)).contains(";");
        }

        Map<String, String> withDeviation(String row, TypedNumber number) {
            String text = digits(number.percent() ? 100 * number.value() : number.value());
            return Map.of("G" + row.substring(1), number.percent() ? text + "%" : text);
        }

        Results solved(Map<String, String> edits) {
            Sheets workbook = Sheets.model(table.toString());
            typed.forEach(workbook::set);
            edits.forEach(workbook::set);
            return solve(workbook, settings);
        }
    }

    private static Results solve(Sheets workbook, Settings settings) {
        Reading.Case asked = workbook.read().reading().base();
        return Study.solve(asked.model(), asked.source(), settings, step -> {});
    }

    private static double figure(Run run, Integer priority) {
        if (run.threshold() != null) {
            return run.z();
        }
        return run.plan().levels().stream()
                .filter(level -> Objects.equals(level.priority(), priority))
                .mapToDouble(Level::satisfaction)
                .findFirst()
                .orElse(run.satisfaction());
    }

    @Test
    void everyPriceAndStepComesTrue() {
        int tried = 0;
        for (int seed : RandomModels.seeds().toArray()) {
            Draft draft = new Draft(seed, false);
            Results results = draft.solved(Map.of());
            for (int k = 0; k < 2; k++) {
                if (results.runs().get(k).advice() instanceof Advice.Improve improve) {
                    for (Price price : improve.prices()) {
                        tryPrice(draft, results, k, price, "seed " + seed + ", run " + k + ", " + price);
                        tried++;
                    }
                    for (Step step : improve.steps()) {
                        Run again = draft.solved(draft.withBound(
                                        step.row(),
                                        draft.bound(step.row()) + step.by().value()))
                                .runs()
                                .get(k);
                        assertThat(figure(again, step.sequel().priority()))
                                .as("seed " + seed + ", " + step)
                                .isCloseTo(step.after(), within(1e-6));
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(2 * (int) RandomModels.seeds().count());
    }

    private static void tryPrice(Draft draft, Results results, int k, Price price, String what) {
        double before = figure(results.runs().get(k), price.priority());
        ToDoubleFunction<Map<String, String>> gain =
                edits -> figure(draft.solved(edits).runs().get(k), price.priority()) - before;
        Row row = results.model().rows().get(Integer.parseInt(price.row().substring(1)) - 2);
        double now = draft.bound(price.row());
        double step = row.relation().sides().get(0).sign() * 1e-3;
        if (price.boundRange() != null) {
            step = 0.9
                    * (step > 0
                            ? Math.min(50, price.boundRange().to() - now)
                            : Math.max(-50, price.boundRange().from() - now));
        }
        double expected = price.perBound() * step;
        assertThat(gain.applyAsDouble(draft.withBound(price.row(), now + step)))
                .as(what)
                .isCloseTo(expected, within(1e-8 + (price.boundRange() == null ? 2e-3 : 1e-7) * Math.abs(expected)));

        if (!Double.isNaN(price.perDeviation()) && draft.hasEvenDeviation(price.row())) {
            double wider = row.bound().deviation() + 1e-3;
            TypedNumber number = price.percentOf() == null
                    ? new TypedNumber(wider, false)
                    : new TypedNumber(wider / price.percentOf(), true);
            assertThat(gain.applyAsDouble(draft.withDeviation(price.row(), number)) / 1e-3)
                    .as(what)
                    .isCloseTo(price.perDeviation(), within(1e-5 + 2e-3 * Math.abs(price.perDeviation())));
        }
    }

    @Test
    void everyMendGivesAPlan() {
        int tried = 0;
        for (int seed : RandomModels.seeds().toArray()) {
            Draft draft = new Draft(seed, true);
            List<Run> runs = draft.solved(Map.of()).runs();
            for (int k = 0; k < 2; k++) {
                if (runs.get(k).advice() instanceof Advice.Mend mend
                        && !mend.changes().isEmpty()) {
                    Map<String, String> bounds = new HashMap<>();
                    Map<String, String> deviations = new HashMap<>();
                    for (Change change : mend.changes()) {
                        Map<String, String> bound = draft.withBound(
                                change.row(), change.typedBound().value());
                        bounds.putAll(bound);
                        boolean byDeviation = change.typedDeviation() != null && draft.hasEvenDeviation(change.row());
                        deviations.putAll(
                                byDeviation ? draft.withDeviation(change.row(), change.typedDeviation()) : bound);
                    }
                    assertThat(draft.solved(bounds).runs().get(k).plan())
                            .as("seed " + seed + ", run " + k + ", " + mend)
                            .isNotNull();
                    assertThat(draft.solved(deviations).runs().get(k).plan())
                            .as("seed " + seed + ", run " + k + ", " + mend)
                            .isNotNull();
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan((int) RandomModels.seeds().count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1544.486|>=|7000|1,544.48",
                "12.00001|<=|10|12.0001",
                "9|>=|10|9",
                "-1234567.1|>=|0|-1,234,568",
                "12.00001|=|10|12.00001"
            })
    void aNewBoundIsRoundedTheLooseWayWhereThereIsOne(String fixed, String relation, String bound, String words) {
        Results results = solve(
                Sheets.model("Name|x|Relation|Bound\nLimit|1|'" + relation + "|" + bound + "\nMinimum|" + fixed
                        + "\nMaximum|" + fixed),
                Settings.DEFAULTS);

        assertThat(RunWords.verdict(results, results.runs().get(0)))
                .contains("move the Bound of Limit to " + words + ".");
    }

    /** Each of the two may take 10, and 11 at this threshold. One more is 1.1 of each, at 3 and 2 apiece. */
    @Test
    void aBoundThatABlockSharesHasOnePrice() {
        Sheets workbook = Sheets.model("""
            Name|Relation|Cells|Bound|Deviation
            Make|decide|Plan!A1:A2
            Profit|max|Plan!A3
            Cap|<=|Plan!A1:A2|10|20%
            """).sheet("Plan", "0\n0\n=3*A1+2*A2");

        Advice.Improve advice = (Advice.Improve)
                solve(workbook, Settings.DEFAULTS).runs().get(1).advice();

        assertThat(advice.prices()).singleElement().satisfies(price -> {
            assertThat(price.row()).isEqualTo("Cap");
            assertThat(price.perBound()).isCloseTo(5.5, within(1e-9));
            assertThat(price.perDeviation()).isCloseTo(2.5, within(1e-9));
        });
    }

    /** At this threshold half of the Deviation is used, so 5 more need 10, which is a fifth of 50. */
    @Test
    void aNewDeviationForABlankCellThatShowsPercentagesIsOne() {
        Sheets workbook = Sheets.model("Name|x|Relation|Bound|Deviation\nCost|1|min\nCap|1|<=|50\nMinimum|55")
                .format("E3", "0%");

        Advice.Mend mend = (Advice.Mend) solve(workbook, Settings.DEFAULTS.withMethod(Method.THRESHOLD))
                .runs()
                .get(0)
                .advice();

        assertThat(mend.changes())
                .singleElement()
                .extracting(Change::typedDeviation)
                .isEqualTo(new TypedNumber(0.2, true));
    }
}
