package leeway.sheet;

import java.math.BigDecimal;
import leeway.words.Words;

/** What a cell shows. */
public sealed interface Content {

    /** What a number format makes of a number. */
    enum Display {
        PLAIN,
        PERCENT,
        DATE
    }

    record Blank() implements Content {}

    record Numeric(double value, Display display) implements Content {}

    record Text(String text) implements Content {}

    record Logical(boolean value) implements Content {}

    /** An error value, such as {@code #REF!}. */
    record Fault(String code) implements Content {}

    static Content blank() {
        return new Blank();
    }

    static Content of(double value) {
        return new Numeric(value, Display.PLAIN);
    }

    /** For Leeway's own sheets, which hold no dates. */
    default String asName() {
        return asName(DateSystem.FROM_1900);
    }

    /** The content as the name of a row or a variable. */
    default String asName(DateSystem dates) {
        if (this instanceof Numeric number) {
            return number.display() == Display.DATE && dates.isDate(number.value())
                    ? dates.describe(number.value())
                    : BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
        }
        return this instanceof Text text ? text.text().replaceAll("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$", "") : describe();
    }

    /** As {@link #describe}, but a date is the number that formulas see. */
    default String asValue() {
        return this instanceof Numeric number ? Words.exact(number.value()) : describe();
    }

    /** The content in a message. */
    default String describe() {
        if (this instanceof Numeric number) {
            return number.display() == Display.DATE ? "a date or a time" : Words.exact(number.value());
        } else if (this instanceof Text text) {
            return Words.quoted(text.text());
        } else if (this instanceof Logical logical) {
            return logical.value() ? "TRUE" : "FALSE";
        }
        return this instanceof Fault fault ? fault.code() : "blank";
    }
}
