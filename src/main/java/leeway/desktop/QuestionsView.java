package leeway.desktop;

import java.awt.FlowLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import leeway.result.Results;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** A button for each question that the model can be asked, over the answer to the last one that was pressed. */
final class QuestionsView {
    private final Map<Question, JButton> buttons = new EnumMap<>(Question.class);
    private final JTextArea answer = Widgets.text("The answer to the question", "");
    private final JPanel panel;
    private @Nullable Question chosen;
    private @Nullable Results results;

    QuestionsView(Presenter presenter) {
        for (Question question : Question.values()) {
            buttons.put(
                    question, Widgets.button(question.label(), question.mnemonic(), () -> choose(question, presenter)));
        }
        panel = Widgets.tightStack(
                Widgets.row(FlowLayout.LEFT, List.copyOf(buttons.values())), Widgets.scrolled(answer, 0), null);
    }

    JPanel panel() {
        return panel;
    }

    private void choose(Question question, Presenter presenter) {
        chosen = question;
        if (results != null && question.isAskedBy(results.settings())) {
            show(results);
        } else {
            answer.setText("Leeway is working it out.");
            presenter.ask(question);
        }
    }

    /** Of the unchanged model. */
    void show(Results unchanged) {
        results = unchanged;
        buttons.forEach((question, button) -> button.setEnabled(question.suits(unchanged)));
        if (chosen != null && chosen.suits(unchanged) && chosen.isAskedBy(unchanged.settings())) {
            answer.setText(
                    chosen.answerIn(unchanged).stream().map(Words::oneLine).collect(Collectors.joining("\n\n")));
        } else {
            answer.setText("Choose a question. Its answer appears here, and on a sheet of the solved copy.");
        }
    }
}
