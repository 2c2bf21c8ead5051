package leeway.workbook.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.formula.FormulaRows;
import leeway.result.Outline;
import leeway.sheet.Address;
import leeway.workbook.display.ShownCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Header;
import leeway.workbook.layout.Layout.Label;
import leeway.workbook.uncertain.MarkedCell;
import leeway.workbook.uncertain.RowCells;

/** Where the parts of a model are, on a matrix sheet or a sheet of blocks. */
public sealed interface ModelLayout permits Layout, BlockLayout {
    Header header();

    /** The name cell of each line that makes rows, from top to bottom. */
    List<Label> rows();

    /** Every cell of the sheet where a number may stand. */
    Stream<Address> numberCells();

    /** The cell in a named row and under a named heading. */
    Optional<Address> cellAt(String rowName, String heading);

    List<VariableFields> variableFields(CellReader plain);

    /** The cell that formulas know each variable by; none if the variables have no cells. */
    List<Address> homes(CellReader plain);

    /** Whether any row is worked out from the variables' cells. */
    boolean hasFormulas(Calculator calculator);

    /** The rows of one line. Errors are noted, and leave rows out. */
    List<TypedRow> read(Label line, CellReader cells, FormulaRows formulas);

    /** The figures of the {@code show} lines. Errors are noted. */
    List<ShownCell> shown(CellReader cells, FormulaRows formulas);

    /** The cells of the {@code uncertain} lines, which only a sheet of blocks has. Errors are noted. */
    default List<MarkedCell> marked(CellReader cells) {
        return List.of();
    }

    /** Of each row of a sheet of blocks that has been read without errors. */
    default List<RowCells> rowCells(CellReader cells) {
        return List.of();
    }

    /** The cell that stands for one member of a block under a heading. It is {@code spare} if the member has none to itself. */
    Optional<Address> cellOfMember(String member, String heading, Address spare, CellReader cells);

    Outline outline(List<Address> homes);
}
