package leeway.workbook.template;

import java.util.List;
import java.util.Map;
import leeway.model.Relation;
import leeway.sheet.page.Entry;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.VariableRow;
import org.jspecify.annotations.Nullable;

/**
 * What a model sheet is to hold when it is handed to the analyst.
 *
 * @param variableRows an entry for each variable; a row that is left out is blank
 */
public record Draft(
        String title, List<String> variables, List<Line> lines, Map<VariableRow, List<Entry>> variableRows) {
    /** An objective or a constraint. Coefficients and columns that are left out are blank. */
    public record Line(
            String name, List<Entry> coefficients, @Nullable Relation relation, Map<Heading, Entry> columns) {}
}
