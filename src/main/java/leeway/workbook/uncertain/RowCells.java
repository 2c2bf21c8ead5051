package leeway.workbook.uncertain;

import leeway.sheet.Address;
import org.jspecify.annotations.Nullable;

/** The cells that one row of a block was read from. Its Bound and its Deviation are null if the sheet has no such column. */
public record RowCells(
        Address value, @Nullable Address bound, @Nullable Address deviation) {}
