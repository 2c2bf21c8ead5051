package leeway.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Copies, clears and zips folders. */
final class Folders {
    private static final int PROGRAM = UnixStat.FILE_FLAG | 0755;
    private static final int PLAIN = UnixStat.FILE_FLAG | 0644;

    private Folders() {}

    /** Without what solving a sample, or opening it in Excel, leaves beside it. */
    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().endsWith(ending))
                    .filter(file ->
                            !file.getFileName().toString().matches("~.*|leeway-summary.*|.*-(solved|leeway)\\b.*"))
                    .sorted()
                    .toList();
        }
    }

    static void copy(Path folder, String ending, Path target) throws IOException {
        for (Path file : filesIn(folder, ending)) {
            Path copy = target.resolve(folder.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    static void empty(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Path entry : entries.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                // Windows will not delete a read-only file, such as a launcher.
                entry.toFile().setWritable(true);
                Files.delete(entry);
            }
        }
    }

    /** Programs stay executable, and links become plain files, which every unzipper can make. */
    static void zip(Path folder, String top, Path target) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(target);
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(
                        top + "/" + folder.relativize(file).toString().replace('\\', '/'));
                entry.setUnixMode(Files.isExecutable(file) ? PROGRAM : PLAIN);
                zip.putArchiveEntry(entry);
                Files.copy(file, zip);
                zip.closeArchiveEntry();
            }
        }
    }
}
