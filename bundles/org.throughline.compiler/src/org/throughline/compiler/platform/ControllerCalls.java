package org.throughline.compiler.platform;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.throughline.compiler.c.CNames;
import org.throughline.compiler.emit.FaultKind;
import org.throughline.compiler.emit.FaultRuntime;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.ir.ConstantDef;
import org.throughline.compiler.ir.Function;
import org.throughline.compiler.ir.IrType;
import org.throughline.compiler.ir.Name;
import org.throughline.compiler.lower.Lowering;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Settings;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.design.Component;
import org.throughline.model.design.Field;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.sim.run.Format;

/** Spells calls to the generated API of the controller, which app.c holds in the variable {@code controller}. */
final class ControllerCalls {
    private static final String OBJECT = "&controller";

    /** A port or param, or an element of one, with the C expression of the object that has it. */
    private record Place(ClassDef owner, String object, Named field, List<Integer> indices) {
        Place at(int index) {
            return new Place(owner, object, field, Stream.concat(indices.stream(), Stream.of(index)).toList());
        }
    }

    /** @param setter gives the statement that sets it to a C expression */
    record Param(String path, Parameter declaration, Format format, UnaryOperator<String> setter) {
    }

    private record Element(String path, Type type, Place place) {
    }

    private final Lowering lowering;
    private final Component component;
    private final ClassDef root;
    private final CNames names;

    ControllerCalls(Lowering lowering, Component component, CNames names) {
        this.lowering = lowering;
        this.component = component;
        this.names = names;
        root = lowering.layout(component).def();
    }

    /** Fills the gaps that are named after these functions of the controller. */
    Template functions(Template template, String... fixedNames) {
        Stream.of(fixedNames).forEach(name -> template.with(name, names.of(root.function(name))));
        return template;
    }

    String constant(String fixedName) {
        return names.of(root.constants().stream().filter(each -> each.name().equals(Name.fixed(fixedName))).findFirst()
                .orElseThrow());
    }

    /** Fills the gaps for what app.c asks of a fault record. */
    Template faults(Template template) {
        FaultRuntime faults = lowering.faults();
        Stream.of("getKind", "getFile", "getLine").forEach(name -> template.with(name, names.of(faults.type().function(name))));
        Stream.of(FaultKind.NONE, FaultKind.ABORTED)
                .forEach(kind -> template.with(kind.name(), names.literalsOf(faults.kinds()).get(kind.ordinal())));
        return template.with("FaultKind", names.of(faults.kinds()));
    }

    String post(SendClause send) {
        ConstantDef event = (ConstantDef) lowering.component(component).events().named(EventNames.text(send.getEvent()));
        return names.of(root.function("post")) + "(" + OBJECT + ", " + names.of(event) + ");";
    }

    String get(Expression path) {
        return call(placeOf(path), List.of());
    }

    String set(Expression path, String value) {
        return call(placeOf(path), List.of(value)) + ";";
    }

    /** One statement for each element. */
    List<String> set(SetClause clause) {
        return set(placeOf(clause.getTarget()), Constants.valueOf(clause.getValue()).orElseThrow()).toList();
    }

    private Stream<String> set(Place place, Object value) {
        if (value instanceof List<?> items) {
            return IntStream.range(0, items.size()).boxed().flatMap(i -> set(place.at(i), items.get(i)));
        }
        IrType type = lowering.typeOf(place.field()).innermost();
        return Stream.of(call(place, List.of(names.literal(lowering.constants().literal(value, type)))) + ";");
    }

    /** Every param, with arrays by element, in the order that checks have them: an object's own, and then its parts'. */
    List<Param> params() {
        return params("", new Type.ObjectOf(component), root, OBJECT).toList();
    }

    private Stream<Param> params(String path, Type type, ClassDef owner, String object) {
        return Stream.concat(
                members(path, type, owner, object, Parameter.class).map(each -> new Param(each.path(),
                        (Parameter) each.place().field(), RunValues.formatOf(each.type()),
                        value -> call(each.place(), List.of(value)) + ";")),
                members(path, type, owner, object, Part.class).flatMap(part -> params(part.path(), part.type(),
                        (ClassDef) lowering.typeOf(part.place().field()).innermost(), call(part.place(), List.of()))));
    }

    private static Stream<Element> members(String path, Type type, ClassDef owner, String object, Class<? extends Field> kind) {
        return Hierarchy.members(((Type.ObjectOf) type).declaration(), kind).stream().flatMap(field -> elements(
                new Element(Settings.member(path, field), Types.declared(field), new Place(owner, object, field, List.of()))));
    }

    private static Stream<Element> elements(Element whole) {
        return whole.type() instanceof Type.ArrayOf array ? IntStream.range(0, array.length()).boxed().flatMap(
                i -> elements(new Element(whole.path() + "[" + i + "]", array.element(), whole.place().at(i))))
                        : Stream.of(whole);
    }

    private Place placeOf(Expression path) {
        if (path instanceof IndexAccess access) {
            return placeOf(access.getArray()).at((Integer) Constants.valueOf(access.getIndex()).orElseThrow());
        }
        if (path instanceof MemberAccess access && !LibraryName.THIS.is(access.getReceiver())) {
            Place part = placeOf(access.getReceiver());
            return new Place((ClassDef) lowering.typeOf(part.field()).innermost(), call(part, List.of()), Places.target(path),
                    List.of());
        }
        return new Place(root, OBJECT, Places.target(path), List.of());
    }

    /** The setter if there is a value, and else the getter. A base class is the first member of its heir's struct. */
    private String call(Place place, List<String> value) {
        Name wanted = Name.api(Name.camel(value.isEmpty() ? "get" : "set", place.field().getName()), place.field());
        Function accessor = Stream.iterate(place.owner(), Objects::nonNull, ClassDef::base)
                .flatMap(type -> type.functions().stream()).filter(each -> each.name().equals(wanted)).findFirst().orElseThrow();
        String cast = accessor.owner() == place.owner() ? "" : "(" + names.of(accessor.owner()) + " *) ";
        return Stream.of(List.of(cast + place.object()), place.indices(), value).flatMap(List::stream).map(Object::toString)
                .collect(Collectors.joining(", ", names.of(accessor) + "(", ")"));
    }
}
