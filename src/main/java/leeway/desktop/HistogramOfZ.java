package leeway.desktop;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.util.Collections;
import java.util.List;
import javax.swing.JPanel;
import leeway.result.Chance;
import leeway.result.Results;
import leeway.words.ChanceWords;
import org.jspecify.annotations.Nullable;

/** The values that Z took in a plan's trials. It is hidden unless Z varied. */
final class HistogramOfZ extends JPanel {
    private static final long serialVersionUID = 1;
    private static final Color BARS = new Color(0x2F5597);

    /** In pixels, before scaling. */
    private static final int WIDTH_WANTED = 380;

    private transient List<Double> shares = List.of();
    private String lowest = "";
    private String highest = "";

    HistogramOfZ() {
        setPreferredSize(UIScale.scale(new Dimension(WIDTH_WANTED, 0)));
        getAccessibleContext().setAccessibleName("Z in the trials");
    }

    void show(Results results, Chance.@Nullable Spread spread) {
        shares = spread == null ? List.of() : spread.shares();
        if (spread != null) {
            lowest = ChanceWords.z(results, spread, spread.from()).toString();
            highest = ChanceWords.z(results, spread, spread.from() + shares.size() * spread.width())
                    .toString();
        }
        setVisible(!shares.isEmpty());
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        FontMetrics font = graphics.getFontMetrics();
        int margin = UIScale.scale(Widgets.GAP);
        int floor = getHeight() - font.getHeight();
        int baseline = floor + font.getAscent();
        String caption = "Z in the trials";
        graphics.setColor(Color.DARK_GRAY);
        graphics.drawString(lowest, margin, baseline);
        graphics.drawString(caption, (getWidth() - font.stringWidth(caption)) / 2, baseline);
        graphics.drawString(highest, getWidth() - margin - font.stringWidth(highest), baseline);
        graphics.setColor(BARS);
        double step = (getWidth() - 2.0 * margin) / Math.max(1, shares.size());
        for (int band = 0; band < shares.size(); band++) {
            int height = (int) Math.round(floor * shares.get(band) / Collections.max(shares));
            graphics.fillRect(margin + (int) (band * step), floor - height, (int) step - 1, height);
        }
    }
}
