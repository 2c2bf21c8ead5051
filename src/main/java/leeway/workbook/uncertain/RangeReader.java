package leeway.workbook.uncertain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.model.Coefficient;
import leeway.model.UncertainNumber;
import leeway.numeric.Residual;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.Notation;
import leeway.workbook.entry.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the range of each uncertain cell, and the group that it moves with. */
public final class RangeReader {
    public static final String TOGETHER = "together";
    private static final Pattern GROUP = Pattern.compile("(?i)" + TOGETHER + " ?(\\d*)");
    private static final String DEVIATIONS = "Enter a positive number or a percentage. 5; 20 is 5 below and 20 above.";

    /** A fault that every member shares is not worth telling for each of thousands. */
    private static final int MOST_ERRORS = 10;

    private final CellReader cells;
    private final Set<Address> variables;
    private final Map<Address, MarkedCell> seen = new HashMap<>();

    /** {@code cells} knows the variables, which stand in {@code homes}. */
    RangeReader(CellReader cells, List<Address> homes) {
        this.cells = cells;
        variables = Set.copyOf(homes);
    }

    /** One for each cell, unless errors are noted. */
    List<UncertainNumber> read(List<MarkedCell> marked) {
        int errorsBefore = cells.findings().errorCount();
        Map<String, Set<String>> linesOfGroups = new HashMap<>();
        List<UncertainNumber> numbers = new ArrayList<>();
        for (int k = 0; k < marked.size() && cells.findings().errorCount() < errorsBefore + MOST_ERRORS; k++) {
            MarkedCell one = marked.get(k);
            cells.attempt(() -> {
                String group = groupOf(one);
                numbers.add(new UncertainNumber(one.name(), rangeOf(one), group));
                if (group != null) {
                    linesOfGroups
                            .computeIfAbsent(group, unused -> new LinkedHashSet<>())
                            .add(one.line());
                }
            });
        }
        refuseLinesWithNoRange(marked);
        return numbers.stream().map(number -> named(number, linesOfGroups)).toList();
    }

    /** Results call a group by its lines, and by its number too if those lines have several. */
    private static UncertainNumber named(UncertainNumber number, Map<String, Set<String>> linesOfGroups) {
        if (number.group() == null) {
            return number;
        }
        List<String> lines = List.copyOf(Objects.requireNonNull(linesOfGroups.get(number.group())));
        long alike = linesOfGroups.values().stream()
                .filter(Set.copyOf(lines)::equals)
                .count();
        String group = alike > 1 ? number.group() : TOGETHER;
        return new UncertainNumber(number.name(), number.range(), Words.list(lines, "and") + " (" + group + ")");
    }

    private void refuseLinesWithNoRange(List<MarkedCell> marked) {
        for (MarkedCell first : MarkedCell.linesWithNone(
                marked, one -> isFilled(one.low()) || isFilled(one.high()) || isFilled(one.deviation()))) {
            cells.findings()
                    .error(
                            first.lineCell(),
                            Words.quoted(first.line())
                                    + " is uncertain, but has no range. Give it a Low and a High, or a Deviation.");
        }
    }

    private boolean isFilled(Optional<Field> field) {
        return field.isPresent() && !cells.isBlank(field.get().cell());
    }

    /** Lines share a group only if they give it the same number. */
    private @Nullable String groupOf(MarkedCell marked) {
        if (!isFilled(marked.type())) {
            return null;
        }
        Field field = marked.type().orElseThrow();
        Content type = cells.content(field.cell());
        Matcher group = GROUP.matcher(type instanceof Content.Text text ? Keywords.tidy(text.text()) : "");
        if (!group.matches()) {
            throw field.bad(
                    type.describe(),
                    "Enter together, or together 1 on each line of a group. Leave it blank for cells that vary independently.");
        }
        return group.group(1).isEmpty() ? TOGETHER + " in " + marked.lineCell() : TOGETHER + " " + group.group(1);
    }

