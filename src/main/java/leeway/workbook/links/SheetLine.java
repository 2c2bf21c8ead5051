package leeway.workbook.links;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Content;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Page;
import leeway.words.Words;

/**
 * One row of a result sheet, from the workbook or from a page that is about to replace it.
 *
 * @param paragraphFrom the column where text starts to run on across the sheet, or {@link #NO_PARAGRAPH}
 */
record SheetLine(int row, List<String> texts, int paragraphFrom) {
    static final int NO_PARAGRAPH = -1;

    static List<SheetLine> of(Book book, String sheet) {
        Map<Integer, Integer> paragraphs = new HashMap<>();
        book.view(sheet).merges().forEach(merged -> paragraphs.putIfAbsent(merged.firstRow(), merged.firstColumn()));
        List<SheetLine> lines = new ArrayList<>();
        for (int row = 0; row <= book.lastRow(sheet); row++) {
            List<String> texts = new ArrayList<>();
            for (Address cell : book.cellsOf(sheet, row)) {
                texts.addAll(Collections.nCopies(cell.column() - texts.size(), ""));
                texts.add(textOf(book.stored(cell)));
            }
            lines.add(new SheetLine(row, texts, paragraphs.getOrDefault(row, NO_PARAGRAPH)));
        }
        return lines;
    }

    static List<SheetLine> of(Page page) {
        List<SheetLine> lines = new ArrayList<>();
        for (List<Entry> entries : page.rows()) {
            int row = lines.size();
            List<String> texts =
                    entries.stream().map(entry -> textOf(entry.content())).toList();
            lines.add(new SheetLine(row, texts, page.paragraphs().getOrDefault(row, NO_PARAGRAPH)));
        }
        return lines;
    }

    /** A number may have lost its last digits in another program. */
    private static String textOf(Content content) {
        if (content instanceof Content.Numeric number) {
            return Words.exact(number.value());
        }
        return content instanceof Content.Text text ? text.text().strip() : "";
    }

    String text(int column) {
        return column < texts.size() ? texts.get(column) : "";
    }

    /** A title or a remark, which runs across the whole sheet. */
    boolean isText() {
        return paragraphFrom == 0;
    }

    /** A run's label, and then a sentence. */
    boolean isAboutARun() {
        return paragraphFrom == 1;
    }

    boolean isBlank() {
        return texts.stream().allMatch(String::isEmpty);
    }
}
