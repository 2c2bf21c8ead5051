package leeway.xlsx.write;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import leeway.xlsx.load.PackageSource;
import leeway.xlsx.parts.Contents;
import leeway.xlsx.parts.Parts;
import leeway.xlsx.parts.Relationships;

/** Reads a package back before it is saved. A flaw that the analyst's own file had is not Leeway's to refuse. */
final class PackageCheck {
    private PackageCheck() {}

    /** Throws unless every part has a type, every link has a target, Excel would take the new parts, and the workbook opens. */
    static void verify(Parts original, Parts parts, Set<String> newParts) throws IOException {
        Set<String> flaws = flaws(parts);
        if (!flaws.isEmpty()) {
            flaws.removeAll(flaws(original));
        }
        if (!flaws.isEmpty()) {
            throw new IOException(flaws.iterator().next());
        }
        for (String part : newParts) {
            checkNewPart(original, parts, part);
        }
        List<String> sheets = new PackageSource(parts).sheetNames();
        if (sheets.stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < sheets.size()) {
            throw new IOException("two of its sheets would have one name");
        }
    }

    private static void checkNewPart(Parts original, Parts parts, String part) throws IOException {
        Set<String> flaws = ExcelLimits.flawsOf(parts, part);
        if (!flaws.isEmpty() && original.has(part)) {
            flaws.removeAll(ExcelLimits.flawsOf(original, part));
        }
        if (!flaws.isEmpty()) {
            throw new IOException(flaws.iterator().next());
        }
    }

    private static Set<String> flaws(Parts parts) throws IOException {
        Set<String> flaws = new TreeSet<>();
        Contents contents = new Contents(parts);
        for (String part : parts.names()) {
            if (!part.equals(Parts.CONTENT_TYPES) && !contents.hasType(part)) {
                flaws.add("its part " + part + " would have no type");
            }
        }
        for (String target : Relationships.reachable(parts)) {
            if (!target.isEmpty() && !parts.has(target)) {
                flaws.add("a link to its part " + target + " would lead nowhere");
            }
        }
        return flaws;
    }
}
