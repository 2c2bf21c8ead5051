package leeway.workbook.layout;

import java.util.Locale;

/** The rows that describe the variables. */
public enum VariableRow {
    MINIMUM,
    MAXIMUM,
    TYPE,
    VALUE;

    @Override
    public String toString() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
