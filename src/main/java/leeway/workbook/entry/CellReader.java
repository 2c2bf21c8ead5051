package leeway.workbook.entry;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.formula.FormulaProblem;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** Reads cells as names, keywords and numbers. What cannot be read is thrown as a {@link BadCell}. */
public final class CellReader {
    public static final String TYPE_A_NUMBER = "Type a number.";

    private static final Pattern CODE = Pattern.compile("0\\d+");

    private final Calculator calculator;
    private final Findings findings;
    private final Supplier<Stream<Address>> numberCells;
    private @Nullable Set<DecimalMark> marksInUse;

    /** {@code numberCells} are the ones that may settle what {@code 1,400} means. */
    public CellReader(Calculator calculator, Findings findings, Supplier<Stream<Address>> numberCells) {
        this.calculator = calculator;
        this.findings = findings;
        this.numberCells = numberCells;
    }

    public CellReader using(Calculator other, Findings otherFindings) {
        return new CellReader(other, otherFindings, numberCells);
    }

    public Calculator calculator() {
        return calculator;
    }

    public Findings findings() {
        return findings;
    }

    /** The reading, or else the stand-in, once the error is noted. */
    public <T> T attempt(Supplier<T> reading, T standIn) {
        try {
            return reading.get();
        } catch (BadCell | FormulaProblem problem) {
            findings.error(String.valueOf(problem.getMessage()));
            return standIn;
        }
    }

    /** Notes the error, if the check throws one. */
    public void attempt(Runnable check) {
        try {
            check.run();
        } catch (BadCell | FormulaProblem problem) {
            findings.error(String.valueOf(problem.getMessage()));
        }
    }

    /** Text of nothing but spaces counts as blank. */
    public Content content(Address cell) {
        Content content = calculator.read(cell);
        return content instanceof Content.Text text
                        && Keywords.tidy(text.text()).isEmpty()
                ? Content.blank()
                : content;
    }

    /** A formula that cannot be worked out is not blank. */
    public boolean isBlank(Address cell) {
        try {
            return content(cell) instanceof Content.Blank;
        } catch (FormulaProblem problem) {
            return false;
        }
    }

    /** Whether the cell shows a number in any notation. */
    public boolean holdsNumber(Address cell) {
        try {
            Content content = content(cell);
            return content instanceof Content.Numeric number
                    ? number.display() != Content.Display.DATE
                    : content instanceof Content.Text text
                            && !DecimalMark.isDash(text.text())
                            && !readings(text.text()).isEmpty();
        } catch (FormulaProblem problem) {
            return false;
        }
    }

    /** Empty for a blank cell. */
    public String name(Address cell) {
        Content content = content(cell);
        if (content instanceof Content.Fault) {
            throw new BadCell(cell, "the name is " + content.describe() + ". Mend its formula, or type a name.");
        }
        return content instanceof Content.Blank
                ? ""
                : content.asName(calculator.book().calculation().dates());
    }

    public <T> Optional<T> keyword(Field field, List<T> choices) {
        Content content = content(field.cell());
        if (content instanceof Content.Blank) {
            return Optional.empty();
        }
        return Optional.of(Keywords.parse(content instanceof Content.Text text ? text.text() : "", choices)
                .orElseThrow(() -> field.bad(content.describe(), "Enter " + Words.list(choices, "or") + ".")));
    }

    /** Where blank and 0 mean different things, a dash could be either. */
    public void refuseDash(Field field, String blankMeans) {
        if (content(field.cell()) instanceof Content.Text text && DecimalMark.isDash(text.text())) {
            throw field.bad("a dash", "Type 0, or leave it blank for " + blankMeans + ".");
        }
    }

    /** Excel shows 0 for a formula that repeats an empty cell, which is seldom meant as a limit. */
    public void warnIfRepeatsEmpty(Field field, String mend) {
        emptyCellBehind(field.cell())
                .ifPresent(empty -> findings.warn(
                        field.cell(),
                        field.role().get() + " repeats " + empty + ", which is empty, so it counts as 0. " + mend));
    }

    /** The empty cell for which a formula shows 0. */
    public Optional<Address> emptyCellBehind(Address cell) {
        if (!(calculator.readOrBlank(cell) instanceof Content.Numeric shown) || shown.value() != 0) {
            return Optional.empty();
        }
        return Optional.of(originOf(cell)).filter(this::isBlank);
    }

