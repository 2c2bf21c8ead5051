package leeway.workbook.template;

import java.util.List;
import leeway.formula.Calculator;
import leeway.sheet.Book;
import leeway.sheet.Findings;
import leeway.sheet.page.Page;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.CellEdits;
import leeway.xlsx.write.WorkbookWriter;

/** Writes pages with their formulas worked out, since Excel's Protected View does not calculate. */
public final class CalculatedPages {
    private CalculatedPages() {}

    /** {@code draft} is their {@link WorkbookWriter#preview}. */
    public static byte[] into(WorkbookFile file, List<Page> pages, Book draft) {
        Calculator calculator = Calculator.of(draft, new Findings());
        pages.forEach(page -> page.showValues(calculator::readOrBlank));
        return WorkbookWriter.into(file, pages, CellEdits.NONE);
    }
}
