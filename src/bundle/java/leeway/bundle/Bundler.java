package leeway.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import leeway.words.Release;
import leeway.workbook.template.BlocksTemplate;

/** Makes the zip that needs no Java, for the system that it runs on. It is started in the project's folder. */
public final class Bundler {
    private static final Path JAR = Path.of("target", "leeway.jar");
    private static final long MOST_BYTES = 80_000_000;

    private Bundler() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Path.of("target", "bundle");
        Folders.empty(work);
        Path bundle = new Launchers(new OwnJava(JAR, work).build(), work).build();
        Folders.copy(Path.of("sample-workbooks"), ".xlsx", bundle.resolve("sample-workbooks"));
        Folders.copy(Path.of("templates"), ".xlsx", bundle.resolve("templates"));
        Files.write(bundle.resolve("templates").resolve("leeway-blocks-template.xlsx"), BlocksTemplate.workbook());
        Manual.writeInto(bundle);
        licences(Files.createDirectory(bundle.resolve("licences")));

        String name = "leeway-" + Release.VERSION;
        Path zip = Path.of("target", name + "-" + Platform.current().label() + ".zip");
        Folders.zip(bundle, name, zip);
        if (Files.size(zip) > MOST_BYTES) {
            throw new IllegalStateException(
                    zip + " has " + Files.size(zip) + " bytes, and may have " + MOST_BYTES + ".");
        }
        System.out.println("Wrote " + zip + ", of " + Files.size(zip) / 1_000_000 + " MB.");
    }

    /** Those of the jar's libraries. Java keeps its own, in a folder called legal. */
    private static void licences(Path folder) throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches("META-INF/[^/]*(LICENSE|NOTICE|THIRD-PARTY|AL2|LGPL)[^/]*")) {
                    Files.copy(
                            jar.getInputStream(entry),
                            folder.resolve(entry.getName().substring("META-INF/".length())));
                }
            }
        }
    }
}
