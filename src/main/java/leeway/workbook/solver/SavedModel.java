package leeway.workbook.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.DefinedName;

/** The hidden names in which Solver keeps a sheet's model. */
final class SavedModel {
    private static final String PREFIX = "solver_";
    private static final Pattern AREA_SEPARATOR = Pattern.compile(",(?=(?:[^']*+'[^']*+')*+[^']*+$)");

    /** Analytic Solver numbers its further blocks of variables. */
    private static final Pattern VARIABLES = Pattern.compile("adj\\d{0,6}");

    /** The parts of the model that are carried over. */
    private static final Pattern MODEL = Pattern.compile("(adj|lhs|rel|rhs)\\d{0,6}|opt|typ|val|num|neg|rlx");

    /** Options that steer only the search. The last three are LibreOffice's. */
    private static final Set<String> OPTIONS = Set.of(
            "cvg", "drv", "eng", "est", "itr", "lin", "mip", "mni", "mrt", "msl", "nod", "nwt", "pre", "rbv", "rsd",
            "scl", "sho", "ssz", "tim", "tol", "ver", "lo_eng", "eps", "bbd");

    private final Calculator calculator;
    private final String sheet;
    private final Map<String, String> names = new HashMap<>();

    SavedModel(Calculator calculator, String sheet) {
        this.calculator = calculator;
        this.sheet = sheet;
        calculator.book().names().filter(name -> sheet.equals(name.sheet())).forEach(name -> {
            String key = name.name().toLowerCase(Locale.ROOT);
            if (key.startsWith(PREFIX)) {
                names.put(key.substring(PREFIX.length()), name.formula());
            }
        });
    }

    static boolean holdsVariables(String definedName) {
        return definedName.toLowerCase(Locale.ROOT).matches(PREFIX + VARIABLES.pattern());
    }

    String sheet() {
        return sheet;
    }

    /** Where its formulas are seen from. */
    Address origin() {
        return new Address(sheet, 0, 0);
    }

    /** Empty if the name is not there. */
    String formula(String name) {
        return names.getOrDefault(name, "");
    }

    /** One of Solver's codes or counts; 0 if it is not there. */
    int code(String name) {
        return formula(name).matches("\\d{1,6}") ? Integer.parseInt(formula(name)) : 0;
    }

    /** The names of its blocks of variables, in order. */
    List<String> variableBlocks() {
        return names.keySet().stream()
                .filter(name ->
                        VARIABLES.matcher(name).matches() && !formula(name).isEmpty())
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** LibreOffice's "Assume variables as integer". Analytic Solver uses the same name for something else. */
    boolean isAllWhole() {
        return isFromLibreOffice() && (code("int") == 1 || formula("int").matches("(?i)true(\\(\\))?"));
    }

    private boolean isFromLibreOffice() {
        return names.containsKey("lo_eng");
    }

    /** In full, and in alphabetical order. */
    List<String> unknownParts() {
        return names.keySet().stream()
                .filter(name -> !MODEL.matcher(name).matches() && !OPTIONS.contains(name))
                .filter(name -> !(name.equals("int") && isFromLibreOffice()))
                .sorted()
                .map(name -> PREFIX + name)
                .toList();
    }

    /** Empty unless every part of the name is a range that still exists. */
    List<Area> areas(String name) {
        return areasOf(formula(name), 0);
    }

    private List<Area> areasOf(String formula, int depth) {
        List<Area> areas = new ArrayList<>();
        for (String part : AREA_SEPARATOR.split(formula.replaceFirst("^\\((.*)\\)$", "$1"), -1)) {
            List<Area> found = calculator
                    .resolve(part, origin())
                    .map(List::of)
                    .or(() -> definition(part).filter(unused -> depth < 3).map(inner -> areasOf(inner, depth + 1)))
                    .orElse(List.of());
            if (found.isEmpty()) {
                return List.of();
            }
            areas.addAll(found);
        }
        return areas;
    }

    /** What a defined name stands for on this sheet. */
    Optional<String> definition(String name) {
        return calculator
                .book()
                .name(name.substring(name.lastIndexOf('!') + 1), sheet)
                .map(DefinedName::formula);
    }
}
