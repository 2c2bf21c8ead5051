package leeway.formula;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import leeway.sheet.Address;
import leeway.sheet.CellSet;

/**
 * What one reading of a model has made use of. It tells whether a Bound reaches beyond its row, whether a scenario's
 * change had any effect, and where text may have been taken for 0.
 */
public final class ReadLog {
    /** Text in a cell, which a formula read on its way to something other than text. */
    public record TextRead(Address cell, String text, Address formula) {}

    /** As many as the names of two currencies have. */
    private static final int MOST_LETTERS = 6;

    private final CellSet used;
    private final Set<Address> changesRead = new HashSet<>();
    private final Set<TextRead> textsRead = new LinkedHashSet<>();
    private final Set<Address> textCells = new HashSet<>();
    private final Set<String> passedOver = new HashSet<>();
    private boolean incomplete;

    ReadLog() {
        this(new CellSet());
    }

    private ReadLog(CellSet used) {
        this.used = used;
    }

    /** A scenario borrows the unchanged model's results, and so uses what they used. */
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

    void noteTextRead(TextRead text) {
        textsRead.add(text);
        textCells.add(text.cell());
    }

    void notePassedOver(String text) {
        if (mayBeNumber(text)) {
            passedOver.add(text);
        }
    }

    /** Whether such a text stood in a sum, or in a comparison with a number. */
    public boolean wasPassedOver(String text) {
        return passedOver.contains(text);
    }

    boolean hasTextRead(Address cell) {
        return textCells.contains(cell);
    }

    /** A formula that is worked out anew for each plan may yet read any cell. */
    void noteIncomplete() {
        incomplete = true;
    }

    /** Whether a formula, or another part of the model, is known to have read the cell. */
    public boolean isUsed(Address cell) {
        return used.contains(cell);
    }

    public boolean mayHaveUsed(Address cell) {
        return incomplete || isUsed(cell);
    }

    public boolean mayHaveReadChange(Address cell) {
        return incomplete || changesRead.contains(cell);
    }

    public List<TextRead> textsRead() {
        return List.copyOf(textsRead);
    }

    /** A quick sieve for {@code 9}, {@code 1,5 kr}, {@code 1 ± 2} and {@code (1; 2; 3)}. The reader decides. */
    static boolean mayBeNumber(String text) {
        int digits = 0;
        int letters = 0;
        for (int k = 0; k < text.length(); k++) {
            if (Character.isDigit(text.charAt(k))) {
                digits++;
            } else if (Character.isLetter(text.charAt(k))) {
                letters++;
            }
        }
        return digits > 0 && letters <= MOST_LETTERS;
    }
}
