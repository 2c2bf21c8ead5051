package leeway.desktop;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JPanel;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.TradeOff;
import leeway.words.LimitWords;
import leeway.words.Words;
import leeway.words.WorstRows;
import org.jspecify.annotations.Nullable;

/** The best Z at each threshold, drawn over the slider's own track. */
final class TradeOffCurve extends JPanel {
    private static final long serialVersionUID = 1;

    private static final Color CURVE = new Color(0x2F5597);
    private static final Color MAX_MIN = new Color(0xC55A11);
    private static final Color NO_PLAN = new Color(0xF2DEDE);
    private static final int STEPS_LABELLED = 4;

    /** A curve that rises by less than this share of Z is level. */
    private static final double FLAT = 1e-9;

    /** In pixels, before scaling. The margin is half of the slider's thumb. */
    private static final float MARGIN = 10;

    private static final float MARK = 5;
    private static final int HEIGHT_WANTED = 92;

    private transient @Nullable Results results;
    private transient DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private transient @Nullable Run inView;

    TradeOffCurve() {
        setPreferredSize(UIScale.scale(new Dimension(0, HEIGHT_WANTED)));
        getAccessibleContext().setAccessibleName("The best Z at each threshold");
    }

    /** {@code run} is null if the plan in view is a scenario's. */
    void show(Results unchanged, @Nullable Run run) {
        results = unchanged;
        inView = run;
        range = Stream.concat(
                        unchanged.tradeOff().points().stream().map(TradeOff.Point::z),
                        unchanged.runs().stream().map(Run::z))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Results drawn = results;
        if (drawn == null) {
            return;
        }
        Graphics2D pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(Color.WHITE);
        pen.fill(new Rectangle2D.Double(x(0), 0, x(1) - x(0), floor()));
        noPlan(pen, drawn.tradeOff());
        for (int step = 0; step <= STEPS_LABELLED; step++) {
            double threshold = step / (double) STEPS_LABELLED;
            write(pen, Words.percent(threshold), x(threshold), getHeight(), Color.DARK_GRAY);
        }
        curve(
                pen,
                drawn.tradeOff().points().stream()
                        .filter(point -> point.z() != null)
                        .toList());
        maxMin(pen, drawn);
        Run run = inView;
        if (run != null && run.threshold() != null) {
            pen.setColor(ink(Color.DARK_GRAY));
            pen.setStroke(new BasicStroke(UIScale.scale(1f)));
            pen.draw(new Line2D.Double(x(run.threshold()), 0, x(run.threshold()), floor()));
        }
        pen.dispose();
    }

    private void noPlan(Graphics2D pen, TradeOff tradeOff) {
        double from = Objects.requireNonNullElse(tradeOff.highestThreshold(), 0.0);
        List<Status> beyond = tradeOff.points().stream()
                .filter(point -> point.z() == null)
                .map(TradeOff.Point::status)
                .toList();
        if (from >= 1 || beyond.isEmpty()) {
            return;
        }
        pen.setColor(NO_PLAN);
        pen.fill(new Rectangle2D.Double(x(from), 0, x(1) - x(from), floor()));
        String words = "no plan found";
        if (beyond.contains(Status.UNBOUNDED)) {
            words = "no best plan";
        } else if (!beyond.contains(Status.NOT_FOUND)) {
            words = "no plan";
        }
        write(pen, words, x((from + 1) / 2), floor(), Color.DARK_GRAY);
    }

    private void curve(Graphics2D pen, List<TradeOff.Point> points) {
        if (points.isEmpty()) {
            return;
        }
        pen.setColor(ink(CURVE));
        pen.setStroke(new BasicStroke(UIScale.scale(2f)));
        double radius = UIScale.scale(MARK) / 2;
        TradeOff.Point last = points.get(0);
        for (TradeOff.Point point : points) {
            pen.draw(new Line2D.Double(x(last.threshold()), y(last), x(point.threshold()), y(point)));
            pen.fill(new Ellipse2D.Double(x(point.threshold()) - radius, y(point) - radius, 2 * radius, 2 * radius));
            last = point;
        }
        for (TradeOff.Point end : List.of(points.get(0), last)) {
            write(
                    pen,
                    LimitWords.z(Objects.requireNonNull(results), Objects.requireNonNull(end.z()))
                            .toString(),
                    x(end.threshold()),
                    y(end) - radius,
                    CURVE);
        }
    }

    private void maxMin(Graphics2D pen, Results drawn) {
        Run run = drawn.runs().get(0);
        Plan plan = run.plan();
        Double z = run.z();
        if (run.threshold() != null || plan == null || z == null) {
            return;
        }
        double x = x(WorstRows.thresholdMet(drawn.model(), plan));
        double y = y(z);
        double size = UIScale.scale(MARK + 1);
        Path2D diamond = new Path2D.Double();
        diamond.moveTo(x - size, y);
        diamond.lineTo(x, y - size);
        diamond.lineTo(x + size, y);
        diamond.lineTo(x, y + size);
        pen.setColor(ink(MAX_MIN));
        pen.fill(diamond);
        // Under the mark where there is room, since the ends of the curve have their figures above them.
        double under = y + size + lineHeight();
        write(pen, "max-min", x, under <= floor() ? under : y - lineHeight(), MAX_MIN);
    }

    /** Centred on x as far as the edges allow, and standing on y. */
    private void write(Graphics2D pen, String text, double x, double y, Color colour) {
        int width = getFontMetrics(getFont()).stringWidth(text);
        double left = Math.max(x(0), Math.min(x(1) - width, x - width / 2.0));
        pen.setColor(ink(colour));
        FlatUIUtils.drawString(
                this, pen, text, (int) left, (int) y - getFontMetrics(getFont()).getDescent());
    }

    private Color ink(Color colour) {
        return isEnabled() ? colour : Color.LIGHT_GRAY;
    }

    private int lineHeight() {
        return getFontMetrics(getFont()).getHeight();
    }

    private double floor() {
        return getHeight() - lineHeight();
    }

    private double x(double threshold) {
        return UIScale.scale(MARGIN) + threshold * (getWidth() - 2 * UIScale.scale(MARGIN));
    }

    private double y(TradeOff.Point point) {
        return y(Objects.requireNonNull(point.z()));
    }

    private double y(double z) {
        double span = range.getMax() - range.getMin();
        double share = span > FLAT * Math.abs(range.getMax()) ? (z - range.getMin()) / span : 0.5;
        double top = lineHeight() + UIScale.scale(MARK);
        double bottom = floor() - UIScale.scale(MARK);
        return bottom - share * (bottom - top);
    }
}
