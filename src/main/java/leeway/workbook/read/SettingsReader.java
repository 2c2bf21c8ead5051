package leeway.workbook.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.model.Settings;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.sheet.OwnSheets;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;
import org.jspecify.annotations.Nullable;

/** Reads the Settings sheet. */
public final class SettingsReader {
    private static final List<String> LABELS = Stream.concat(
                    Arrays.stream(Setting.values()).map(Setting::toString), Stream.of(WritePlan.LABEL))
            .toList();

    private final CellReader cells;
    private final Map<String, Address> places = new HashMap<>();
    private WritePlan writePlan = WritePlan.NO;
    private Settings settings = Settings.DEFAULTS;

    SettingsReader(CellReader cells) {
        this.cells = cells;
    }

    /** The sheet called Settings or, where that is the user's own, the one that Leeway added beside it. */
    public static Optional<Header> header(Book book) {
        return OwnSheets.namesFor(book, Setting.SHEET)
                .flatMap(name -> book.findSheet(name).stream())
                .flatMap(sheet -> Header.find(book, sheet, Setting.NAME_HEADING, Setting.VALUE_HEADING).stream())
                .findFirst();
    }

    /** The sheet, read ahead of the model for the sake of the clock. Its errors are left to the proper reading. */
    public static SettingsReader ahead(Book book) {
        Findings unheard = new Findings();
        SettingsReader reader =
                new SettingsReader(new CellReader(Calculator.of(book, unheard), unheard, Stream::empty));
        reader.read();
        return reader;
    }

    public Settings settings() {
        return settings;
    }

    Settings read() {
        Book book = cells.calculator().book();
        Header header = header(book).orElse(null);
        if (header == null) {
            return settings;
        }
        for (int row : header.rowsBelow(book)) {
            cells.attempt(() -> readRow(header.at(row, header.first()), header.at(row, header.second())));
        }
        return settings;
    }

    /** To be called once the sheet is read. */
    Reading.@Nullable Writing writing() {
        Address cell = places.get(WritePlan.LABEL);
        return cell == null ? null : new Reading.Writing(writePlan, cell, settings);
    }

    /** The cell that a setting was read from. */
    public Optional<Address> placeOf(Setting setting) {
        return Optional.ofNullable(places.get(setting.toString()));
    }

    private void readRow(Address nameCell, Address valueCell) {
        if (cells.isBlank(valueCell)) {
            return;
        }
        String name = cells.name(nameCell);
        String label = Keywords.parse(name, LABELS).orElse(null);
        if (label == null) {
            reportUnknown(nameCell, name);
            return;
        }
        Address earlier = places.putIfAbsent(label, valueCell);
        if (earlier != null) {
            throw new BadCell(nameCell, label + " is already set in " + earlier.cell() + ". Keep one of the two rows.");
        }
        Content content = cells.content(valueCell);
        try {
            set(label, content);
        } catch (IllegalArgumentException unknown) {
            throw new Field(valueCell, () -> "the " + label + " setting")
                    .bad(content.describe(), String.valueOf(unknown.getMessage()));
        }
    }

    private void set(String label, Content content) {
        Optional<Setting> ofSolving = Keywords.parse(label, List.of(Setting.values()));
        if (ofSolving.isPresent()) {
            settings = ofSolving.get().set(settings, asTyped(content));
        } else {
            writePlan = WritePlan.parse(asTyped(content));
        }
    }

    private void reportUnknown(Address nameCell, String name) {
        Keywords.nearMiss(name, LABELS).ifPresent(meant -> {
            throw new BadCell(
                    nameCell, "the setting is called " + Words.quoted(name) + ". Change it to " + meant + ".");
        });
        cells.findings()
                .warn(
                        nameCell,
                        Words.quoted(name) + " is not a setting, so its value is not read. The settings are "
                                + Words.list(LABELS, "and") + ".");
    }

    /** Empty for what no setting can be. */
    private static String asTyped(Content content) {
        if (content instanceof Content.Numeric number && number.display() != Content.Display.DATE) {
            return Setting.plain(number.value());
        }
        if (content instanceof Content.Logical ticked) {
            return ticked.value() ? "yes" : "no";
        }
        return content instanceof Content.Text text ? text.text() : "";
    }
}
