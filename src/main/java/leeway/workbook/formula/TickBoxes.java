package leeway.workbook.formula;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.CellFormula;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;

/** Variables that hold TRUE or FALSE. A plan gives them 1 or 0, and to Excel 1 is not equal to TRUE. */
public final class TickBoxes {
    private static final Pattern MENTIONS_TRUTH = Pattern.compile("(?i)\\b(TRUE|FALSE)\\b");

    private TickBoxes() {}

    /** The model's formulas that name TRUE or FALSE, and give other values for numbers than for ticks. */
    public static List<Address> comparisons(Calculator plain, List<Address> boxes) {
        List<Address> suspects = Dependents.of(plain, boxes).stream()
                .filter(plain.log()::isUsed)
                .filter(cell -> MENTIONS_TRUTH
                        .matcher(CellFormula.textOf(plain.book().formula(cell)).orElse(""))
                        .find())
                .toList();
        Set<Address> found = new LinkedHashSet<>();
        for (boolean ticked : List.of(true, false)) {
            Calculator withTicks = filled(plain, boxes, new Content.Logical(ticked));
            Calculator withNumbers = filled(plain, boxes, Content.of(ticked ? 1 : 0));
            for (Address cell : suspects) {
                if (!withTicks.readOrBlank(cell).equals(withNumbers.readOrBlank(cell))) {
                    found.add(cell);
                }
            }
        }
        return List.copyOf(found);
    }

    private static Calculator filled(Calculator plain, List<Address> boxes, Content content) {
        Map<Address, Content> values = new HashMap<>();
        boxes.forEach(box -> values.put(box, content));
        return plain.afresh(plain.changes().with(values), new Findings());
    }
}
