package leeway.desktop;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import leeway.result.Chance;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.ChanceWords;
import leeway.words.Words;

/** How the plan in view fared in its trials: in words, limit by limit, and as a histogram of Z. */
final class ChancesView {
    /** In pixels, before scaling. */
    private static final int WORDS_HEIGHT = 76;

    private final JTextArea words = Widgets.text("How likely the plan is to hold", "");
    private final JTable limits = Widgets.table("The chance of each limit");
    private final HistogramOfZ histogram = new HistogramOfZ();
    private final JPanel panel =
            Widgets.tightStack(Widgets.scrolled(words, WORDS_HEIGHT), Widgets.scrolled(limits, 0), null);

    ChancesView() {
        panel.add(histogram, BorderLayout.EAST);
    }

    JPanel panel() {
        return panel;
    }

    void show(Results results, Run run) {
        Chance chance = run.chance();
        List<Chance.OfRow> rows = chance == null ? List.of() : ChanceWords.leastSure(chance);
        limits.setModel(new LazyTable(
                List.of("Limit", "Holds in", "Fully met in"),
                rows.size(),
                (row, column) -> cell(rows.get(row), column)));
        histogram.show(results, chance == null ? null : chance.z());
        if (chance == null) {
            words.setText(
                    "There are no trials to show. A plan gets them if the model has an uncertain line, or a number such as 10 ± 2.");
        } else {
            String findings = Words.oneLine(ChanceWords.sentence(chance) + " " + ChanceWords.findings(results, chance));
            words.setText(findings + "\n" + ChanceWords.ASSUMPTIONS);
        }
    }

    private static Object cell(Chance.OfRow row, int column) {
        return switch (column) {
            case 0 -> row.name();
            case 1 -> ChanceWords.share(row.holds()).toString();
            default -> ChanceWords.share(row.fullyMet()).toString();
        };
    }
}
