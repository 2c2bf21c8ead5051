package leeway.workbook.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import leeway.formula.Mentions;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.DefinedName;
import leeway.sheet.page.Page;
import leeway.workbook.report.FiguresPage;
import leeway.workbook.report.ResultSheet;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.HiddenFormula;
import leeway.xlsx.write.HiddenFormulas;
import leeway.xlsx.write.Relinks;

/** Everything of the analyst's own that reads the result sheets. */
public final class Links {
    private static final String EXCELS_OWN_NAMES = "_xlnm.";

    private final WorkbookFile file;
    private final Book book;
    private final List<String> resultSheets;
    private final List<DefinedName> names;
    private final List<Address> cells = new ArrayList<>();

    /** Formulas with INDIRECT that name no result sheet, but may be given one by another cell. */
    private final Set<Address> indirect = new LinkedHashSet<>();

    private final List<HiddenFormula> elsewhere;

    public Links(WorkbookFile file, Book book) {
        this.file = file;
        this.book = book;
        resultSheets = Arrays.stream(ResultSheet.values())
                .flatMap(kind -> kind.in(book).stream())
                .toList();
        names = book.names()
                .filter(name -> isAnalysts(name) && (readsResults(name.formula()) || usesLeewaysNames(name.formula())))
                .toList();
        List<String> ownSheets = book.sheetNames().stream()
                .filter(sheet -> !resultSheets.contains(sheet))
                .toList();
        List<String> linkedNames = names.stream().map(DefinedName::name).toList();
        for (String sheet : ownSheets) {
            // Before the first solve only the names can be used, and a sheet that lacks them need not be read.
            if (!resultSheets.isEmpty() || !names.isEmpty() || book.mayMention(sheet, FiguresPage.NAME_PREFIX)) {
                book.formulaCells(sheet).forEach(cell -> classify(cell, linkedNames));
            }
        }
        if (!indirect.isEmpty() && ownSheets.stream().anyMatch(this::spellsAResultSheet)) {
            cells.addAll(indirect);
        }
        elsewhere = resultSheets.isEmpty()
                ? List.of()
                : HiddenFormulas.in(file, ownSheets).stream()
                        .filter(found -> found.formula().isEmpty() || readsResults(found.formula()))
                        .toList();
    }

    private void classify(Address cell, List<String> linkedNames) {
        String formula = textIn(cell);
        if (readsResults(formula) || usesLeewaysNames(formula) || usesAny(formula, linkedNames)) {
            cells.add(cell);
        } else if (formula.toUpperCase(Locale.ROOT).contains("INDIRECT(")) {
            indirect.add(cell);
        }
    }

    /** Whether a cell there holds a text from which INDIRECT could make an address on a result sheet. */
    private boolean spellsAResultSheet(String sheet) {
        return book.rowsOf(sheet)
                .mapToObj(row -> book.cellsOf(sheet, row))
                .flatMap(List::stream)
                .anyMatch(cell -> book.stored(cell) instanceof Content.Text text
                        && readsResults(text.text().strip() + "!"));
    }

    private boolean isAnalysts(DefinedName name) {
        return !name.name().startsWith(EXCELS_OWN_NAMES)
                && !FiguresPage.NAMES.contains(name.name())
                && (name.sheet() == null || !resultSheets.contains(name.sheet()));
    }

    private boolean readsResults(String formula) {
        return resultSheets.stream().anyMatch(sheet -> Repointing.mentions(formula, sheet));
    }

    private String textIn(Address cell) {
        return CellFormula.textOf(book.formula(cell)).orElse("");
    }

    private static boolean usesLeewaysNames(String formula) {
        return formula.toLowerCase(Locale.ROOT).contains(FiguresPage.NAME_PREFIX.toLowerCase(Locale.ROOT))
                && usesAny(formula, FiguresPage.NAMES);
    }

    private static boolean usesAny(String formula, List<String> definedNames) {
        return !definedNames.isEmpty()
                && Mentions.in(formula).stream()
                        .anyMatch(mention -> definedNames.stream().anyMatch(mention::equalsIgnoreCase));
    }

    /** The formulas whose values change with the results. */
    public List<Address> cells() {
        return List.copyOf(cells);
    }

    /** The changes that keep each link on its figure once these pages are written. {@code warn} hears of the others. */
    public Relinks follow(List<Page> pages, Consumer<String> warn) {
        if (resultSheets.isEmpty() || (cells.isEmpty() && names.isEmpty() && elsewhere.isEmpty())) {
            return Relinks.NONE;
        }
        Relinker relinker = new Relinker(
                book,
                new Repointing(book, resultSheets, new Moves(book, pages)),
                file.format() != FileFormat.XLS,
                warn);
        relinker.cells(cells.stream().filter(cell -> readsResults(textIn(cell))).toList());
        List<String> ownNames = names.stream()
                .filter(name -> readsResults(name.formula()))
                .map(DefinedName::name)
                .toList();
        for (Address cell : cells) {
            String formula = textIn(cell);
            // Only the analyst's names count. The manual says what Leeway's own hold.
            boolean byName = usesAny(formula, ownNames) && !readsResults(formula);
            if (byName || indirect.contains(cell)) {
                relinker.warnOfRoundabout(cell, formula);
            }
        }
        names.forEach(relinker::name);
        elsewhere.forEach(relinker::hidden);
        return relinker.relinks();
    }
}
