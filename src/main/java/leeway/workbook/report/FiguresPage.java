package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.model.Variable;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.Calculation;
import leeway.sheet.DefinedName;
import leeway.sheet.Findings;
import leeway.sheet.OwnSheets;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** The cells behind the defined names, for the analyst's own formulas. Their places are part of the workbook's format. */
public final class FiguresPage {
    public static final String NAME_PREFIX = "Leeway.";

    public static final List<String> NAMES = Stream.of("Status", "Z", "Satisfaction", "Plan")
            .map(name -> NAME_PREFIX + name)
            .toList();

    static final String STARTS = "A new search starts from";

    /** Where {@link #fill} puts these two, and where the next solve looks for them. */
    static final int WRITTEN_ROW = 9;

    static final int HEADER_ROW = 12;

    private final Page page;
    private final Book book;
    private final Answers answers;

    FiguresPage(Page page, Book book, Answers answers) {
        this.page = page;
        this.book = book;
        this.answers = answers;
    }

    static int rowOf(int variable) {
        return HEADER_ROW + 1 + variable;
    }

    /** The names of the analyst's own that stand in the way of Leeway's. */
    public static List<String> namesTaken(Book book) {
        return NAMES.stream().filter(name -> isTaken(book, name)).toList();
    }

    /** A name that points nowhere, or at a result sheet, is left from an earlier solve. */
    private static boolean isTaken(Book book, String name) {
        String formula = book.name(name, null).map(DefinedName::formula).orElse("");
        if (formula.isEmpty() || formula.startsWith("#") || formula.contains("#REF!")) {
            return false;
        }
        Optional<Area> target = Calculator.of(book, new Findings())
                .resolve(formula, new Address(book.sheetNames().get(0), 0, 0));
        return target.isEmpty() || !OwnSheets.isOwn(book, target.get().sheet());
    }

    void fill(@Nullable OwnPlan own) {
        page.paragraph(
                "In a formula, a name such as Leeway.Z keeps its meaning from one solve to the next.", Look.TEXT);
        Run first = answers.first();
        page.section("The first run that has a plan");
        page.header(1, List.of("Name", "Value"));
        named("Status", Report.status(first));
        named("Z", Entry.number(first.z()));
        named("Satisfaction", Entry.percent(first.satisfaction()));
        Run written = answers.written();
        page.add(
                Entry.text("Written into your cells"),
                Entry.text(written == null ? "none" : RunWords.label(written)).right());
        page.section(NAME_PREFIX + "Plan: each variable in each run");
        table(own);
    }

    private void named(String name, Entry figure) {
        int row = page.add(Entry.text(NAME_PREFIX + name), figure);
        define(name, Block.inRow(row, 1, 1));
    }

    private void define(String name, Block cells) {
        if (!isTaken(book, NAME_PREFIX + name)) {
            page.define(NAME_PREFIX + name, cells.on(page.name()).absolute());
        }
    }

    private void table(@Nullable OwnPlan own) {
        Results results = answers.base();
        List<NamedPlan> plans = NamedPlan.all(results, own);
        List<String> headings = Report.headed("Variable", NamedPlan.labels(plans));
        List<@Nullable Double> starts = WrittenPlan.nextStarts(answers);
        if (!starts.isEmpty()) {
            headings.add(STARTS);
        }
        page.header(1, headings);
        List<Variable> variables = results.model().variables();
        for (int j = 0; j < variables.size(); j++) {
            List<Entry> line =
                    new ArrayList<>(List.of(Entry.text(variables.get(j).name())));
            for (NamedPlan named : plans) {
                Plan plan = named.plan();
                line.add(Entry.number(plan == null ? null : plan.values().get(j)));
            }
            if (!starts.isEmpty()) {
                line.add(Entry.number(starts.get(j)).as(Look.QUIET));
            }
            page.add(line);
        }
        Calculation room = book.calculation();
        define(
                "Plan",
                new Block(
                        HEADER_ROW,
                        0,
                        Math.min(page.nextRow(), room.rows()) - 1,
                        Math.min(results.runs().size(), room.columns() - 1)));
    }
}
