package leeway.result;

import java.util.List;

/**
 * Where a model stands in the analyst's own tables.
 *
 * @param cells the address of each variable; none if they have no cells
 * @param variableBlocks none unless the model is written in blocks
 */
public record Outline(List<String> cells, List<Table> variableBlocks, List<Table> rowBlocks) {
    public static final Outline NONE = new Outline(List.of(), List.of(), List.of());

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
