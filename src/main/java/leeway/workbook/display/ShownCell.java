package leeway.workbook.display;

import leeway.model.LeftSide;
import leeway.sheet.Address;
import org.jspecify.annotations.Nullable;

/** One figure of a {@code show} line. {@code sum} is null unless it is made of a matrix sheet's coefficients. */
public record ShownCell(String name, Address cell, @Nullable LeftSide sum) {}
