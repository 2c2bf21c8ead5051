package leeway.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import leeway.words.Release;

/** Puts launchers round the bundle's Java. */
final class Launchers {
    /** Windows would not tell leeway.exe from Leeway.exe. */
    private static final String FOR_WINDOWS_TERMINAL = "leeway-cli";

    private static final List<String> OPTIONS = List.of(
            "-XX:MaxRAMPercentage=50",
            "-XX:-UsePerfData",
            // Java's second compiler is kept for loops that are far hotter than usual, such as the annealer's.
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=12000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=400000",
            // The serial collector is quicker here, in half the memory. Naming it would clash with a user's own choice.
            "-XX:+NeverActAsServerClassMachine",
            // The flag above would otherwise turn the second compiler off.
            "-XX:+TieredCompilation",
            "--enable-native-access=" + OwnJava.MODULE,
            // These two keep JNA and FlatLaf from unpacking a library into the temporary folder.
            "-Djna.nosys=false",
            "-Dflatlaf.useNativeLibrary=false");

    private final Path java;
    private final Path work;

    Launchers(Path java, Path work) {
        this.java = java;
        this.work = work;
    }

    /** Returns the folder that holds them. */
    Path build() throws IOException {
        return switch (Platform.current()) {
            case WINDOWS -> forWindows();
            case LINUX -> forLinux();
            case MACOS -> jpackage("leeway", options("leeway"), List.of());
        };
    }

    private Path forWindows() throws IOException {
        Path console = work.resolve("console.properties");
        Files.write(
                console,
                List.of("win-console=true", "java-options=" + String.join(" ", options(FOR_WINDOWS_TERMINAL))));
        List<String> options = options(FOR_WINDOWS_TERMINAL);
        options.add("-Dleeway.window=true");
        List<Object> more = List.of(
                "--icon",
                Path.of("src", "bundle", "leeway.ico"),
                "--add-launcher",
                FOR_WINDOWS_TERMINAL + "=" + console);
        Path image = jpackage("Leeway", options, more).resolve("Leeway");
        // The last runs HiGHS.
        for (String program : List.of("Leeway.exe", FOR_WINDOWS_TERMINAL + ".exe", "runtime/bin/java.exe")) {
            Utf8Manifest.putInto(image.resolve(program));
        }
        return image;
    }

    /** A script, because jpackage's launcher for Linux can crash in a folder whose name is in another alphabet. */
    private Path forLinux() throws IOException {
        Path image = work.resolve("image");
        Files.move(java, Files.createDirectories(image.resolve("lib")).resolve("runtime"));
        Path launcher = Files.createDirectory(image.resolve("bin")).resolve("leeway");
        String script = Files.readString(Path.of("src", "bundle", "leeway.sh"));
        Files.writeString(
                launcher, script.replace("@OPTIONS@", String.join(" ", OPTIONS)).replace("@MAIN@", OwnJava.MAIN));
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
        return image;
    }

    private static List<String> options(String command) {
        List<String> options = new ArrayList<>(OPTIONS);
        options.add("-Dleeway.launcher=" + command);
        return options;
    }

    private Path jpackage(String name, List<String> javaOptions, List<Object> more) {
        Path images = work.resolve("image");
        List<Object> arguments = new ArrayList<>(List.of(
                "--type",
                "app-image",
                "--name",
                name,
                "--app-version",
                Release.VERSION,
                "--description",
                "Leeway",
                "--vendor",
                "Leeway",
                "--runtime-image",
                java,
                "--module",
                OwnJava.MAIN,
                "--dest",
                images));
        javaOptions.forEach(option -> arguments.addAll(List.of("--java-options", option)));
        arguments.addAll(more);
        Tools.jdk("jpackage", arguments);
        return images;
    }
}
