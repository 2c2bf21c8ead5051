package leeway.workbook.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import leeway.sheet.Content;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.xlsx.write.CellEdits;
import leeway.xlsx.write.WorkbookWriter;

/** The workbook that sums up a batch. */
public final class SummaryPage {
    private static final String SHEET = "Leeway summary";
    /** Excel's own limit for one sheet. */
    private static final int MOST_LINKS = 65_000;

    private SummaryPage() {}

    /** The last entry of each row is the path of a file to link to, or blank. */
    public static byte[] workbook(String tally, List<String> headings, List<List<Entry>> rows) {
        Page page = new Page(SHEET);
        page.paragraph("Summary", Look.TITLE);
        page.paragraph(tally, Look.TEXT);
        int header = page.header(headings.size(), headings);
        page.freeze(1);
        int last = headings.size() - 1;
        for (List<Entry> row : rows) {
            List<Entry> entries = new ArrayList<>(row);
            if (row.get(last).content() instanceof Content.Text path && page.nextRow() < MOST_LINKS) {
                entries.set(last, row.get(last).as(Look.LINK));
                page.link(page.nextRow(), last, uri(path.text()));
            }
            page.add(entries);
        }
        page.filter(new Block(header, 0, page.nextRow() - 1, last));
        return WorkbookWriter.into(WorkbookWriter.empty(), List.of(page), CellEdits.NONE);
    }

    /** Letters beyond ASCII stay as they are, because Excel does not decode them. */
    private static String uri(String path) {
        String escaped = Pattern.compile("[\\x00-\\x7F&&[^\\w./-]]")
                .matcher(path)
                .replaceAll(sign ->
                        String.format(Locale.ROOT, "%%%02X", (int) sign.group().charAt(0)));
        return path.matches("[A-Za-z]:/.*") ? "file:///" + escaped.replaceFirst("%3A", ":") : escaped;
    }

    /** Whether a file is a summary, whatever it is called. Only its list of sheets is read. */
    public static boolean isSummary(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry sheets = zip.getEntry("xl/workbook.xml");
            String xml = sheets == null
                    ? ""
                    : new String(zip.getInputStream(sheets).readNBytes(1 << 14), StandardCharsets.UTF_8);
            return xml.contains("name=\"" + SHEET + "\"") && xml.indexOf("<sheet ") == xml.lastIndexOf("<sheet ");
        } catch (IOException | IllegalArgumentException notAPackage) {
            return false;
        }
    }
}
