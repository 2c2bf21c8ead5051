package leeway.batch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.job.WorkbookJob;
import leeway.workbook.report.SummaryPage;
import leeway.xlsx.file.OutputNames;
import org.jspecify.annotations.Nullable;

/** Turns files, folders and wildcards into a list of workbooks. Windows does not expand wildcards itself. */
public final class Inputs {
    /**
     * A workbook to solve.
     *
     * @param relative its path below the folder or wildcard that found it
     */
    public record Input(Path file, Path relative) {}

    /** Spreadsheets that Leeway cannot read are taken too, so that they are refused aloud and not passed over. */
    private static final Pattern SPREADSHEET = Pattern.compile("(?i).*\\.(xls[xmb]?|ods)");

    private final boolean recursive;
    private final @Nullable String password;
    private final Map<Path, Input> found = new LinkedHashMap<>();
    private final List<Path> roots = new ArrayList<>();
    private final List<String> empty = new ArrayList<>();
    private boolean several;

    /** A file that does not exist is an input all the same, and fails like any other. */
    public Inputs(List<String> arguments, boolean recursive, @Nullable String password) {
        this.recursive = recursive;
        this.password = password;
        several = arguments.size() > 1;
        arguments.forEach(this::add);
    }

    /** Whether more than one plain file was asked for. */
    public boolean isBatch() {
        return several;
    }

    /** The folder of the first argument. */
    public Path folder() {
        return roots.isEmpty() ? Path.of("") : roots.get(0);
    }

    /** A shell's own wildcard brings in earlier outputs and lock files too, so they are left out here as well. */
    public List<Input> list() {
        return found.values().stream()
                .filter(input -> !several
                        || !(isClutter(input.file())
                                || (OutputNames.sourceOf(input.file())
                                                .filter(source -> found.containsKey(identity(source)))
                                                .isPresent()
                                        && isOutput(input.file()))))
                .toList();
    }

    private void add(String argument) {
        int wildcard = IntStream.range(0, argument.length())
                .filter(at -> "*?".indexOf(argument.charAt(at)) >= 0)
                .findFirst()
                .orElse(-1);
        if (wildcard >= 0 && !new File(argument).exists()) {
            String slashed = argument.replace(File.separatorChar, '/');
            int split = slashed.lastIndexOf('/', wildcard) + 1;
            search(Path.of(slashed.substring(0, split)), slashed.substring(split));
        } else if (Files.isDirectory(Path.of(argument))) {
            search(Path.of(argument), "*");
        } else {
            Path file = Path.of(argument);
            roots.add(file.resolveSibling(""));
            found.putIfAbsent(identity(file), new Input(file, Objects.requireNonNullElse(file.getFileName(), file)));
        }
    }

    private void search(Path root, String pattern) {
        several = true;
        roots.add(root);
        String regex = Pattern.compile("\\*\\*/?|.")
                .matcher(pattern)
                .replaceAll(part -> Matcher.quoteReplacement(
                        switch (part.group()) {
                            case "**/" -> "(?:.*/)?";
                            case "**" -> ".*";
                            case "*" -> "[^/]*";
                            case "?" -> "[^/]";
                            default -> Pattern.quote(part.group());
                        }));
        // A wildcard that matches a folder takes the workbooks in it, as it would in a shell.
        String withinFolder = recursive ? "(?:/.*)?" : "(?:/[^/]*)?";
        Pattern wanted = Pattern.compile(
                (recursive ? "(?:.*/)?" : "") + regex + (pattern.equals("*") ? "" : withinFolder),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        int depth = recursive || pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length + 1;
        List<Path> files = new ArrayList<>();
        walk(root, pattern.equals("*") && !recursive ? 1 : depth, files);
        int before = found.size();
        files.stream()
                .filter(file -> wanted.matcher(root.relativize(file).toString().replace(File.separatorChar, '/'))
                                .matches()
                        && !isClutter(file)
                        && !isOutput(file))
                .forEach(file -> found.putIfAbsent(identity(file), new Input(file, root.relativize(file))));
        if (found.size() == before && files.stream().noneMatch(file -> found.containsKey(identity(file)))) {
            File parent = root.toString().isEmpty() ? null : root.toFile();
            empty.add(pattern.equals("*") ? root.toString() : new File(parent, pattern).toString());
        }
    }

    /** The folders and wildcards in which there was no workbook. */
    public List<String> fruitless() {
        return empty.stream().distinct().toList();
    }

    private void walk(Path folder, int depth, List<Path> files) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && depth > 1
                        && !String.valueOf(entry.getFileName()).startsWith(".")) {
                    walk(entry, depth - 1, files);
                } else if (Files.isRegularFile(entry)
                        && SPREADSHEET.matcher(entry.toString()).matches()) {
                    files.add(entry);
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            empty.add(folder.toString());
        }
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Excel's lock files, macOS's shadow files, and the summaries of earlier batches. */
    private static boolean isClutter(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith("~$")
                || name.startsWith("._")
                || name.startsWith(BatchSummary.USUAL_STEM)
                || SummaryPage.isSummary(file);
    }

    private boolean isOutput(Path file) {
        return OutputNames.sourceOf(file).isPresent() && WorkbookJob.isSolvedCopy(file, password);
    }
}
