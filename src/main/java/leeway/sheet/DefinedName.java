package leeway.sheet;

import org.jspecify.annotations.Nullable;

/**
 * A defined name.
 *
 * @param sheet null for a name of the whole workbook
 * @param formula as it reads in cell A1
 */
public record DefinedName(String name, @Nullable String sheet, String formula) {}
