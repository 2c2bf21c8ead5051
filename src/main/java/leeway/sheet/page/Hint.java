package leeway.sheet.page;

import java.util.List;

/**
 * What Excel shows when a cell is selected.
 *
 * @param text at most 255 characters; empty for none
 * @param choices of its drop-down list; empty for none
 */
public record Hint(Block cells, String text, List<?> choices) {}
