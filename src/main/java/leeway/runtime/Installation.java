package leeway.runtime;

import java.io.File;
import java.nio.file.Path;

/** Whether Leeway runs from its jar or from the bundle, which brings its own Java. */
public final class Installation {
    /** Each of the bundle's launchers sets this to the command that a terminal is to be given. */
    private static final String LAUNCHER = "leeway.launcher";

    private Installation() {}

    public static boolean isBundle() {
        return System.getProperty(LAUNCHER) != null;
    }

    public static boolean isOnWindows() {
        return File.separatorChar == '\\';
    }

    /** What is typed to start Leeway. */
    public static String command() {
        return System.getProperty(LAUNCHER, "java -jar leeway.jar");
    }

    /** Whether this is the launcher that is double-clicked, and has no console. */
    public static boolean isWindowLauncher() {
        return Boolean.getBoolean("leeway.window");
    }

    /** Where a Java keeps its native libraries, and the bundle's keeps HiGHS among them. */
    public static Path librariesOf(Path javaHome) {
        return javaHome.resolve(isOnWindows() ? "bin" : "lib");
    }

    /** The bundle may lie in a folder that cannot be changed, so there the advice needs no file. */
    static String howToGiveMemory(long gigabytes) {
        String option = "-Xmx" + gigabytes + "g";
        if (!isBundle()) {
            return "Give it more, as in: java " + option + " -jar leeway.jar FILE";
        }
        String terminal = isOnWindows() ? "Command Prompt" : "a terminal";
        String setting = (isOnWindows() ? "set" : "export") + " JAVA_TOOL_OPTIONS=" + option;
        return "To give it more, type \"" + setting + "\" in " + terminal + ". Then run \"" + command()
                + " FILE\" there, or \"" + command() + " --window\".";
    }
}
