package leeway.workbook.formula;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.CellSet;

/** What one reading of a model has made use of. */
public final class ReadLog {
    /** Text that a formula read on its way to a number. */
    public record TextInSum(String text, Address formula) {}

    private final CellSet used;
    private final Set<Address> changesRead = new HashSet<>();
    private final Map<Address, TextInSum> textsInSums = new LinkedHashMap<>();
    private boolean incomplete;

    ReadLog() {
        this(new CellSet());
    }

    private ReadLog(CellSet used) {
        this.used = used;
    }

    /** A scenario borrows the unchanged model's workings, and so uses what they used. */
    ReadLog forScenario() {
        return new ReadLog(used);
    }

    /** Notes a cell that matters to more than the Bound or the Deviation that it may hold. */
    public void noteUse(Address cell) {
        used.add(cell);
    }

    void noteChangeRead(Address cell) {
        changesRead.add(cell);
    }

    void noteTextInSum(Address cell, TextInSum text) {
        textsInSums.putIfAbsent(cell, text);
    }

    /** A formula that is worked out anew for each plan may yet read any cell. */
    void noteIncomplete() {
        incomplete = true;
    }

    /** Whether a formula, or another part of the model, has read the cell. */
    public boolean isUsed(Address cell) {
        return used.contains(cell);
    }

    public boolean mayHaveReadChange(Address cell) {
        return incomplete || changesRead.contains(cell);
    }

    public Map<Address, TextInSum> textsInSums() {
        return new LinkedHashMap<>(textsInSums);
    }
}
