package leeway.desktop;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.words.BlockWords;
import leeway.words.Rounded;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** A plan as lines of cells, with each block in the shape that the analyst gave it. */
record PlanGrid(List<Line> lines) {
    /** A line has either headings or numbers after its label. */
    record Line(String label, List<String> headings, List<Double> numbers) {
        boolean isHeading() {
            return !headings.isEmpty();
        }

        int width() {
            return 1 + headings.size() + numbers.size();
        }

        /** As the window shows it. */
        String text(int column) {
            if (column == 0) {
                return label;
            } else if (column >= width()) {
                return "";
            }
            return isHeading()
                    ? headings.get(column - 1)
                    : Rounded.of(numbers.get(column - 1)).toString();
        }
    }

    private static final String VALUE = "Value";

    static PlanGrid of(Results results, @Nullable Plan plan) {
        List<Line> lines = new ArrayList<>();
        if (plan == null) {
            return new PlanGrid(lines);
        }
        List<Integer> singles = BlockWords.singleVariables(results);
        if (!singles.isEmpty()) {
            lines.add(new Line("Variable", List.of(VALUE), List.of()));
        }
        singles.forEach(j -> lines.add(new Line(
                results.model().variables().get(j).name(),
                List.of(),
                List.of(plan.values().get(j)))));
        results.outline().variableBlocks().stream()
                .filter(block -> block.size() > 1)
                .forEach(block -> add(lines, block, plan));
        return new PlanGrid(lines);
    }

    private static void add(List<Line> lines, Outline.Table block, Plan plan) {
        int width = block.columnLabels().size();
        lines.add(new Line(block.name(), width == 1 ? List.of(VALUE) : block.columnLabels(), List.of()));
        for (int row = 0; row < block.rowLabels().size(); row++) {
            int first = block.first() + row * width;
            lines.add(new Line(
                    block.rowLabels().get(row), List.of(), plan.values().subList(first, first + width)));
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
            line.numbers()
                    .forEach(number -> text.append('\t')
                            .append(BigDecimal.valueOf(number)
                                    .stripTrailingZeros()
                                    .toPlainString()
                                    .replace('.', mark)));
            text.append('\n');
        }
        return text.toString();
    }

    /** A pasted cell that starts like a formula would become one, and an opening quote would swallow the next cells. */
    private static String staysText(String label) {
        String line = Words.oneLine(label);
        return line.matches("(?s)\\s*[=+\\-@\"].*") ? "'" + line : line;
    }
}
