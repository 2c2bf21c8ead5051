package leeway.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * A worksheet's XML without the cells and rows that hold formatting alone. POI spends most of a kilobyte on each, and
 * a formatted column can have a million.
 */
final class FilledCellsOnly extends InputStream {
    private static final int CHUNK = 1 << 16;
    private static final Pattern EMPTY_CELL =
            Pattern.compile("<c r=\"\\w++\"(?: [st]=\"\\w++\")*+ ?(?:/>|></c>)(?=<c r=|</row>)");
    private static final Pattern EMPTY_ROW =
            Pattern.compile("<row r=\"\\d++\"(?![^>]*hidden=\"[1t])[^>/]*+(?:/>|></row>)(?=<row r=|</sheetData>)");

    private final InputStream source;
    private InputStream filtered = InputStream.nullInputStream();
    private String unfinished = "";

    FilledCellsOnly(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? filtered.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return hasMore() ? filtered.read(buffer, offset, length) : -1;
    }

    private boolean hasMore() throws IOException {
        while (filtered.available() == 0) {
            byte[] chunk = source.readNBytes(CHUNK);
            // Latin-1 maps bytes to characters one to one, so any encoding passes through unharmed.
            String text = unfinished + new String(chunk, StandardCharsets.ISO_8859_1);
            if (text.isEmpty()) {
                return false;
            }
            text = EMPTY_ROW.matcher(EMPTY_CELL.matcher(text).replaceAll("")).replaceAll("");
            int lastRow = text.lastIndexOf("<row ");
            int end = chunk.length == 0 || lastRow <= 0 ? text.length() : lastRow;
            unfinished = text.substring(end);
            filtered = new ByteArrayInputStream(text.substring(0, end).getBytes(StandardCharsets.ISO_8859_1));
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
