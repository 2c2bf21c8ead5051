package leeway.workbook.layout;

import java.util.Locale;

/** What the Type row may say. */
public enum VariableType {
    CONTINUOUS,
    INTEGER,
    BINARY,
    /** The variables of this type share out the numbers from 1 to their count, as in Excel Solver's "dif". */
    ALL_DIFFERENT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
