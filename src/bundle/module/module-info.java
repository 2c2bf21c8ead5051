/**
 * The one jar, as a part of the bundle's own Java. That lets the archive of ready-made classes work wherever the bundle
 * is unpacked; on a class path it would be tied to the folder where it was made.
 */
open module leeway {
    requires java.desktop;
    requires java.logging;
    requires java.prefs;
    requires java.xml.crypto;
    // Screen readers, the code pages of old .xls files, and the user's decimal mark.
    requires jdk.accessibility;
    requires jdk.charsets;
    requires jdk.localedata;
    // Ctrl-C.
    requires jdk.unsupported;

    uses com.formdev.flatlaf.FlatDefaultsAddon;
    uses org.apache.logging.log4j.spi.Provider;
    uses org.apache.logging.log4j.util.PropertySource;

    provides org.apache.logging.log4j.util.PropertySource with
            org.apache.logging.log4j.util.SystemPropertiesPropertySource;
}
