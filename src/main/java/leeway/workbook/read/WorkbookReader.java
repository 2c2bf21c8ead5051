package leeway.workbook.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Findings;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Header;
import leeway.workbook.layout.BlockLayoutReader;
import leeway.workbook.layout.LayoutReader;
import leeway.workbook.layout.ModelLayout;
import leeway.workbook.layout.ModelReader;
import leeway.workbook.layout.ModelSheet;
import org.jspecify.annotations.Nullable;

/** Reads everything that a workbook asks for, or refuses it with all of its errors. */
public final class WorkbookReader {
    private final Book book;
    private final UnaryOperator<Settings> overrides;
    private final EngineCheck engineCheck;
    private final Findings findings;

    /** For each row of the Scenarios sheet, by its name cell. */
    private final Map<Address, ScenarioEffect> effects = new LinkedHashMap<>();

    private Reading.@Nullable Writing writing;

    /** {@code overrides} has the last word on the settings. Warnings go to {@code findings}. */
    public WorkbookReader(Book book, UnaryOperator<Settings> overrides, EngineCheck engineCheck, Findings findings) {
        this.engineCheck = engineCheck;
        this.book = book;
        this.overrides = overrides;
        this.findings = findings;
    }

    /** {@code sheet} is null unless the analyst has chosen one. */
    public Reading read(@Nullable String sheet) {
        Header header = ModelSheet.find(book, sheet);
        Calculator calculator = Calculator.of(book, findings);
        CellReader first = new CellReader(calculator, findings, Stream::empty);
        ModelLayout layout = BlockLayoutReader.fits(book, header)
                ? new BlockLayoutReader(header, first).read()
                : new LayoutReader(header, first).read();
        CellReader cells = new CellReader(
                calculator, findings, () -> Stream.concat(layout.numberCells(), ScenarioReader.valueCells(book)));
        Findings aboutScenarios = new Findings();
        List<Scenario> scenarios = ScenarioReader.header(book)
                .map(new ScenarioReader(layout, cells.using(calculator, aboutScenarios))::read)
                .orElse(List.of());
        Calculator watching = calculator.watching(scenarios.stream()
                .flatMap(scenario -> scenario.changes().keySet().stream())
                .collect(Collectors.toSet()));
        ModelReader base = new ModelReader(layout, cells.using(watching, findings));
        List<Reading.Case> cases = new ArrayList<>();
        toCase(null, base, base.read()).ifPresent(cases::add);
        aboutScenarios.errors().forEach(findings::error);
        aboutScenarios.warnings().forEach(findings::warn);
        for (Scenario scenario : scenarios) {
            readScenario(scenario, base).ifPresent(cases::add);
        }
        if (findings.errorCount() == 0) {
            effects.values().forEach(effect -> effect.report(findings));
        }
        if (findings.errorCount() > 0) {
            throw findings.refusal();
        }
        return new Reading(header.sheet(), ModelSheet.titleOf(book, header), List.copyOf(cases), writing);
    }

    private Optional<Reading.Case> readScenario(Scenario scenario, ModelReader base) {
        int errorsBefore = findings.errorCount();
        ScenarioEdits edits = new ScenarioEdits(scenario, base, findings);
        Findings own = new Findings();
        ModelReader changed = base.changed(edits.changes(), own);
        Optional<Reading.Case> read = toCase(scenario, changed, changed.read());

        edits.checkValues(changed);
        if (findings.errorCount() > errorsBefore) {
            // Any other error would only follow from these.
            return Optional.empty();
        }
        read.ifPresent(asked -> effects.computeIfAbsent(scenario.cell(), row -> new ScenarioEffect(scenario.sources()))
                .note(edits, changed, asked.model()));
        own.errors().stream()
                .filter(error -> !findings.errors().contains(error))
                .forEach(error -> findings.error(inScenario(scenario, error)));
        own.warnings().stream()
                .filter(warning -> !findings.warnings().contains(warning))
                .forEach(warning -> findings.warn(inScenario(scenario, warning)));
        return read;
    }

    private static String inScenario(Scenario scenario, String message) {
        Address source = scenario.sources().entrySet().stream()
                .filter(change -> message.startsWith(change.getKey() + ":"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(scenario.cell());
        return source + ": in the scenario " + Words.quoted(scenario.name()) + ", " + message;
    }

    private Optional<Reading.Case> toCase(@Nullable Scenario scenario, ModelReader reader, Optional<Model> model) {
        Findings own = reader.plain().findings();
        SettingsReader settingsReader = new SettingsReader(reader.plain());
        Settings typed = settingsReader.read();
        if (scenario == null) {
            writing = settingsReader.writing();
        }
        Settings settings = overrides.apply(typed);
        Optional<String> refusal = model.flatMap(found -> engineCheck.refusal(found, settings));
        Optional<Address> engineCell = settingsReader.placeOf(Setting.ENGINE);
        if (refusal.isPresent() && engineCell.isPresent() && typed.engine() == settings.engine()) {
            own.error(engineCell.get(), refusal.get());
        } else {
            refusal.ifPresent(own::error);
        }
        if (model.isPresent() && model.get().firstObjective().isEmpty() && settings.method() == Method.THRESHOLD) {
            own.warn("The model has no objective, so it gets a max-min run and no threshold run.");
        }
        boolean isCertain = model.filter(found -> !reader.source().uncertainty().drawsAnythingIn(found))
                .isPresent();
        if (isCertain && settings.confidence() != null) {
            own.warn(
                    "Nothing in the model is uncertain, so it gets no run for the Confidence. Add an uncertain line, or type a coefficient such as 10 ± 2.");
        }
        return model.map(found -> new Reading.Case(
                scenario == null ? null : scenario.name(),
                found,
                reader.source(),
                reader.display(),
                settings,
                reader.homes(),
                reader.outline(),
                scenario == null ? null : scenario.swept()));
    }
}
