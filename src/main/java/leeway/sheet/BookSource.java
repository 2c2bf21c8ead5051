package leeway.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A file's side of a {@link Book}. Each part is asked for once, when it is first needed. */
public interface BookSource {
    List<String> sheetNames();

    Grid sheet(String name);

    /** False only if no formula of the sheet has this word in it. */
    default boolean mayMention(String sheet, String word) {
        return true;
    }

    List<DefinedName> names();

    List<ExcelTable> tables();

    Calculation calculation();

    /** What this workbook remembers of one that it links to, by the number that formulas give it. */
    Optional<LinkedBook> link(int number);

    /** Whether a script or a library, which may not calculate, says that it made the file. */
    boolean isScripted();

    Set<Safeguard> safeguards();

    /** What an author may have done to keep a workbook as it is. */
    enum Safeguard {
        LOCKED_STRUCTURE,
        SIGNED
    }

    /** The remembered cells and names of another workbook. */
    record LinkedBook(Map<String, Grid> sheets, List<DefinedName> names) {}
}
