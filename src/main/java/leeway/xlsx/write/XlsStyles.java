package leeway.xlsx.write;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import leeway.sheet.page.Look;
import leeway.sheet.page.Style;
import org.apache.poi.hssf.usermodel.HSSFPalette;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;

/** Leeway's styles in an Excel 97 workbook, in the nearest colours of its palette. Equal ones are used again. */
final class XlsStyles {
    private static final String FONT = "Calibri";

    private final HSSFWorkbook workbook;
    private final HSSFPalette palette;
    private final Map<Style, CellStyle> styles = new HashMap<>();

    XlsStyles(HSSFWorkbook workbook) {
        this.workbook = workbook;
        // Excel always writes four, and POI's search for a font reads past the end of fewer.
        while (workbook.getNumberOfFonts() < 4) {
            workbook.createFont();
        }
        // Asked for a palette that is not there, POI inserts one, in a place that ruins an encrypted file.
        boolean hasPalette =
                workbook.getInternalWorkbook().findFirstRecordBySid(org.apache.poi.hssf.record.PaletteRecord.sid)
                        != null;
        palette = (hasPalette ? workbook : new HSSFWorkbook()).getCustomPalette();
    }

    CellStyle of(Style style) {
        return styles.computeIfAbsent(style, this::findOrAdd);
    }

    private CellStyle findOrAdd(Style style) {
        Look look = style.look();
        Font font = font(look);
        short format = workbook.createDataFormat().getFormat(style.format());
        HorizontalAlignment alignment =
                HorizontalAlignment.valueOf(style.align().name());
        FillPatternType pattern = look.fill().isEmpty() ? FillPatternType.NO_FILL : FillPatternType.SOLID_FOREGROUND;
        short fill = colour(look.fill().isEmpty() ? "FFFFFF" : look.fill());
        BorderStyle rule = look.ruled() ? BorderStyle.HAIR : BorderStyle.NONE;
        for (int k = 0; k < workbook.getNumCellStyles(); k++) {
            CellStyle known = workbook.getCellStyleAt(k);
            if (List.of(
                            known.getFontIndex(),
                            known.getDataFormat(),
                            known.getAlignment(),
                            known.getFillPattern(),
                            known.getFillForegroundColor(),
                            known.getBorderBottom(),
                            known.getWrapText(),
                            known.getQuotePrefixed())
                    .equals(List.of(
                            font.getIndex(), format, alignment, pattern, fill, rule, style.wraps(), style.literal()))) {
                return known;
            }
        }
        CellStyle added = workbook.createCellStyle();
        added.setFont(font);
        added.setDataFormat(format);
        added.setAlignment(alignment);
        added.setVerticalAlignment(VerticalAlignment.CENTER);
        added.setFillPattern(pattern);
        added.setFillForegroundColor(fill);
        added.setBorderBottom(rule);
        added.setWrapText(style.wraps());
        added.setQuotePrefixed(style.literal());
        return added;
    }

    private Font font(Look look) {
        short height = (short) (look.points() * Font.TWIPS_PER_POINT);
        Font font = workbook.findFont(
                look.bold(), colour(look.ink()), height, FONT, false, false, Font.SS_NONE, Font.U_NONE);
        if (font == null) {
            font = workbook.createFont();
            font.setBold(look.bold());
            font.setColor(colour(look.ink()));
            font.setFontHeight(height);
            font.setFontName(FONT);
        }
        return font;
    }

    private short colour(String rgb) {
        byte[] parts = HexFormat.of().parseHex(rgb);
        return palette.findSimilarColor(parts[0], parts[1], parts[2]).getIndex();
    }
}
