package leeway.workbook.parts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The parts of an .xlsx or .xlsm package. A part that is not replaced is saved byte for byte as it came. */
public final class Parts implements Closeable {
    public static final String CONTENT_TYPES = "[Content_Types].xml";

    /** Says that Leeway was the last to write a file. */
    public static final String STAMP = "Written by Leeway";

    /** A fixed time keeps equal workbooks equal. */
    private static final LocalDateTime PART_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> kept = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, byte[]> written = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Parts(byte[] content) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory() && kept.put(entry.getName().replace('\\', '/'), entry) != null) {
                throw new IOException("two parts are called " + entry.getName());
            }
        }
    }

    public static boolean isWorksheet(String name) {
        return name.contains("worksheets/") && name.endsWith(".xml");
    }

    public long declaredSize() {
        return (long)
                kept.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum();
    }

    public List<String> names() {
        return Stream.concat(kept.keySet().stream(), written.keySet().stream())
                .sorted()
                .toList();
    }

    public boolean has(String name) {
        return kept.containsKey(name) || written.containsKey(name);
    }

    public InputStream open(String name) throws IOException {
        byte[] content = written.get(name);
        if (content == null && !kept.containsKey(name)) {
            throw new IOException("the part " + name + " is missing");
        }
        return content == null ? zip.getInputStream(kept.get(name)) : new ByteArrayInputStream(content);
    }

    public byte[] read(String name) throws IOException {
        try (InputStream in = open(name)) {
            return in.readAllBytes();
        }
    }

    public String text(String name) throws IOException {
        return new String(read(name), StandardCharsets.UTF_8);
    }

    public void put(String name, byte[] content) {
        kept.remove(name);
        written.put(name, content);
    }

    public void put(String name, String content) {
        put(name, content.getBytes(StandardCharsets.UTF_8));
    }

    public void remove(String name) {
        kept.remove(name);
        written.remove(name);
    }

    /** The package as a file that bears Leeway's stamp. */
    public byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            out.setComment(STAMP);
            for (String name : names()) {
                ZipArchiveEntry original = kept.get(name);
                ZipArchiveEntry entry = new ZipArchiveEntry(name);
                entry.setTime(
                        PART_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
                if (original == null) {
                    out.putArchiveEntry(entry);
                    out.write(read(name));
                    out.closeArchiveEntry();
                } else {
                    entry.setMethod(original.getMethod());
                    entry.setCrc(original.getCrc());
                    entry.setSize(original.getSize());
                    entry.setCompressedSize(original.getCompressedSize());
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(original));
                }
            }
        }
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
