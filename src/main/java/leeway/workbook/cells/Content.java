package leeway.workbook.cells;

import java.math.BigDecimal;
import leeway.words.Words;
import org.apache.poi.ss.usermodel.DateUtil;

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

    /** The content as the name of a row or a variable. */
    default String asName() {
        if (this instanceof Numeric number) {
            return number.display() == Display.DATE && DateUtil.isValidExcelDate(number.value())
                    ? DateUtil.getLocalDateTime(number.value(), false, true)
                            .toString()
                            .replaceAll("^1899-12-31T|T00:00$", "")
                            .replace('T', ' ')
                    : BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
        }
        return this instanceof Text text ? text.text().replaceAll("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$", "") : describe();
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
