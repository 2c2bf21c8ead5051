package leeway.xlsx.write;

import java.util.Optional;
import java.util.Set;
import leeway.sheet.Content;
import leeway.xlsx.parts.Xml;

/** A cell's content as a worksheet's XML stores it: a type, and the text of its value. */
record StoredValue(String type, String text) {
    /** Excel refuses a file that stores any other, such as #CALC! or #SPILL!. */
    static final Set<String> ERRORS = Set.of("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A");

    /** Empty for a cell that is to be saved with no value. */
    static Optional<StoredValue> of(Content content) {
        if (content instanceof Content.Numeric number) {
            double value = number.value();
            return Optional.of(new StoredValue(
                    "n",
                    value == Math.rint(value) && Math.abs(value) < 1e15
                            ? Long.toString((long) value)
                            : Double.toString(value)));
        } else if (content instanceof Content.Text text) {
            return Optional.of(new StoredValue("str", Xml.cellText(text.text())));
        } else if (content instanceof Content.Logical logical) {
            return Optional.of(new StoredValue("b", logical.value() ? "1" : "0"));
        }
        return content instanceof Content.Fault fault && ERRORS.contains(fault.code())
                ? Optional.of(new StoredValue("e", fault.code()))
                : Optional.empty();
    }
}
