package leeway.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.model.Relation;
import leeway.model.Settings;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.ModelSheet;
import leeway.workbook.layout.VariableRow;
import leeway.workbook.read.Setting;
import leeway.workbook.read.WritePlan;
import leeway.workbook.template.BlocksPage;
import leeway.workbook.template.Draft;
import leeway.workbook.template.HelpPage;
import leeway.workbook.template.ModelPage;
import leeway.workbook.template.Template;
import leeway.xlsx.file.FileFormat;

/** A sample workbook, written as a table with bars between the cells, in the template's own dress. */
record Sample(String file, String title, String table, Settings settings, String scenarios) {
    Sample(String file, String title, String table) {
        this(file, title, table, Settings.DEFAULTS, "");
    }

    byte[] workbook() {
        return table.contains("\n\n") ? inBlocks(table.split("\n\n", -1)) : asMatrix();
    }

    private static List<List<String>> cells(String text) {
        return text.lines().map(line -> List.of(line.split("\\|", -1))).toList();
    }

    /** The model, and then the sheet that it points at. */
    private byte[] inBlocks(String[] tables) {
        List<List<String>> model = cells(tables[0]);
        Page plan = new Page("Plan");
        plan.header(1, cells(tables[1]).get(0));
        cells(tables[1]).stream()
                .skip(1)
                .forEach(line -> plan.add(line.stream().map(Sample::entry).toList()));
        List<BlocksPage.Line> lines = model.stream()
                .skip(1)
                .map(line -> new BlocksPage.Line(
                        line.get(0),
                        line.get(1),
                        IntStream.range(2, line.size())
                                .boxed()
                                .collect(Collectors.toMap(
                                        k -> named(
                                                Heading.values(), model.get(0).get(k)),
                                        k -> entry(line.get(k))))))
                .toList();
        return Template.workbook(List.of(
                BlocksPage.fill(ModelSheet.USUAL_NAME, title, lines, FileFormat.XLSX),
                plan,
                Template.settings(Setting.SHEET, settings, WritePlan.YES),
                Template.scenarios(List.of()),
                HelpPage.ofBlocks(HelpPage.USUAL_NAME)));
    }

    private byte[] asMatrix() {
        List<List<String>> lines = cells(table);
        List<String> header = lines.get(0);
        int relation = header.indexOf(Heading.RELATION);
        List<Draft.Line> rows = new ArrayList<>();
        Map<VariableRow, List<Entry>> variableRows = new EnumMap<>(VariableRow.class);
        for (List<String> line : lines.subList(1, lines.size())) {
            List<Entry> entries = line.stream().map(Sample::entry).toList();
            if (line.size() <= relation) {
                variableRows.put(named(VariableRow.values(), line.get(0)), entries.subList(1, entries.size()));
            } else {
                rows.add(new Draft.Line(
                        line.get(0),
                        entries.subList(1, relation),
                        named(Relation.values(), line.get(relation)),
                        IntStream.range(relation + 1, line.size())
                                .boxed()
                                .collect(Collectors.toMap(k -> named(Heading.values(), header.get(k)), entries::get))));
            }
        }
        return Template.workbook(List.of(
                new ModelPage(ModelSheet.USUAL_NAME, new Draft(title, header.subList(1, relation), rows, variableRows))
                        .fill(),
                Template.settings(Setting.SHEET, settings, WritePlan.NO),
                Template.scenarios(scenarios
                        .lines()
                        .map(line -> Arrays.stream(line.split("\\|", -1))
                                .map(Sample::entry)
                                .toList())
                        .toList()),
                HelpPage.ofColumns()));
    }

    private static <T> T named(T[] choices, String name) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Entry entry(String typed) {
        if (typed.matches("-?[\\d.]*\\d") && !typed.contains("..")) {
            double number = Double.parseDouble(typed);
            return Entry.number(number, number >= 1000 ? "#,##0" : Style.GENERAL);
        }
        return typed.matches("=.+") ? Entry.formula(typed.substring(1)).formatted("#,##0.0") : Entry.text(typed);
    }

    @Override
    public String toString() {
        return file;
    }
}
