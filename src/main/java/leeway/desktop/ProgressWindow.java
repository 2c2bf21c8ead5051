package leeway.desktop;

import java.awt.BorderLayout;
import java.nio.file.Path;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import leeway.batch.Batch;
import leeway.batch.Digest;
import leeway.words.Words;

/** Shows how far a batch has come, with a button to stop it. */
final class ProgressWindow implements Batch.Listener {
    private static final int MARGIN = 14;

    private final JFrame frame = new JFrame(DoubleClick.TITLE);
    private final JProgressBar bar = new JProgressBar();
    private final JTextField step = new JTextField("Starting", 40);

    ProgressWindow(int total, Runnable cancel) {
        SwingUtilities.invokeLater(() -> {
            bar.setMaximum(total);
            bar.setIndeterminate(total == 1);
            step.setEditable(false);
            step.setBorder(null);
            JButton button = new JButton("Cancel");
            button.addActionListener(event -> cancel.run());
            JPanel panel = new JPanel(new BorderLayout(MARGIN, MARGIN));
            panel.setBorder(BorderFactory.createEmptyBorder(MARGIN, MARGIN, MARGIN, MARGIN));
            panel.add(step, BorderLayout.NORTH);
            panel.add(bar, BorderLayout.CENTER);
            panel.add(button, BorderLayout.EAST);
            frame.setContentPane(panel);
            frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
            frame.pack();
            frame.setLocationRelativeTo(null);
            frame.setVisible(true);
        });
    }

    @Override
    public void working(Path input, String now) {
        SwingUtilities.invokeLater(() -> step.setText(Words.oneLine(input.getFileName() + ": " + now)));
    }

    @Override
    public void finished(Digest digest) {
        SwingUtilities.invokeLater(() -> bar.setValue(bar.getValue() + 1));
    }

    void close() {
        SwingUtilities.invokeLater(frame::dispose);
    }
}
