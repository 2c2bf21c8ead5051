package leeway.bundle;

import java.util.Locale;

/** The system that the bundle is built on, which is the one that it is for. */
enum Platform {
    LINUX,
    WINDOWS,
    MACOS;

    static Platform current() {
        String name = System.getProperty("os.name");
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MACOS : LINUX;
    }

    /** As in linux-x64. */
    String label() {
        String processor = System.getProperty("os.arch");
        boolean intel = processor.equals("amd64") || processor.equals("x86_64");
        return name().toLowerCase(Locale.ROOT) + "-" + (intel ? "x64" : processor);
    }
}
