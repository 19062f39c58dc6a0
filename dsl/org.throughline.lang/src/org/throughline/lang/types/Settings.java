package org.throughline.lang.types;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.TestCase;

/** What a check or a target sets before its controller starts. Places are named as on the command line: {@code pids[1].kp}. */
public final class Settings {
    private Settings() {}

    /** A scenario's or target's plain sets, or the constant ones that a test opens with. */
    public static List<SetClause> beforeStart(Setup setup) {
        if (!(setup instanceof TestCase)) {
            return Checks.clauses(setup, SetClause.class);
        }
        return Places.only(setup.getClauses().stream().takeWhile(clause ->
                clause instanceof SetClause set && Constants.valueOf(set.getValue()).isPresent()).toList(), SetClause.class);
    }

    /** The values of {@link #beforeStart} by their paths, as {@link Constants#valueOf} gives them. */
    public static Map<String, Object> values(Setup setup) {
        Map<String, Object> values = new LinkedHashMap<>();
        beforeStart(setup).forEach(set -> Constants.valueOf(set.getValue())
                .ifPresent(value -> values.put(path(set.getTarget()), value)));
        return values;
    }

    /** One spelling for all the ways to write a path. */
    public static String path(Expression written) {
        if (written instanceof IndexAccess access) {
            return path(access.getArray()) + "[" + Constants.valueOf(access.getIndex()).orElse("") + "]";
        }
        if (Places.target(written) == null || LibraryName.THIS.is(written)) {
            return "";
        }
        return member(written instanceof MemberAccess access ? path(access.getReceiver()) : "", Places.target(written));
    }

    /** The path of an object's member. A name that could be taken for a longer path stays in backquotes. */
    public static String member(String object, Named member) {
        String name = member.getName();
        return (object.isEmpty() ? "" : object + ".") + (name.contains(".") || name.contains("[") ? "`" + name + "`" : name);
    }
}
