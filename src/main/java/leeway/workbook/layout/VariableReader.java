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
        Field field = variable.field(VariableRow.TYPE).orElse(null);
        if (field == null
                || !(cells.attempt(() -> cells.content(field.cell()), new Content.Text(""))
                        instanceof Content.Text text)) {
            return "";
        }
        String type = Keywords.tidy(text.text());
        // Blocks share an ordering only if they give it the same number.
        if (!GROUP.matcher(type).matches()) {
            return "";
        }
        return type.toLowerCase(Locale.ROOT).replace(" ", "")
                + (Character.isDigit(type.charAt(type.length() - 1)) ? "" : " " + variable.block());
    }

    /** {@code groupSize} is 0 unless the variable is one of an ordering. */
    Variable read(VariableFields variable, @Nullable Double start, int groupSize) {
        VariableType type = groupSize > 0 ? VariableType.ALL_DIFFERENT : typeOf(variable);
        double minimum = limit(variable, VariableRow.MINIMUM, Side.LOWER).orElse(0.0);
        double maximum = limit(variable, VariableRow.MAXIMUM, Side.UPPER).orElse(Double.POSITIVE_INFINITY);
        double low = minimum;
        double high = maximum;
        String kindOfValue = "whole number";
        if (groupSize > 0) {
            low = Math.max(minimum, 1);
            high = Math.min(maximum, groupSize);
            kindOfValue = type + " value";
        } else if (type == VariableType.BINARY) {
            low = Math.max(minimum, 0);
            high = Math.min(maximum, 1);
            kindOfValue = type + " value";
        }
        try {
            return new Variable(variable.name(), low, high, type != VariableType.CONTINUOUS, start);
        } catch (IllegalArgumentException noValue) {
            refuseLimits(variable, minimum > maximum ? "value" : kindOfValue, minimum, maximum);
            return Variable.continuous(variable.name());
        }
    }

    private VariableType typeOf(VariableFields variable) {
        Optional<Field> field = variable.field(VariableRow.TYPE);
        if (field.isEmpty()) {
            return VariableType.CONTINUOUS;
        }
        Optional<VariableType> typed =
                cells.attempt(() -> cells.keyword(field.get(), List.of(VariableType.values())), Optional.empty());
        return typed.orElse(VariableType.CONTINUOUS);
    }

    private void refuseLimits(VariableFields variable, String kindOfValue, double minimum, double maximum) {
        Optional<Field> minimumField = variable.field(VariableRow.MINIMUM);
        Optional<Field> typedMaximum =
                variable.field(VariableRow.MAXIMUM).filter(field -> !cells.isBlank(field.cell()));
        Field atFault = typedMaximum.orElseGet(minimumField::orElseThrow);
        String where = minimumField.map(field -> " in " + field.cell().cell()).orElse("");
        String message = "no " + kindOfValue + " lies between the Minimum of " + Words.quoted(variable.name()) + ", "
                + Words.exact(minimum) + where + ", and its Maximum, " + Words.exact(maximum)
                + ". Lower the Minimum (a blank one is 0), or raise the Maximum.";
        cells.findings().error(atFault.cell(), message);
    }

    /** Empty if the sheet has no such row. One that cannot be read is no limit, so that it causes no second error. */
    private Optional<Double> limit(VariableFields variable, VariableRow row, Side side) {
        double none = side.sign() * Double.POSITIVE_INFINITY;
        return variable.field(row).map(field -> cells.attempt(() -> limit(field, side), none));
    }

    private double limit(Field field, Side side) {
        double none = side.sign() * Double.POSITIVE_INFINITY;
        if (cells.content(field.cell()) instanceof Content.Text text
                && Keywords.parse(text.text(), List.of(NONE)).isPresent()) {
            return none;
        } else if (side == Side.UPPER) {
            cells.refuseDash(field, "no limit");
            cells.warnIfRepeatsEmpty(field, "Type the number there, or none for no limit.");
        }
        return cells.number(field, "Type a number, or none.")
                .map(Quantity::value)
                .orElse(side == Side.LOWER ? 0 : none);
    }
}
