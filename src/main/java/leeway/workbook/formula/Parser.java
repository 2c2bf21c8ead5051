package leeway.workbook.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Book;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's formulas into POI's tokens, which it keeps. */
public final class Parser {

    private final Book book;
    private final EvaluationWorkbook workbook;
    private final Map<Address, Ptg[]> tokens = new HashMap<>();
    private final Set<Address> subtotals = new HashSet<>();

    public Parser(Book book) {
        this.book = book;
        workbook = book.workbook() instanceof XSSFWorkbook modern
                ? XSSFEvaluationWorkbook.create(modern)
                : HSSFEvaluationWorkbook.create((HSSFWorkbook) book.workbook());
    }

    Book book() {
        return book;
    }

    EvaluationWorkbook workbook() {
        return workbook;
    }

    Ptg[] tokens(Address cell) {
        return tokens.computeIfAbsent(cell, unused -> {
            Ptg[] parsed = workbook.getFormulaTokens(
                    workbook.getSheet(workbook.getSheetIndex(cell.sheet())).getCell(cell.row(), cell.column()));
            if (Arrays.stream(parsed)
                    .anyMatch(token -> token instanceof FuncVarPtg function
                            && function.getName().equals("SUBTOTAL"))) {
                subtotals.add(cell);
            }
            return parsed;
        });
    }

    Ptg[] parse(String formula, Address at) {
        return FormulaParser.parse(
                formula,
                (FormulaParsingWorkbook) workbook,
                FormulaType.NAMEDRANGE,
                workbook.getSheetIndex(at.sheet()),
                at.row());
    }

    boolean isSubtotal(Address cell) {
        return subtotals.contains(cell);
    }

    /** The formula as the file holds it, without the equals sign. */
    String text(Address address) {
        Cell cell = Objects.requireNonNull(book.cell(address));
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unparsed) {
            // POI parses a filled-down formula to move it. The first of its kind shows what it refers to, roughly.
            return cell instanceof XSSFCell modern && modern.getCTCell().isSetF()
                    ? modern.getSheet()
                            .getSharedFormula((int) modern.getCTCell().getF().getSi())
                            .getStringValue()
                    : "";
        }
    }

    /** The defined name that a token stands for, if it is one of this workbook's. */
    @Nullable
    EvaluationName name(Ptg token, Address at) {
        if (token instanceof NamePtg name) {
            return workbook.getName(name);
        }
        if (token instanceof NameXPxg name && name.getExternalWorkbookNumber() <= 0) {
            return workbook.getName(
                    name.getNameName(),
                    workbook.getSheetIndex(name.getSheetName() == null ? at.sheet() : name.getSheetName()));
        }
        return null;
    }

    /** The name of the function that a token calls or names; empty for any other token. */
    String functionName(Ptg token) {
        String name = "";
        if (token instanceof AbstractFunctionPtg function) {
            name = function.getName();
        } else if (token instanceof NameXPxg external) {
            name = external.getNameName();
        } else if (token instanceof NameXPtg external) {
            name = workbook.resolveNameXText(external);
        } else if (token instanceof NamePtg defined && workbook.getName(defined).isFunctionName()) {
            name = workbook.getName(defined).getNameText();
        }
        return name.toUpperCase(Locale.ROOT).replace("_XLFN.", "");
    }
}
