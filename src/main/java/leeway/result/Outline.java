package leeway.result;

import java.util.List;
import java.util.Set;

/**
 * Where a model stands in the analyst's own tables.
 *
 * @param cells the address of each variable; none if they have no cells
 * @param variableBlocks none unless the model is written in blocks
 * @param percentRows the positions of the rows whose Bounds are written as percentages
 * @param shownBlocks the {@code show} lines, whose members are those of {@link Plan#shown}
 */
public record Outline(
        List<String> cells,
        List<Table> variableBlocks,
        List<Table> rowBlocks,
        Set<Integer> percentRows,
        List<Table> shownBlocks) {
    public static final Outline NONE = new Outline(List.of(), List.of(), List.of());

    public Outline(List<String> cells, List<Table> variableBlocks, List<Table> rowBlocks, Set<Integer> percentRows) {
        this(cells, variableBlocks, rowBlocks, percentRows, List.of());
    }

    public Outline(List<String> cells, List<Table> variableBlocks, List<Table> rowBlocks) {
        this(cells, variableBlocks, rowBlocks, Set.of());
    }

    /**
     * A block, whose members follow one another in the model, row by row.
     *
     * @param first the position of its first member
     */
    public record Table(String name, int first, List<String> rowLabels, List<String> columnLabels) {
        public int size() {
            return rowLabels.size() * columnLabels.size();
        }
    }
}
