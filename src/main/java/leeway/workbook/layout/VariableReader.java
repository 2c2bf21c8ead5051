package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the Minimum, Maximum, Type and Value rows. */
final class VariableReader {
    static final String NONE = "none";
    private static final Pattern GROUP = Pattern.compile("(?i)(all ?different) ?\\d*");

    private final CellReader cells;

    VariableReader(CellReader cells) {
        this.cells = cells;
    }

    /** The cell that formulas know each variable by; none if there is no Value row. */
    List<Address> homes(List<VariableFields> variables) {
        Map<Address, VariableFields> homes = new LinkedHashMap<>();
        for (VariableFields variable : variables) {
            variable.field(VariableRow.VALUE).ifPresent(value -> {
                Address home = cells.calculator()
                        .target(value.cell())
                        .filter(Area::isCell)
                        .map(area -> area.at(0, 0))
                        .orElse(value.cell());
                VariableFields other = homes.putIfAbsent(home, variable);
                if (other != null) {
                    cells.findings()
                            .error(
                                    value.cell(),
                                    Words.quoted(variable.name()) + " and " + Words.quoted(other.name())
                                            + " would both be the cell " + home
                                            + ". Give each variable a cell of its own.");
                    homes.put(value.cell(), variable);
                }
            });
        }
        return homes.size() == variables.size() ? List.copyOf(homes.keySet()) : List.of();
    }

    /** The variables of the type "all different", by the group that its text names. */
    List<List<Integer>> orderings(List<VariableFields> variables) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int j = 0; j < variables.size(); j++) {
            String group = group(variables.get(j));
            if (!group.isEmpty()) {
                groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(j);
            }
        }
        return List.copyOf(groups.values());
    }

    private String group(VariableFields variable) {
        String type = variable.field(VariableRow.TYPE)
                .map(field -> Keywords.tidy(cells.attempt(() -> cells.name(field.cell()), "")))
                .orElse("");
        // Blocks share an ordering only if they give it the same number.
        if (!GROUP.matcher(type).matches()) {
            return "";
        }
        return type.toLowerCase(Locale.ROOT).replace(" ", "")
                + (Character.isDigit(type.charAt(type.length() - 1)) ? "" : " " + variable.block());
    }

    /** {@code groupSize} is 0 unless the variable is one of an ordering. */
    Variable read(VariableFields variable, @Nullable Double start, int groupSize) {
        VariableType type = groupSize > 0
                ? VariableType.ALL_DIFFERENT
                : variable.field(VariableRow.TYPE)
                        .flatMap(field -> cells.attempt(
                                () -> cells.keyword(field, List.of(VariableType.values())),
                                Optional.<VariableType>empty()))
                        .orElse(VariableType.CONTINUOUS);
        Optional<Field> minimumField = variable.field(VariableRow.MINIMUM);
        Optional<Field> maximumField = variable.field(VariableRow.MAXIMUM);
        double minimum = minimumField
                .map(field -> cells.attempt(() -> limit(field, Side.LOWER), Double.NEGATIVE_INFINITY))
                .orElse(0.0);
        double maximum = maximumField
                .map(field -> cells.attempt(() -> limit(field, Side.UPPER), Double.POSITIVE_INFINITY))
                .orElse(Double.POSITIVE_INFINITY);
        boolean limited = type == VariableType.BINARY || groupSize > 0;
        try {
            return new Variable(
                    variable.name(),
                    limited ? Math.max(minimum, Math.min(1, groupSize)) : minimum,
                    limited ? Math.min(maximum, Math.max(1, groupSize)) : maximum,
                    type != VariableType.CONTINUOUS,
                    start);
        } catch (IllegalArgumentException noValue) {
            Address cell = maximumField
                    .filter(field -> !cells.isBlank(field.cell()))
                    .or(() -> minimumField)
                    .orElseThrow()
                    .cell();
            String ofItsType = limited ? type + " value" : "whole number";
            String kind = minimum > maximum ? "value" : ofItsType;
            cells.findings()
                    .error(
                            cell,
                            "no " + kind + " lies between the Minimum of " + Words.quoted(variable.name()) + ", "
                                    + Words.exact(minimum)
                                    + minimumField
                                            .map(field -> " in " + field.cell().cell())
                                            .orElse("") + ", and its Maximum, " + Words.exact(maximum)
                                    + ". Lower the Minimum (a blank one is 0), or raise the Maximum.");
            return Variable.continuous(variable.name());
        }
    }

    private double limit(Field field, Side side) {
        double none = side.sign() * Double.POSITIVE_INFINITY;
        if (cells.content(field.cell()) instanceof Content.Text text
                && Keywords.parse(text.text(), List.of(NONE)).isPresent()) {
            return none;
        } else if (side == Side.UPPER) {
            cells.refuseDash(field, "no limit");
        }
        return cells.number(field, "Type a number, or none.")
                .map(Quantity::value)
                .orElse(side == Side.LOWER ? 0 : none);
    }
}
