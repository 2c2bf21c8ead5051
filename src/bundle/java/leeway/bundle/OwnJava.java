package leeway.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import leeway.exact.engine.HighsPool;
import leeway.runtime.Installation;

/** The bundle's Java: only the modules that Leeway needs, with Leeway itself and its native libraries inside. */
final class OwnJava {
    static final String MODULE = "leeway";
    static final String MAIN = MODULE + "/leeway.cli.Main";

    private static final Pattern NATIVE =
            Pattern.compile("leeway/highs/.*|.*jnidispatch.*|com/formdev/flatlaf/natives/.*");

    /** HiGHS needs Microsoft's C++ library, which a computer may lack and its user may not install. */
    private static final List<String> VISUAL_C = List.of("msvcp140.dll", "vcruntime140.dll", "vcruntime140_1.dll");

    private final Path jar;
    private final Path work;
    private final Path home;

    OwnJava(Path jar, Path work) {
        this.jar = jar;
        this.work = work;
        home = work.resolve("runtime");
    }

    /** Returns its home. */
    Path build() throws IOException, InterruptedException {
        Tools.jdk(
                "jlink",
                List.of(
                        "--module-path",
                        asModule(),
                        "--add-modules",
                        MODULE,
                        "--strip-java-debug-attributes",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        home));
        Path libraries = Installation.librariesOf(home);
        unpack(
                HighsPool.libraryFor(System.getProperty("os.name"), System.getProperty("os.arch"))
                        .substring(1),
                libraries);
        String bridge = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
        unpack("com/sun/jna/" + com.sun.jna.Platform.RESOURCE_PREFIX + "/" + bridge, libraries);
        if (Platform.current() == Platform.WINDOWS) {
            addVisualC(libraries);
        }
        archiveClasses();
        return home;
    }

    /** The jar with a module's declaration, and without any system's native libraries. */
    private Path asModule() throws IOException {
        Path compiled = work.resolve("module");
        Tools.jdk(
                "javac",
                List.of(
                        "-nowarn",
                        "--patch-module",
                        MODULE + "=" + jar,
                        "-d",
                        compiled,
                        Path.of("src", "bundle", "module", "module-info.java")));
        Path module = work.resolve("leeway-module.jar");
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(module))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (!entry.isDirectory() && !NATIVE.matcher(entry.getName()).matches()) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.getInputStream(entry).transferTo(out);
                }
            }
            out.putNextEntry(new ZipEntry("module-info.class"));
            Files.copy(compiled.resolve("module-info.class"), out);
        }
        return module;
    }

    private void unpack(String name, Path folder) throws IOException {
        try (ZipFile in = new ZipFile(jar.toFile())) {
            ZipEntry entry = in.getEntry(name);
            if (entry == null) {
                throw new IOException("The jar has no " + name + " for this system.");
            }
            Files.copy(in.getInputStream(entry), folder.resolve(name.substring(name.lastIndexOf('/') + 1)));
        }
    }

    private static void addVisualC(Path libraries) throws IOException {
        Path ofJdk = Installation.librariesOf(Path.of(System.getProperty("java.home")));
        for (String library : VISUAL_C) {
            if (!Files.exists(ofJdk.resolve(library))) {
                throw new IOException(
                        "HiGHS needs " + library + ", which is not in " + ofJdk + ". Build with a JDK that has it.");
            }
            Files.copy(ofJdk.resolve(library), libraries.resolve(library), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Solves the samples once, and keeps the classes that this loads ready-made, which shortens every start. */
    private void archiveClasses() throws IOException, InterruptedException {
        Path java = home.resolve("bin").resolve("java");
        Path log = work.resolve("archive.log");
        Path classes = work.resolve("classes.txt");
        Tools.program(
                log,
                List.of(
                        java,
                        "-XX:DumpLoadedClassList=" + classes,
                        "-Dleeway.launcher=leeway",
                        "-m",
                        MAIN,
                        "sample-workbooks",
                        "--out-dir",
                        work.resolve("solved")));
        Tools.program(log, List.of(java, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-m", MAIN));
    }
}
