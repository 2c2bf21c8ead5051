package leeway.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import leeway.formula.function.Library;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.ErrorValue;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.CellFormula;
import leeway.sheet.DefinedName;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;

/** The cells that a formula can read, found without working it out. */
final class Precedents {
    static final String GOOGLE_SHEETS = "__XLUDF.DUMMYFUNCTION";

    /** These reach cells that they do not name. */
    private static final Set<String> ROAMING =
            Set.of("INDIRECT", "OFFSET", "ANCHORARRAY", "LOOKUP", "PY", "EVALUATE", "GET.CELL");

    private final Formulas formulas;
    private final List<Area> areas = new ArrayList<>();
    private final Set<DefinedName> namesSeen = new HashSet<>();
    private final Set<String> functions = new HashSet<>();
    private boolean complete = true;

    Precedents(Formulas formulas, Address cell, CellFormula formula) {
        this.formulas = formulas;
        follow(() -> formulas.tree(formula), Place.of(formulas.book(), cell, formula));
    }

    List<Area> areas() {
        return areas;
    }

    /** With the operators, and with those in the names that it uses. */
    Set<String> functions() {
        return functions;
    }

    /** Whether it can read no cell but these. A macro or an add-in can read any. */
    boolean isComplete() {
        return complete;
    }

    private void follow(Supplier<Syntax> formula, Place place) {
        List<Syntax> nodes;
        try {
            nodes = formula.get().nodes();
        } catch (Unsupported unreadable) {
            complete = false;
            return;
        }
        for (Syntax node : nodes) {
            try {
                visit(node, place);
            } catch (ErrorValue | Unsupported notInThisWorkbook) {
                // A deleted sheet, or another workbook: nothing here can change it.
            }
        }
    }

    private void visit(Syntax node, Place place) {
        if (node instanceof Syntax.Reference reference) {
            areas.addAll(place.areas(reference));
        } else if (node instanceof Syntax.TablePart part) {
            areas.add(place.area(part));
        } else if (node instanceof Syntax.Name name && !followName(name, place)) {
            place.table(name.name()).ifPresent(table -> areas.add(table.area()));
        } else if (node instanceof Syntax.Invocation invocation) {
            complete &= !(invocation.function() instanceof Syntax.Name);
        } else if (node instanceof Syntax.Call call) {
            functions.add(call.name());
            complete &= !roams(call) && (isExcels(call) || followName(new Syntax.Name(null, call.name()), place));
        }
    }

    private boolean followName(Syntax.Name name, Place place) {
        Optional<DefinedName> defined = place.name(name);
        defined.filter(namesSeen::add)
                .ifPresent(found -> follow(() -> formulas.parsed(found.formula()), place.inside(found)));
        return defined.isPresent();
    }

    private static boolean roams(Syntax.Call call) {
        if (call.name().equals("SUMIF") || call.name().equals("AVERAGEIF")) {
            // The last range is stretched to the size of the first.
            return call.arguments().size() > 2
                    && !size(call.arguments().get(0))
                            .equals(size(call.arguments().get(2)));
        }
        return ROAMING.contains(call.name()) || call.name().equals(Syntax.SPAN);
    }

    private static List<Integer> size(Syntax range) {
        return range instanceof Syntax.Reference cells
                ? List.of(
                        cells.bottom().index() - cells.top().index(),
                        cells.right().index() - cells.left().index())
                : List.of();
    }

    private static boolean isExcels(Syntax.Call call) {
        return call.marked()
                || call.name().startsWith("_XLPM.")
                || Branches.NAMES.contains(call.name())
                || Library.find(call.name()) != null
                || FunctionMetadataRegistry.getFunctionByName(call.name()) != null
                || AnalysisToolPak.isATPFunction(call.name());
    }
}
