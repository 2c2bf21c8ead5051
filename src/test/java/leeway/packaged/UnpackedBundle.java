package leeway.packaged;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import leeway.runtime.Installation;
import leeway.words.Release;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip that {@code mvn -Pbundle package} has made, in a read-only folder with an awkward name. */
record UnpackedBundle(Path home) {
    private static final int MAY_RUN = 0100;

    static UnpackedBundle in(Path folder) throws IOException {
        Path target = folder.resolve("Мои программы (程序) & é");
        try (ZipFile zip = ZipFile.builder().setPath(zip()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = target.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
                file.toFile().setExecutable((entry.getUnixMode() & MAY_RUN) != 0);
            }
        }
        UnpackedBundle bundle = new UnpackedBundle(target.resolve("leeway-" + Release.VERSION));
        bundle.setWritable(false);
        return bundle;
    }

    private static Path zip() throws IOException {
        String pattern = "leeway-" + Release.VERSION + (Installation.isOnWindows() ? "-windows" : "-linux") + "-*.zip";
        try (DirectoryStream<Path> zips = Files.newDirectoryStream(Path.of("target"), pattern)) {
            return zips.iterator().next();
        }
    }

    void setWritable(boolean writable) throws IOException {
        contents().forEach(entry -> entry.toFile().setWritable(writable));
    }

    List<Path> contents() throws IOException {
        try (Stream<Path> entries = Files.walk(home)) {
            return entries.sorted().toList();
        }
    }

    /** What is typed in a terminal. */
    String command() {
        return Installation.isOnWindows() ? "leeway-cli" : "leeway";
    }

    Program inTerminal(Path folder) {
        return new Program(folder, home.resolve(Installation.isOnWindows() ? "leeway-cli.exe" : "bin/leeway"));
    }
}
