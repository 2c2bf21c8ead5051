package leeway.desktop;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import leeway.model.Variable;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Shown;
import leeway.words.BlockWords;
import leeway.words.Rounded;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** A plan as lines of cells, with each block in the shape that the analyst gave it. */
record PlanGrid(List<Line> lines) {
    /** A line has either headings or figures after its label. */
    record Line(String label, List<String> headings, List<Shown> figures) {
        boolean isHeading() {
            return !headings.isEmpty();
        }

        int width() {
            return 1 + headings.size() + figures.size();
        }

        /** As the window shows it. */
        String text(int column) {
            if (column == 0) {
                return label;
            } else if (column >= width()) {
                return "";
            }
            if (isHeading()) {
                return headings.get(column - 1);
            }
            Shown figure = figures.get(column - 1);
            return Objects.toString(Rounded.of(figure), figure.text());
        }
    }

    private static final String VALUE = "Value";

    static PlanGrid of(Results results, @Nullable Plan plan) {
        List<Line> lines = new ArrayList<>();
        if (plan == null) {
            return new PlanGrid(lines);
        }
        List<Shown> values = new ArrayList<>();
        for (Variable variable : results.model().variables()) {
            values.add(
                    new Shown(variable.name(), Shown.Kind.NUMBER, plan.values().get(values.size()), ""));
        }
        addSingles(lines, "Variable", BlockWords.singleVariables(results), values);
        addBlocks(lines, results.outline().variableBlocks(), values);
        List<Outline.Table> shown =
                plan.shown().isEmpty() ? List.of() : results.outline().shownBlocks();
        List<Integer> singles = shown.stream()
                .filter(block -> block.size() == 1)
                .map(Outline.Table::first)
                .toList();
        addSingles(lines, "Figure", singles, plan.shown());
        addBlocks(lines, shown, plan.shown());
        return new PlanGrid(lines);
    }

    private static void addSingles(List<Line> lines, String corner, List<Integer> singles, List<Shown> figures) {
        if (!singles.isEmpty()) {
            lines.add(new Line(corner, List.of(VALUE), List.of()));
        }
        singles.forEach(k -> lines.add(new Line(figures.get(k).name(), List.of(), List.of(figures.get(k)))));
    }

    private static void addBlocks(List<Line> lines, List<Outline.Table> blocks, List<Shown> figures) {
        for (Outline.Table block : blocks.stream().filter(one -> one.size() > 1).toList()) {
            int width = block.columnLabels().size();
            lines.add(new Line(block.name(), width == 1 ? List.of(VALUE) : block.columnLabels(), List.of()));
            for (int row = 0; row < block.rowLabels().size(); row++) {
                int first = block.first() + row * width;
                lines.add(new Line(block.rowLabels().get(row), List.of(), figures.subList(first, first + width)));
            }
        }
    }

    /** Whether a cell shows something else than in another plan of the same model. */
    boolean differsFrom(PlanGrid other, int line, int column) {
        return other.lines.size() == lines.size()
                && !lines.get(line).text(column).equals(other.lines.get(line).text(column));
    }

    int width() {
        return lines.stream().mapToInt(Line::width).max().orElse(0);
    }

    /** For pasting into a spreadsheet: tabs between the cells, and all the digits with the user's decimal mark. */
    String asText(Locale locale) {
        char mark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        StringBuilder text = new StringBuilder();
        for (Line line : lines) {
            text.append(staysText(line.label()));
            line.headings().forEach(heading -> text.append('\t').append(staysText(heading)));
            line.figures().forEach(figure -> text.append('\t').append(toPaste(figure, mark)));
            text.append('\n');
        }
        return text.toString();
    }

    private static String toPaste(Shown figure, char decimalMark) {
        Double number = figure.number();
        if (number == null || figure.kind() == Shown.Kind.DATE) {
            return staysText(figure.text());
        }
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString().replace('.', decimalMark);
    }

    /** A pasted cell that starts like a formula would become one, and an opening quote would swallow the next cells. */
    private static String staysText(String label) {
        String line = Words.oneLine(label);
        return line.matches("(?s)\\s*[=+\\-@\"].*") ? "'" + line : line;
    }
}
