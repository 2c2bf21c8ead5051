package leeway.workbook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.study.Study;
import leeway.words.Words;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Book;
import leeway.workbook.cells.Findings;
import leeway.workbook.formula.Calculator;
import leeway.workbook.formula.FormulaRows;
import leeway.workbook.formula.Parser;
import org.jspecify.annotations.Nullable;

/** Reads everything that a workbook asks for, or refuses it with all of its errors. */
public final class WorkbookReader {
    private final Book book;
    private final Parser parser;
    private final UnaryOperator<Settings> overrides;
    private final Findings findings;

    /** {@code overrides} has the last word on the settings. Warnings go to {@code findings}. */
    public WorkbookReader(Book book, UnaryOperator<Settings> overrides, Findings findings) {
        this.book = book;
        this.overrides = overrides;
        this.findings = findings;
        parser = new Parser(book);
    }

    /** {@code sheet} is null unless the analyst has chosen one. */
    public Reading read(@Nullable String sheet) {
        Header header = ModelSheet.find(book, sheet);
        Calculator calculator = new Calculator(parser, Map.of(), findings);
        Layout layout = new LayoutReader(header, new CellReader(calculator, findings, Stream::empty)).read();
        Supplier<Stream<Address>> numberCells =
                () -> Stream.concat(layout.numberCells(), ScenarioReader.valueCells(book));
        CellReader cells = new CellReader(calculator, findings, numberCells);
        List<Reading.Case> cases = new ArrayList<>();
        readCase(null, layout, cells).ifPresent(cases::add);
        for (ScenarioReader.Scenario scenario : ScenarioReader.header(book)
                .map(new ScenarioReader(layout, cells)::read)
                .orElse(List.of())) {
            Findings own = new Findings();
            readCase(
                            scenario.name(),
                            layout,
                            new CellReader(new Calculator(parser, scenario.changes(), own), own, numberCells))
                    .ifPresent(cases::add);
            own.errors().stream()
                    .filter(error -> !findings.errors().contains(error))
                    .forEach(error -> findings.error(inScenario(scenario, error)));
            own.warnings().stream()
                    .filter(warning -> !findings.warnings().contains(warning))
                    .forEach(warning -> findings.warn(inScenario(scenario, warning)));
        }
        if (findings.errorCount() > 0) {
            throw findings.refusal();
        }
        return new Reading(header.sheet(), List.copyOf(cases));
    }

    private static String inScenario(ScenarioReader.Scenario scenario, String message) {
        Address source = scenario.sources().entrySet().stream()
                .filter(change -> message.startsWith(change.getKey() + ":"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(scenario.cell());
        return source + ": in the scenario " + Words.quoted(scenario.name()) + ", " + message;
    }

    private Optional<Reading.Case> readCase(@Nullable String scenario, Layout layout, CellReader plain) {
        SettingsReader settingsReader = new SettingsReader(plain);
        Settings typed = settingsReader.read();
        Settings settings = overrides.apply(typed);
        List<Address> homes = new VariableReader(layout, plain).homes();
        Optional<Model> model = readModel(layout, plain, homes);
        model.flatMap(found -> Study.refusal(found, settings))
                .ifPresent(why -> plain.findings()
                        .error(settingsReader
                                        .placeOf(Setting.ENGINE)
                                        .filter(cell -> typed.engine() == settings.engine())
                                        .map(cell -> cell + ": ")
                                        .orElse("")
                                + why));
        if (model.isPresent() && model.get().firstObjective().isEmpty() && settings.method() == Method.THRESHOLD) {
            plain.findings().warn("The model has no objective, so it gets a max-min run and no threshold run.");
        }
        return model.map(found -> new Reading.Case(scenario, found, settings, homes));
    }

    private static Optional<Model> readModel(Layout layout, CellReader plain, List<Address> homes) {
        List<Optional<Double>> starts = IntStream.range(0, layout.variables().size())
                .mapToObj(j -> homes.isEmpty()
                        ? Optional.<Double>empty()
                        : new VariableReader(layout, plain)
                                .start(layout.variables().get(j), homes.get(j)))
                .toList();
        double[] point = starts.stream().mapToDouble(start -> start.orElse(0.0)).toArray();
        CellReader cells = plain.using(plain.calculator().withVariables(homes, point));

        VariableReader variableReader = new VariableReader(layout, cells);
        List<List<Integer>> orderings = variableReader.orderings();
        List<Variable> variables = IntStream.range(0, point.length)
                .mapToObj(j -> variableReader.read(
                        layout.variables().get(j),
                        starts.get(j).orElse(null),
                        orderings.stream()
                                .filter(group -> group.contains(j))
                                .mapToInt(List::size)
                                .sum()))
                .toList();
        RowReader rowReader =
                new RowReader(layout, cells, new FormulaRows(cells.calculator(), homes, point, cells.findings()));
        List<Row> rows = layout.rows().stream()
                .map(rowReader::read)
                .flatMap(Optional::stream)
                .toList();
        return cells.findings().errorCount() > 0 || variables.isEmpty() || rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Model(variables, rows, orderings));
    }
}
