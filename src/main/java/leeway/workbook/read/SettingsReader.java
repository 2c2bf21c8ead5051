package leeway.workbook.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.model.Settings;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;

/** Reads the Settings sheet. */
final class SettingsReader {
    private final CellReader cells;
    private final Map<Setting, Address> places = new EnumMap<>(Setting.class);
    private Settings settings = Settings.DEFAULTS;

    SettingsReader(CellReader cells) {
        this.cells = cells;
    }

    Settings read() {
        Book book = cells.calculator().book();
        Header header = book.findSheet(Setting.SHEET)
                .flatMap(sheet -> Header.find(book, sheet, Setting.NAME_HEADING, Setting.VALUE_HEADING))
                .orElse(null);
        if (header == null) {
            return settings;
        }
        for (int row : header.rowsBelow(book)) {
            settings = cells.attempt(
                    () -> withRow(header.at(row, header.first()), header.at(row, header.second())), settings);
        }
        return settings;
    }

    /** The cell that a setting was read from. */
    Optional<Address> placeOf(Setting setting) {
        return Optional.ofNullable(places.get(setting));
    }

    private Settings withRow(Address nameCell, Address valueCell) {
        if (cells.isBlank(valueCell)) {
            return settings;
        }
        String name = cells.name(nameCell);
        List<Setting> known = List.of(Setting.values());
        Setting setting = Keywords.parse(name, known).orElse(null);
        if (setting == null) {
            Keywords.nearMiss(name, known).ifPresent(meant -> {
                throw new BadCell(
                        nameCell, "the setting is called " + Words.quoted(name) + ". Change it to " + meant + ".");
            });
            cells.findings()
                    .warn(
                            nameCell,
                            Words.quoted(name) + " is not a setting, so its value is not read. The settings are "
                                    + Words.list(known, "and") + ".");
            return settings;
        }
        Address earlier = places.putIfAbsent(setting, valueCell);
        if (earlier != null) {
            throw new BadCell(
                    nameCell, setting + " is already set in " + earlier.cell() + ". Keep one of the two rows.");
        }
        Content content = cells.content(valueCell);
        try {
            return setting.set(settings, asTyped(content));
        } catch (IllegalArgumentException unknown) {
            throw new Field(valueCell, () -> "the " + setting + " setting")
                    .bad(content.describe(), String.valueOf(unknown.getMessage()));
        }
    }

    /** Empty for what no setting can be. */
    private static String asTyped(Content content) {
        if (content instanceof Content.Numeric number && number.display() != Content.Display.DATE) {
            return Setting.plain(number.value());
        }
        return content instanceof Content.Text text ? text.text() : "";
    }
}