    /** The cell that a formula repeats, directly or by way of others; or else the cell itself. It must not be circular. */
    public Address originOf(Address cell) {
        return calculator
                .target(cell)
                .filter(Area::isCell)
                .map(area -> originOf(area.at(0, 0)))
                .orElse(cell);
    }

    public Optional<Quantity> number(Field field, String mend) {
        calculator.log().noteUse(field.cell());
        return notation(field, mend, Set.of(Notation.Form.NUMBER))
                .map(found -> found.numbers().get(0));
    }

    /** Empty for a blank cell. */
    public Optional<Notation> notation(Field field, String mend, Set<Notation.Form> allowed) {
        if (calculator.varies(field.cell())) {
            throw field.bad(
                    "worked out from the variables' Value cells",
                    "Make it a fixed number. What depends on the variables belongs in the Formula column or, with blocks, under Cells or Bound.");
        }
        Content content = content(field.cell());
        if (content instanceof Content.Blank) {
            return Optional.empty();
        } else if (content instanceof Content.Numeric number && number.display() != Content.Display.DATE) {
            return Optional.of(Notation.of(new Quantity(number.value(), number.display() == Content.Display.PERCENT)));
        }
        Optional<Notation> typed =
                content instanceof Content.Text text ? settled(field, text.text()) : Optional.empty();
        if (typed.isPresent() && allowed.contains(typed.get().form())) {
            return typed;
        }
        if (content instanceof Content.Numeric) {
            throw field.bad(content.describe(), "Set the cell's format to General, then type the number again.");
        } else if (content instanceof Content.Fault) {
            throw field.bad(content.describe(), "Mend the formula that gives it, or type a number.");
        }
        throw field.bad(content.describe(), mend);
    }

    public Optional<Notation> settled(Field field, String text) {
        Map<DecimalMark, Notation> readings = readings(text);
        if (Set.copyOf(readings.values()).size() < 2) {
            return readings.values().stream().findFirst();
        }
        if (marksInUse == null) {
            marksInUse = numberCells
                    .get()
                    .map(cell -> readings(calculator.book().text(cell)).keySet())
                    .filter(marks -> marks.size() == 1)
                    .flatMap(Set::stream)
                    .collect(Collectors.toSet());
        }
        if (marksInUse.size() == 1) {
            return Optional.ofNullable(readings.get(marksInUse.iterator().next()));
        }
        List<String> meanings = readings.values().stream()
                .map(reading -> reading.numbers().stream()
                        .map(number -> Words.exact(number.value()).replace(",", ""))
                        .collect(Collectors.joining(" with ")))
                .toList();
        throw field.bad(
                "the text " + Words.quoted(text) + ", which could mean " + Words.list(meanings, "or"),
                "Enter it as a number, or without a thousands mark, or with a fourth decimal.");
    }

    /** Whether the text is one number. A code such as 007 is meant to be text, and a dash is 0 either way. */
    public static boolean isPlainNumber(String text) {
        return !DecimalMark.isDash(text)
                && !CODE.matcher(text).matches()
                && readings(text).values().stream().anyMatch(notation -> notation.form() == Notation.Form.NUMBER);
    }

    /** Whether the text is a number with a spread, a triangle or a trapezoid. */
    public static boolean isUncertainNumber(String text) {
        return readings(text).values().stream()
                .anyMatch(notation -> notation.form() == Notation.Form.PLUS_MINUS
                        || (notation.form() == Notation.Form.CORNERS
                                && notation.numbers().size() > 2));
    }

    /** Whether a percentage shows in the field, on the line that points to it, or in a cell that it merely repeats. */
    public boolean showsPercent(Field field) {
        if (!(content(field.cell()) instanceof Content.Numeric number)) {
            return false;
        }
        ValueCells from = field.from();
        if (number.display() == Content.Display.PERCENT
                || (from != null && calculator.isFormulaInPercent(from.typed()))) {
            return true;
        }
        return calculator
                .target(field.cell())
                .filter(Area::isCell)
                .filter(repeated -> showsPercent(new Field(repeated.at(0, 0), field.role())))
                .isPresent();
    }

    private static Map<DecimalMark, Notation> readings(String text) {
        Map<DecimalMark, Notation> readings = new EnumMap<>(DecimalMark.class);
        for (DecimalMark mark : text.isEmpty() ? new DecimalMark[0] : DecimalMark.values()) {
            Notation.parse(text, mark).ifPresent(reading -> readings.put(mark, reading));
        }
        return readings;
    }
}
