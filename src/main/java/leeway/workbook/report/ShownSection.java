package leeway.workbook.report;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import leeway.result.Outline;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Page;
import leeway.words.Words;
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.Tables;

/** The cells of the {@code show} lines on the Results sheet, each block in its own shape. */
final class ShownSection {
    private static final int MOST_COLUMNS = 14;
    private static final int MOST_PLANS = 5;

    /** The rows that the section may take. Further tables go to another sheet. */
    private static final int ROOM = 34;

    private final LinkedPages sheets;
    private final List<Outline.Table> blocks;
    private final NamedPlan featured;
    private final List<NamedPlan> plans;
    private int rowsUsed;

    ShownSection(LinkedPages sheets, Results results, Run featured, List<NamedPlan> plans) {
        this.sheets = sheets;
        blocks = results.outline().shownBlocks();
        this.featured = NamedPlan.of(featured);
        this.plans = plans.stream().filter(plan -> plan.plan() != null).toList();
    }

    void add() {
        List<Outline.Table> singles =
                blocks.stream().filter(block -> block.size() == 1).toList();
        if (!singles.isEmpty()) {
            list(
                    "Your figures",
                    "Figure",
                    singles.stream().map(Outline.Table::name).toList(),
                    k -> singles.get(k).first());
        }
        for (Outline.Table block : blocks) {
            boolean isColumn = block.columnLabels().size() == 1;
            if (!isColumn && block.rowLabels().size() > 1) {
                grids(block);
            } else if (block.size() > 1) {
                list(
                        block.name(),
                        block.name(),
                        isColumn ? block.rowLabels() : block.columnLabels(),
                        k -> block.first() + k);
            }
        }
    }

    private void list(String title, String corner, List<String> labels, IntUnaryOperator position) {
        BiConsumer<Page, List<NamedPlan>> table = (page, columns) -> {
            page.section(title);
            page.header(1, Tables.headed(corner, NamedPlan.labels(columns)));
            for (int k = 0; k < labels.size(); k++) {
                int member = position.applyAsInt(k);
                page.add(Tables.across(labels.get(k), columns, plan -> plan.shown(member)));
            }
        };
        if (!takesRoom(labels.size())) {
            sheets.continueElsewhere(title + " is", large -> table.accept(large, plans));
        } else if (plans.size() <= MOST_PLANS) {
            table.accept(sheets.results(), plans);
        } else {
            table.accept(sheets.results(), List.of(featured));
            sheets.continueElsewhere("The same for every run is", large -> table.accept(large, plans));
        }
    }

    private void grids(Outline.Table block) {
        boolean fits = block.columnLabels().size() <= MOST_COLUMNS
                && takesRoom(block.rowLabels().size());
        if (fits) {
            grid(sheets.results(), block, featured);
        }
        List<NamedPlan> rest = plans.stream()
                .filter(plan -> !fits || !plan.label().equals(featured.label()))
                .toList();
        if (!rest.isEmpty()) {
            sheets.continueElsewhere(
                    block.name() + " for " + Words.list(NamedPlan.labels(rest), "and") + " is",
                    large -> rest.forEach(plan -> grid(large, block, plan)));
        }
    }

    private static void grid(Page page, Outline.Table block, NamedPlan plan) {
        PlanSection.grid(page, block.name() + " (" + plan.label() + ")", block, plan::shown);
    }

    private boolean takesRoom(int rows) {
        boolean fits = rowsUsed + rows <= ROOM;
        rowsUsed += fits ? rows : 0;
        return fits;
    }
}
