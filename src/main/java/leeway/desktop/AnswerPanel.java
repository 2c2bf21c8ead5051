package leeway.desktop;

import java.awt.Component;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.words.ChanceWords;
import leeway.words.LikeWarnings;
import leeway.words.LimitWords;
import leeway.words.PriceWords;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.words.WorstRows;
import org.jspecify.annotations.Nullable;

/** The answer of one workbook: its sentence, its plan and limits, and the slider that moves along its trade-off. */
final class AnswerPanel {
    private static final int PERCENT = 100;
    private static final int SENTENCE_HEIGHT = 62;
    private static final int CHANCES_TAB = 3;
    private static final int RUNS_TAB = 4;
    private static final int WARNINGS_TAB = 5;

    private final JLabel heading = Widgets.heading("");
    private final JTextArea sentences = Widgets.text("The answer", "");
    private final JTextArea steps = Widgets.text("What would help most", "");
    private final JTextArea warnings = Widgets.text("Warnings", "");
    private final JTabbedPane tabs = new JTabbedPane();
    private final PlanView planView = new PlanView();
    private final ChancesView chancesView = new ChancesView();
    private final RunsView runsView;
    private final QuestionsView questionsView;
    private final TradeOffCurve curve = new TradeOffCurve();
    private final JSlider slider = new JSlider(0, PERCENT);
    private final JLabel ask = Widgets.label("");
    private final JPanel tradeOff;
    private final JButton copy = Widgets.button("Copy the plan", 'C', planView::copy);
    private final JButton keep;
    private final JButton open = Widgets.button("Open the solved workbook", 'W', this::openCopy);
    private final JPanel panel;
    private Screen.@Nullable Answer answer;
    private boolean filling;

    AnswerPanel(Presenter presenter) {
        runsView = new RunsView(presenter);
        questionsView = new QuestionsView(presenter);
        keep = Widgets.button("Keep this plan", 'K', presenter::keep);
        keep.setToolTipText("Adds this run to the solved copy, and puts its plan into the variables' cells there.");
        slider.addChangeListener(event -> {
            if (!filling) {
                presenter.slide(slider.getValue() / (double) PERCENT);
            }
        });
        ask.setDisplayedMnemonic('T');
        ask.setLabelFor(slider);
        tabs.addTab("Plan and limits", planView.panel());
        tabs.addTab("What would help", Widgets.scrolled(steps, 0));
        tabs.addTab("Questions", questionsView.panel());
        tabs.addTab("Chances in trials", chancesView.panel());
        tabs.addTab("Runs", runsView.panel());
        tabs.addTab("Warnings", Widgets.scrolled(warnings, 0));
        tabs.setMnemonicAt(0, 'L');
        tabs.setMnemonicAt(1, 'H');
        tabs.setMnemonicAt(2, 'Q');
        tabs.setMnemonicAt(CHANCES_TAB, 'I');
        tabs.addChangeListener(event -> SwingUtilities.invokeLater(runsView::focus));
        tradeOff = Widgets.tightStack(ask, curve, slider);
        List<Component> buttons = List.of(copy, keep, Widgets.button("Edit the model", 'E', this::edit), open);
        panel = Widgets.tightStack(
                Widgets.tightStack(heading, Widgets.scrolled(sentences, SENTENCE_HEIGHT), null),
                Widgets.tightStack(null, tabs, tradeOff),
                Widgets.row(FlowLayout.RIGHT, buttons));
    }

    private void edit() {
        Widgets.launch(slider, Objects.requireNonNull(answer).file());
    }

    private void openCopy() {
        Widgets.launch(
                slider,
                Objects.requireNonNull(Objects.requireNonNull(answer).copy()).file());
    }

    JPanel showing(Screen.Answer next) {
        answer = next;
        Widgets.enable(panel, true);
        Results results = next.results();
        Run run = next.shown();
        heading.setText(Words.oneLine(title(results, run)));
        sentences.setText(ChanceWords.verdictWithChance(results, run));
        List<String> advice = PriceWords.steps(results, run);
        steps.setText(
                advice.isEmpty() ? "Leeway has no single step to suggest for this run." : String.join("\n\n", advice));
        planView.show(results, run.plan(), next.bySlider());
        questionsView.show(next.cases().get(0));
        chancesView.show(results, run);
        runsView.show(next);
        int scenarios = next.cases().size() - 1;
        tabs.setTitleAt(RUNS_TAB, scenarios == 0 ? "Runs" : "Runs and " + Words.count(scenarios, "scenario"));
        tabs.setMnemonicAt(RUNS_TAB, 'U');
        showWarnings(LikeWarnings.folded(next.warnings()));
        showTradeOff(next);
        copy.setEnabled(run.plan() != null);
        keep.setEnabled(run.plan() != null && results.scenario() == null);
        open.setEnabled(next.copy() != null);
        return panel;
    }

    private static String title(Results results, Run run) {
        String title = (results.scenario() == null ? "" : results.scenario() + ", ") + RunWords.label(run);
        Plan plan = run.plan();
        if (plan == null) {
            return title + ": no plan";
        }
        RowResult z = plan.z();
        return z == null ? title : title + ": " + z.name() + " " + LimitWords.z(results, plan);
    }

    private void showWarnings(List<String> folded) {
        warnings.setText(String.join("\n\n", folded));
        tabs.setTitleAt(WARNINGS_TAB, folded.isEmpty() ? "No warnings" : Words.count(folded.size(), "warning"));
        tabs.setForegroundAt(WARNINGS_TAB, folded.isEmpty() ? null : Widgets.ALERT);
        tabs.setEnabledAt(WARNINGS_TAB, !folded.isEmpty());
        if (folded.isEmpty() && tabs.getSelectedIndex() == WARNINGS_TAB) {
            tabs.setSelectedIndex(0);
        }
    }

    private void showTradeOff(Screen.Answer next) {
        Results unchanged = next.cases().get(0);
        OptionalInt objective = unchanged.model().firstObjective();
        tradeOff.setVisible(objective.isPresent());
        if (objective.isEmpty()) {
            return;
        }
        boolean isScenario = next.results().scenario() != null;
        ask.setText("Threshold: the best "
                + Words.oneLine(
                        unchanged.model().rows().get(objective.getAsInt()).name())
                + " when every other row is met to at least this" + (isScenario ? ", in the unchanged model" : ""));
        curve.show(unchanged, isScenario ? null : next.shown());
        if (!next.bySlider() && !isScenario) {
            filling = true;
            slider.setValue((int) Math.round(PERCENT * positionOf(unchanged, next.shown())));
            filling = false;
        }
    }

    private static double positionOf(Results results, Run run) {
        Plan plan = run.plan();
        if (run.threshold() != null) {
            return run.threshold();
        }
        return plan == null ? 0 : WorstRows.thresholdMet(results.model(), plan);
    }
}
