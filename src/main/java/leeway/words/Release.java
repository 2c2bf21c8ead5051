package leeway.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The numbers that identify this release. */
public final class Release {
    /** The layout of the workbooks that this release reads and writes. */
    public static final int WORKBOOK_FORMAT = 1;

    public static final String VERSION = readVersion();

    private Release() {}

    private static String readVersion() {
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("/leeway/version.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
