package org.throughline.lang.structure;

import java.util.Locale;
import java.util.Map;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.model.base.Builtin;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.World;
import org.throughline.model.usdm.UsdmPackage;

/** What messages call each sort of thing. */
public final class Sorts {
    private static final Map<EClass, String> NOUNS = Map.ofEntries(
            Map.entry(DesignPackage.Literals.CLASS_TYPE, "class"),
            Map.entry(DesignPackage.Literals.INTERFACE_TYPE, "interface"),
            Map.entry(DesignPackage.Literals.ENUM_TYPE, "enum"),
            Map.entry(DesignPackage.Literals.ENUM_LITERAL, "enum literal"),
            Map.entry(DesignPackage.Literals.PRIMITIVE_TYPE, "built-in type"),
            Map.entry(DesignPackage.Literals.PARAMETER, "param"),
            Map.entry(DesignPackage.Literals.VARIABLE, "var"),
            Map.entry(DesignPackage.Literals.CONSTANT, "const"),
            Map.entry(DesignPackage.Literals.ASSOCIATION, "ref"),
            Map.entry(DesignPackage.Literals.INPUT_PORT, "in port"),
            Map.entry(DesignPackage.Literals.OUTPUT_PORT, "out port"),
            Map.entry(DesignPackage.Literals.OPERATION, "op"),
            Map.entry(DesignPackage.Literals.COUNTER, "loop counter"),
            Map.entry(UsdmPackage.Literals.USE_CASE, "use case"),
            Map.entry(UsdmPackage.Literals.CHANGE_REQUEST, "change request"),
            Map.entry(SimPackage.Literals.LET_CLAUSE, "let"),
            Map.entry(SimPackage.Literals.MEASURE_CLAUSE, "measure"),
            Map.entry(SimPackage.Literals.VARY_CLAUSE, "vary"),
            Map.entry(SimPackage.Literals.SWEEP_CLAUSE, "sweep"),
            Map.entry(SimPackage.Literals.HARDWARE, "target"),
            Map.entry(SimPackage.Literals.TEST_CASE, "test"));

    private Sorts() {}

    /** Such as "in port". */
    public static String noun(EObject object) {
        if (object instanceof Element) {
            return object.eContainer() instanceof World ? "world feature" : "device";
        }
        if (object instanceof Builtin builtin) {
            return builtinNoun(builtin);
        }
        return NOUNS.getOrDefault(object.eClass(), object.eClass().getName().toLowerCase(Locale.ROOT));
    }

    /** Such as "an in port". */
    public static String of(EObject object) {
        return withArticle(noun(object));
    }

    public static String withArticle(String noun) {
        return ("aeiouAEIOU".indexOf(noun.charAt(0)) >= 0 && !noun.startsWith("use") ? "an " : "a ") + noun;
    }

    private static String builtinNoun(Builtin builtin) {
        if (!StandardLibrary.contains(builtin)) {
            return "package";
        }
        if (StandardLibrary.isPathForm(builtin)) {
            return "piece of a path";
        }
        return LibraryName.of(builtin).map(name -> switch (name) {
            case ACTIVE, IDLE, STATES, PASSED -> "function";
            default -> name.isArithmetic() || name.isDraw() ? "function" : "built-in name";
        }).orElse("signal");
    }
}
