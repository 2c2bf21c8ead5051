package leeway.exact.engine;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import leeway.runtime.Installation;

/**
 * Where a child process finds the HiGHS library. It is the only folder that its search path names.
 *
 * @param temporary whether the library was unpacked there, and so must be cleared away
 */
record HighsFolder(Path folder, String library, boolean temporary) {
    private static final String PREFIX = "leeway-";

    /** The number of the process that owns it comes first. Release 1.1.0 gave none. */
    private static final Pattern FOLDER = Pattern.compile(PREFIX + "(?:(\\d{1,18})-)?\\d+");

    private static final Pattern UNPACKED = Pattern.compile("(lib)?highs\\.(dll|so\\.1|1\\.dylib)|jna\\d+\\..*");

    /** An older folder can go even if its owner lives: the library is loaded by then, and Windows keeps what is in use. */
    private static final Duration TIME_TO_START = Duration.ofMinutes(1);

    /** The bundle has the library as a file. From the jar, the {@code resource} is unpacked. */
    static HighsFolder of(String resource, Path temporaryFiles) throws IOException {
        String library = resource.substring(resource.lastIndexOf('/') + 1);
        if (Installation.isBundle()) {
            return new HighsFolder(Installation.librariesOf(Path.of(System.getProperty("java.home"))), library, false);
        }
        Path folder = Files.createTempDirectory(
                temporaryFiles, PREFIX + ProcessHandle.current().pid() + "-");
        HighsFolder made = new HighsFolder(folder.toAbsolutePath(), library, true);
        try (InputStream packed = HighsFolder.class.getResourceAsStream(resource)) {
            if (packed == null) {
                throw new IOException("there is no library for this computer");
            }
            Files.copy(packed, folder.resolve(library));
            return made;
        } catch (IOException e) {
            made.tidy();
            throw e;
        }
    }

    /** Windows keeps a library's file until the process has ended, so this is tried again then. */
    void tidy() {
        if (temporary) {
            folder.resolve(library).toFile().delete();
            clear(folder);
        }
    }

    private static void clear(Path folder) {
        File[] files =
                folder.toFile().listFiles((in, name) -> UNPACKED.matcher(name).matches());
        Stream.concat(files == null ? Stream.empty() : Arrays.stream(files), Stream.of(folder.toFile()))
                .forEach(File::delete);
    }

    /** Clears away what a Leeway that was killed has left. */
    static void clearStrays(Path temporaryFiles) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(temporaryFiles, PREFIX + "*")) {
            for (Path entry : entries) {
                if (isStray(entry)) {
                    clear(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException outOfReach) {
            // A later run will try again.
        }
    }

    private static boolean isStray(Path entry) {
        Matcher name = FOLDER.matcher(String.valueOf(entry.getFileName()));
        if (!name.matches() || !Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        boolean old = Instant.ofEpochMilli(entry.toFile().lastModified())
                .isBefore(Instant.now().minus(TIME_TO_START));
        String owner = name.group(1);
        return old
                || (owner != null
                        && ProcessHandle.of(Long.parseLong(owner))
                                .filter(ProcessHandle::isAlive)
                                .isEmpty());
    }
}
