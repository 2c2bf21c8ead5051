package leeway.cli;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import leeway.result.WorkbookException;
import leeway.runtime.Installation;
import leeway.words.Words;

/** A letter that is lost on its way to Java becomes a question mark, which would then act as a wildcard. */
final class GarbledNames {
    /** A name of nothing but question marks, or with more in a row than anyone types. */
    private static final Pattern GARBLED = Pattern.compile("\uFFFD|\\?{3}|(?:^|[/\\\\])[ _-]*\\?[? _-]*(?:$|[/\\\\.])");

    private GarbledNames() {}

    /** {@code strict} refuses any question mark, for where a wrong match would rewrite somebody's file. */
    static void refuse(List<String> names, boolean strict) {
        for (String name : names) {
            if ((GARBLED.matcher(name).find() || (strict && name.contains("?"))) && !new File(name).exists()) {
                throw new WorkbookException(
                        "The name " + Words.quoted(name)
                                + " seems to have lost letters on its way to Leeway."
                                + " Rename the file in plain letters, name its folder instead, or choose it in Leeway's window. For a wildcard, use *.");
            }
        }
    }

    /** java.exe expands wildcards before Leeway starts, but keeps the command as it arrived. */
    static List<String> asArrived() {
        return Installation.isOnWindows() && !WindowsArguments.areWhole()
                ? Arrays.stream(System.getProperty("sun.java.command", "").split(" ", -1))
                        .filter(word -> word.matches("(?i)[^-].*\\.xls[xm]?"))
                        .toList()
                : List.of();
    }
}
