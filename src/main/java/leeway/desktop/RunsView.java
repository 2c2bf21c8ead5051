package leeway.desktop;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.LimitWords;
import leeway.words.Rounded;
import leeway.words.RunWords;

/** A line for each run of the model and of its scenarios. Selecting one brings it into view. */
final class RunsView {
    private record Line(Results results, Run run) {}

    private final JTable table = Widgets.table("Runs and scenarios");
    private final Component panel = Widgets.scrolled(table, 0);
    private List<Line> lines = List.of();
    private boolean filling;

    RunsView(Presenter presenter) {
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!filling && !event.getValueIsAdjusting() && table.getSelectedRow() >= 0) {
                Line line = lines.get(table.getSelectedRow());
                presenter.view(line.results(), line.run());
            }
        });
    }

    Component panel() {
        return panel;
    }

    /** It does nothing while another tab is in front. */
    void focus() {
        table.requestFocusInWindow();
    }

    void show(Screen.Answer answer) {
        List<Line> fresh = new ArrayList<>();
        int inView = -1;
        for (Results results : answer.cases()) {
            for (Run run : results.runs()) {
                if (Objects.equals(results.scenario(), answer.results().scenario())
                        && RunWords.areAlike(run, answer.shown())) {
                    inView = fresh.size();
                }
                fresh.add(new Line(results, run));
            }
        }
        filling = true;
        lines = fresh;
        table.setModel(new LazyTable(
                List.of("Scenario", "Run", "Status", "Z", "Satisfaction", "Tightest row"),
                fresh.size(),
                (row, column) -> cell(fresh.get(row), column)));
        if (inView >= 0) {
            table.setRowSelectionInterval(inView, inView);
        }
        filling = false;
    }

    private static String cell(Line line, int column) {
        Run run = line.run();
        Plan plan = run.plan();
        return switch (column) {
            case 0 -> Objects.requireNonNullElse(line.results().scenario(), "Unchanged");
            case 1 -> RunWords.label(run);
            case 2 -> run.status().toString();
            case 3 -> plan == null ? "" : Objects.toString(LimitWords.z(line.results(), plan), "");
            case 4 -> plan == null ? "" : Rounded.share(plan.satisfaction()).toString();
            default -> Objects.requireNonNullElse(run.tightestRow(), "");
        };
    }
}
