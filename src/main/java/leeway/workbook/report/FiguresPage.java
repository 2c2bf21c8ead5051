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
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.Tables;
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

    /** {@code earlier} is a plan that an earlier solve wrote, and that stays in the cells. */
    void fill(@Nullable OwnPlan own, @Nullable OwnPlan earlier) {
        Run first = answers.first();
        page.paragraph(
                "In a formula, a name such as Leeway.Z keeps its meaning from one solve to the next. It is about the first run that has a plan, or else the first run. That is now "
                        + RunWords.label(first) + ".",
                Look.TEXT);
        page.section("Single figures");
        page.header(1, List.of("Name", "Value"));
        named("Status", Tables.status(first));
        named("Z", Entry.number(first.z()));
        named("Satisfaction", Entry.percent(first.satisfaction()));
        List<NamedPlan> plans = NamedPlan.all(answers.base().runs(), own);
        Run written = answers.written();
        String inCells = written == null ? "none" : RunWords.label(written);
        if (earlier != null) {
            inCells = "An earlier plan";
            plans.add(new NamedPlan(inCells, earlier.plan(), Entry.blank()));
        }
        expect(
                WRITTEN_ROW,
                page.add(
                        Entry.text("Written into your cells"),
                        Entry.text(inCells).right()));
        page.section(NAME_PREFIX + "Plan: each variable in each run");
        table(plans, written == null && earlier == null ? List.of() : WrittenPlan.nextStarts(answers));
    }

    private static void expect(int wanted, int row) {
        if (row != wanted) {
            throw new IllegalStateException("The next solve would look in the wrong row of the Figures sheet.");
        }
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

    private void table(List<NamedPlan> plans, List<@Nullable Double> starts) {
        Results results = answers.base();
        List<String> headings = Tables.headed("Variable", NamedPlan.labels(plans));
        if (!starts.isEmpty()) {
            headings.add(STARTS);
        }
        expect(HEADER_ROW, page.header(1, headings));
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