    private Coefficient rangeOf(MarkedCell marked) {
        Field own = new Field(marked.cell(), () -> "the likeliest value of " + Words.quoted(marked.name()));
        checkCell(marked);
        double likeliest = cells.number(own, "Type one number here, and its range under Low and High.")
                .map(Quantity::value)
                .orElse(0.0);
        if (isFilled(marked.low()) || isFilled(marked.high())) {
            return between(marked, own, likeliest);
        } else if (isFilled(marked.deviation())) {
            return around(likeliest, cells.showsPercent(own), marked.deviation().orElseThrow());
        }
        return Coefficient.exactly(likeliest);
    }

    private void checkCell(MarkedCell marked) {
        String line = Words.quoted(marked.line()) + " in " + marked.lineCell();
        MarkedCell earlier = seen.putIfAbsent(marked.cell(), marked);
        if (variables.contains(marked.cell())) {
            throw new BadCell(
                    marked.cell(),
                    "the cell is a variable, but " + line
                            + " marks it as uncertain. Mark only inputs that you do not decide.");
        } else if (cells.calculator().varies(marked.cell())) {
            throw new BadCell(
                    marked.cell(),
                    "the cell is worked out from the variables, but " + line
                            + " marks it as uncertain. Mark the inputs that its formula reads.");
        } else if (earlier != null) {
            throw new BadCell(
                    marked.cell(),
                    "both " + Words.quoted(earlier.line()) + " and " + line
                            + " mark the cell as uncertain. Leave it out of one of them.");
        }
    }

    private Coefficient between(MarkedCell marked, Field own, double likeliest) {
        if (isFilled(marked.deviation())) {
            throw new BadCell(
                    marked.deviation().orElseThrow().retyped(),
                    Words.quoted(marked.name()) + " has both a Deviation and a Low or a High. Clear one or the other.");
        }
        double low = endOf(marked, marked.low(), "Low");
        double high = endOf(marked, marked.high(), "High");
        if (low > high) {
            throw marked.low()
                    .orElseThrow()
                    .bad(
                            Words.exact(low) + ", which is above its High, " + Words.exact(high) + " in "
                                    + marked.high().orElseThrow().cell(),
                            "Swap the two.");
        } else if ((likeliest < low || likeliest > high)
                && Residual.differ(likeliest, Math.max(low, Math.min(high, likeliest)))) {
            throw own.bad(
                    Words.exact(likeliest) + ", which is outside its Low and High, " + Words.exact(low) + " to "
                            + Words.exact(high),
                    "Change it, or widen the range.");
        }
        return triangle(own, Math.min(low, likeliest), likeliest, Math.max(high, likeliest));
    }

    private double endOf(MarkedCell marked, Optional<Field> end, String heading) {
        Field field = end.orElseThrow(() -> new BadCell(
                marked.lineCell(),
                Words.quoted(marked.line()) + " needs both a Low and a High. Add a " + heading
                        + " column to the right of Relation."));
        return cells.number(field, CellReader.TYPE_A_NUMBER)
                .orElseThrow(() -> field.bad("blank", "Type it, even if it is the same as the likeliest value."))
                .value();
    }

    /** As for a Bound, a percentage is a share of the value, unless that is a percentage too. */
    private Coefficient around(double likeliest, boolean isInPercent, Field field) {
        List<Quantity> sides = cells.notation(
                        field, DEVIATIONS, Set.of(Notation.Form.NUMBER, Notation.Form.SPREAD, Notation.Form.CORNERS))
                .orElseThrow()
                .numbers();
        if (sides.size() > 2 || sides.stream().anyMatch(side -> side.value() < 0)) {
            throw field.bad(cells.content(field.cell()).describe(), DEVIATIONS);
        }
        double size = isInPercent ? 1 : Math.abs(likeliest);
        double[] amounts = sides.stream()
                .mapToDouble(side -> side.value() * (side.percent() || cells.showsPercent(field) ? size : 1))
                .toArray();
        return triangle(field, likeliest - amounts[0], likeliest, likeliest + amounts[amounts.length - 1]);
    }

    private static Coefficient triangle(Field field, double low, double likeliest, double high) {
        if (!Double.isFinite(high - low)) {
            throw field.bad("too large", "Use smaller numbers.");
        }
        return Coefficient.triangle(low, likeliest, high);
    }
}
