package leeway.xlsx.parts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The parts of an .xlsx or .xlsm package, held in memory. A part that is not replaced is saved still compressed, as it came. */
public final class Parts {
    public static final String CONTENT_TYPES = "[Content_Types].xml";

    /** Says that Leeway was the last to write a file. */
    public static final String STAMP = "Written by Leeway";

    /** A fixed time keeps equal workbooks equal. */
    private static final LocalDateTime PART_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

    /** A part's first bytes, and how many of the original's they take the place of. */
    private record Head(byte[] bytes, int replaces) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> kept = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, byte[]> written = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Head> heads = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The parts that have been read whole. A copy shares them, so that none is unpacked twice. */
    private final Map<String, byte[]> unpacked;

    public Parts(byte[] content) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        unpacked = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory() && kept.put(entry.getName().replace('\\', '/'), entry) != null) {
                throw new IOException("two parts are called " + entry.getName());
            }
        }
    }

    /** A copy to change. */
    public Parts(Parts original) {
        zip = original.zip;
        unpacked = original.unpacked;
        kept.putAll(original.kept);
        written.putAll(original.written);
        heads.putAll(original.heads);
    }

    /** What the package says that a part comes to. {@link #open} never gives more. */
    public long declaredSize(String name) {
        ZipArchiveEntry entry = kept.get(name);
        return entry == null ? 0 : entry.getSize();
    }

    public List<String> names() {
        return Stream.concat(kept.keySet().stream(), written.keySet().stream())
                .sorted()
                .toList();
    }

    /** The parts that have been put in since it was opened. */
    public Set<String> newNames() {
        return Set.copyOf(written.keySet());
    }

    public boolean has(String name) {
        return kept.containsKey(name) || written.containsKey(name);
    }

    public InputStream open(String name) throws IOException {
        byte[] content = written.get(name);
        if (content == null && kept.containsKey(name)) {
            content = unpacked.get(name);
        }
        if (content != null) {
            return new ByteArrayInputStream(content);
        } else if (!kept.containsKey(name)) {
            throw new IOException("the part " + name + " is missing");
        }
        return new FilterInputStream(zip.getInputStream(kept.get(name))) {
            private long left = declaredSize(name);

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                left -= Math.max(0, count);
                if (left < 0) {
                    throw new IOException("the part " + name + " is larger than it says");
                }
                return count;
            }
        };
    }

    public byte[] read(String name) throws IOException {
        try (InputStream in = open(name)) {
            byte[] content = in.readAllBytes();
            if (kept.containsKey(name)) {
                unpacked.put(name, content);
            }
            return content;
        }
    }

    public String text(String name) throws IOException {
        return new String(read(name), StandardCharsets.UTF_8);
    }

    public void put(String name, byte[] content) {
        remove(name);
        written.put(name, content);
    }

    public void put(String name, String content) {
        put(name, content.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces the first bytes of a part when it is saved, without ever holding the rest. */
    public void putHead(String name, byte[] bytes, int replaces) {
        heads.put(name, new Head(bytes, replaces));
    }

    public void remove(String name) {
        kept.remove(name);
        written.remove(name);
        heads.remove(name);
    }

    /** The package as a file that bears Leeway's stamp. */
    public byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            out.setComment(STAMP);
            // Only the new parts are packed, and for those time matters more than size.
            out.setLevel(Deflater.BEST_SPEED);
            for (String name : names()) {
                ZipArchiveEntry original = kept.get(name);
                ZipArchiveEntry entry = new ZipArchiveEntry(name);
                entry.setTime(
                        PART_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
                if (original == null || heads.containsKey(name)) {
                    pack(out, entry, name);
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

    private void pack(ZipArchiveOutputStream out, ZipArchiveEntry entry, String name) throws IOException {
        Head head = heads.getOrDefault(name, new Head(new byte[0], 0));
        out.putArchiveEntry(entry);
        out.write(head.bytes());
        try (InputStream in = open(name)) {
            in.readNBytes(head.replaces());
            in.transferTo(out);
        }
        out.closeArchiveEntry();
    }
}
