package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import leeway.model.Variable;
import leeway.result.Outline;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.BlockWords;
import leeway.words.Rounded;
import leeway.words.Words;
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.RunsTable;
import leeway.workbook.report.table.Tables;

/** The plan on the Results sheet, with each block in the shape that the analyst gave it. */
final class PlanSection {
    private static final String TITLE = "The plan";

    /** More variables than this are listed downwards, and not beside Z. */
    private static final int MOST_BESIDE_Z = 6;

    private static final int MOST_COLUMNS = 14;
    private static final int MOST_PLANS = 5;

    /** The rows that the plan may take. Only a table with room to spare is repeated for the other runs. */
    private static final int ROOM = 34;

    private static final int ROOM_FOR_REPEATS = 12;
    private static final int HEADING_ROWS = 2;

    /** A row of a table that is too wide is listed instead, if it has no more values than this. */
    private static final int MOST_LISTED = 10;

    private final LinkedPages sheets;
    private final Page page;
    private final Results results;
    private final NamedPlan featured;
    private final List<NamedPlan> plans;
    private int rowsUsed;

    PlanSection(LinkedPages sheets, Results results, Run featured, List<NamedPlan> plans) {
        this.sheets = sheets;
        page = sheets.results();
        this.results = results;
        this.featured = NamedPlan.of(featured);
        this.plans = plans;
    }

    /** Returns whether Z and the satisfaction of every run stand beside the plan. */
    boolean add() {
        List<Integer> singles = BlockWords.singleVariables(results);
        boolean besideZ = !singles.isEmpty() && singles.size() <= MOST_BESIDE_Z;
        if (besideZ) {
            page.section(TITLE);
            new RunsTable(results, plans, singles).add(page);
            use(plans.size());
        } else if (!singles.isEmpty()) {
            List<Variable> variables = results.model().variables();
            list(
                    TITLE,
                    "Variable",
                    singles.stream().map(j -> variables.get(j).name()).toList(),
                    singles);
        }
        for (Outline.Table block : results.outline().variableBlocks()) {
            if (block.size() > 1) {
                block(block);
            }
        }
        return besideZ;
    }

    private void block(Outline.Table block) {
        String title = TITLE + ": " + block.name();
        List<Integer> members = IntStream.range(block.first(), block.first() + block.size())
                .boxed()
                .toList();
        if (block.columnLabels().size() == 1) {
            list(title, block.name(), block.rowLabels(), members);
        } else if (block.rowLabels().size() > 1) {
            grids(title, block, members);
        } else if (block.size() <= MOST_COLUMNS && hasRoom(compared().size())) {
            use(compared().size());
            page.section(title);
            page.header(1, Tables.headed(block.name(), block.columnLabels()));
            compared().forEach(plan -> page.add(Tables.across(plan.label(), members, plan::value)));
        } else {
            list(title, block.name(), block.columnLabels(), members);
        }
    }

    private List<NamedPlan> compared() {
        return plans.size() <= MOST_PLANS ? plans : List.of(featured);
    }

    /** For a table with so many rows under its headings. */
    private boolean hasRoom(int rows) {
        return rowsUsed + HEADING_ROWS + rows <= ROOM;
    }

    private void use(int rows) {
        rowsUsed += HEADING_ROWS + rows;
    }

    private void list(String title, String corner, List<String> labels, List<Integer> members) {
        page.section(title);
        List<Integer> shown = IntStream.range(0, members.size()).boxed().toList();
        List<NamedPlan> columns = compared();
        if (!hasRoom(shown.size())) {
            // Most of a long plan is often 0, and the rest may fit. A column must show all that its plan uses.
            List<Integer> used = usedBy(columns, members);
            if (!hasRoom(used.size())) {
                columns = List.of(featured);
                used = usedBy(columns, members);
            }
            shown = hasRoom(used.size()) ? used : List.of();
        }
        if (!shown.isEmpty()) {
            use(shown.size());
            page.header(1, Tables.headed(corner, NamedPlan.labels(columns)));
            for (int k : shown) {
                page.add(Tables.across(labels.get(k), columns, plan -> plan.value(members.get(k))));
            }
        }
        if (shown.size() < members.size()) {
            Page figures = sheets.figures();
            page.linkTo(
                    figures,
                    FiguresPage.rowOf(members.get(0)),
                    tally(members) + " All are on the sheet " + Words.quoted(figures.name()) + ".");
        }
    }

