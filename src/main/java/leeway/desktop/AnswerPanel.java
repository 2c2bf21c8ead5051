package leeway.desktop;

import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.BlockWords;
import leeway.words.RunWords;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** The sentences, the bars and the plan of one workbook, and the slider that moves along its trade-off. */
final class AnswerPanel {
    private static final int PERCENT = 100;

    private final JTextArea sentences = Widgets.text("The answer", "");
    private final JTable bars = Widgets.table("How well each row is met");
    private final JTable plan = Widgets.table("The plan");
    private final JLabel shown = Widgets.heading("");
    private final JSlider slider = new JSlider(0, PERCENT);
    private final JButton keep;
    private final JButton open;
    private final JPanel panel;
    private Screen.@Nullable Answer answer;
    private boolean filling;

    AnswerPanel(Presenter presenter) {
        keep = Widgets.button("Keep this plan", 'K', presenter::keep);
        keep.setToolTipText(
                "Adds this threshold's run to the solved copy, and puts its plan into the variables' cells there.");
        open = Widgets.button(
                "Open the solved workbook",
                'W',
                () -> Optional.ofNullable(answer)
                        .map(Screen.Answer::output)
                        .ifPresent(file -> Widgets.launch(slider, file)));
        JButton edit = Widgets.button(
                "Edit the model",
                'E',
                () -> Optional.ofNullable(answer).ifPresent(now -> Widgets.launch(slider, now.file())));
        slider.setMajorTickSpacing(PERCENT / 4);
        slider.setPaintLabels(true);
        slider.addChangeListener(event -> {
            if (!filling) {
                presenter.slide(slider.getValue() / (double) PERCENT);
            }
        });
        JLabel ask = Widgets.label("Threshold: meet every other row to at least this percentage");
        ask.setDisplayedMnemonic('T');
        ask.setLabelFor(slider);
        JPanel tables = new JPanel(new GridLayout(1, 2, Widgets.GAP, 0));
        tables.add(Widgets.scrolled(bars, 150));
        tables.add(Widgets.scrolled(plan, 150));
        panel = Widgets.stack(
                Widgets.scrolled(sentences, 150),
                Widgets.stack(shown, tables, null),
                Widgets.stack(ask, slider, Widgets.row(FlowLayout.RIGHT, List.of(keep, edit, open))));
    }

    JPanel showing(Screen.Answer next) {
        answer = next;
        Results results = next.results();
        Run run = next.shown();
        List<Run> shownFirst = new ArrayList<>(results.runs());
        shownFirst.removeIf(other -> Objects.equals(other.threshold(), run.threshold()));
        shownFirst.add(0, run);
        List<String> paragraphs = new ArrayList<>();
        shownFirst.forEach(each -> paragraphs.add(RunWords.label(each) + ": " + RunWords.verdict(results, each)));
        next.warnings().forEach(warning -> paragraphs.add("Warning: " + warning));
        sentences.setText(String.join("\n\n", paragraphs));
        Optional<Plan> found = Optional.ofNullable(run.plan());
        shown.setText(RunWords.label(run)
                + found.map(Plan::z)
                        .map(z -> ": " + Words.oneLine(z.name()) + " " + Words.number(z.value()))
                        .orElse(found.isPresent() ? "" : ": no plan")
                + (next.warnings().isEmpty()
                        ? ""
                        : "  (" + Words.count(next.warnings().size(), "warning") + " above)"));
        Widgets.fill(
                bars,
                List.of("Worst first", "Met to"),
                found.stream()
                        .flatMap(one -> BlockWords.leastMet(results, one).stream())
                        .map(bar -> new Object[] {bar.getKey(), bar.getValue()}));
        JProgressBar bar = new JProgressBar(0, PERCENT);
        bar.setStringPainted(true);
        bars.getColumnModel().getColumn(1).setCellRenderer((table, value, selected, focused, row, column) -> {
            double membership = value instanceof Double share ? share : 0;
            bar.setValue((int) Math.round(membership * PERCENT));
            bar.setString(Words.percent(membership));
            return bar;
        });
        Widgets.fill(
                plan,
                List.of("Variable", "Value"),
                found.stream()
                        .flatMap(one -> IntStream.range(0, one.values().size()).mapToObj(j -> new Object[] {
                            results.model().variables().get(j).name(),
                            Words.number(one.values().get(j))
                        })));
        slider.setEnabled(results.model().firstObjective().isPresent());
        if (!next.chosen()) {
            filling = true;
            slider.setValue((int) (PERCENT
                    * Objects.requireNonNullElse(
                            run.threshold(), found.map(Plan::satisfaction).orElse(0.0))));
            filling = false;
        }
        keep.setEnabled(found.isPresent());
        open.setEnabled(next.output() != null);
        return panel;
    }
}