    /** The positions of the members that are not 0 in some of these plans. */
    private static List<Integer> usedBy(List<NamedPlan> users, List<Integer> members) {
        return IntStream.range(0, members.size())
                .filter(k -> users.stream().anyMatch(plan -> plan.uses(members.get(k))))
                .boxed()
                .toList();
    }

    private String tally(List<Integer> members) {
        long used = members.stream().filter(featured::uses).count();
        return featured.label() + " has " + Words.count(used, "value") + " other than 0, out of "
                + Words.exact(members.size()) + ".";
    }

    private void grids(String title, Outline.Table block, List<Integer> members) {
        int height = block.rowLabels().size();
        List<NamedPlan> others = plans.stream()
                .filter(plan -> plan.plan() != null && !plan.label().equals(featured.label()))
                .toList();
        if (block.columnLabels().size() > MOST_COLUMNS || !hasRoom(height)) {
            boolean isListed =
                    hasRoom(height) && usedInEachRow(block).stream().allMatch(used -> used.size() <= MOST_LISTED);
            page.section(isListed ? title + " (" + featured.label() + ")" : title);
            if (isListed) {
                listEachRow(block);
            }
            sheets.continueElsewhere(isListed ? "The whole table is" : tally(members) + " The table is", large -> {
                grid(large, title, block, featured);
                others.forEach(plan -> grid(large, title, block, plan));
            });
            return;
        }
        grid(page, title, block, featured);
        use(height);
        if (rowsUsed + others.size() * (HEADING_ROWS + height) <= ROOM_FOR_REPEATS) {
            for (NamedPlan plan : others) {
                grid(page, title, block, plan);
                use(height);
            }
        } else if (!others.isEmpty()) {
            sheets.continueElsewhere(
                    "The same table for " + Words.list(NamedPlan.labels(others), "and") + " is",
                    large -> others.forEach(plan -> grid(large, title, block, plan)));
        }
    }

    /** For each row, the heading of each column that is not 0, with its value unless that is a plain yes. */
    private List<List<String>> usedInEachRow(Outline.Table block) {
        List<Double> values = Objects.requireNonNull(featured.plan()).values();
        List<List<String>> rows = new ArrayList<>();
        int member = block.first();
        while (rows.size() < block.rowLabels().size()) {
            List<String> used = new ArrayList<>();
            for (String heading : block.columnLabels()) {
                if (featured.uses(member)) {
                    boolean isAYes = results.model().variables().get(member).isBinary();
                    used.add(isAYes ? heading : heading + ": " + Rounded.of(values.get(member)));
                }
                member++;
            }
            rows.add(used);
        }
        return rows;
    }

    private void listEachRow(Outline.Table block) {
        page.paragraph(
                Entry.text(block.name()).as(Look.HEADER), Entry.text("Takes").as(Look.HEADER));
        List<List<String>> rows = usedInEachRow(block);
        for (int row = 0; row < rows.size(); row++) {
            String used = rows.get(row).isEmpty() ? "nothing" : Words.list(rows.get(row), "and");
            page.paragraph(Entry.text(block.rowLabels().get(row)), Entry.text(used));
        }
        use(rows.size());
    }

    private static void grid(Page target, String title, Outline.Table block, NamedPlan plan) {
        grid(target, title + " (" + plan.label() + ")", block, plan::value);
    }

    /** {@code entry} is given the position of each member. */
    static void grid(Page target, String title, Outline.Table block, Function<Integer, Entry> entry) {
        int width = block.columnLabels().size();
        target.section(title);
        target.header(1, Tables.headed(block.name(), block.columnLabels()));
        for (int row = 0; row < block.rowLabels().size(); row++) {
            int first = block.first() + row * width;
            target.add(Tables.across(
                    block.rowLabels().get(row),
                    IntStream.range(first, first + width).boxed().toList(),
                    entry));
        }
    }
}
