package org.throughline.lang.ide.names;

import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.structure.Sorts;
import org.throughline.model.base.Builtin;
import org.throughline.model.base.Named;
import org.throughline.model.design.Argument;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.Constant;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.model.design.Event;
import org.throughline.model.design.EventName;
import org.throughline.model.design.Field;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Layer;
import org.throughline.model.design.Operation;
import org.throughline.model.design.Vertex;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.VaryClause;
import org.throughline.model.usdm.Traceable;

/** What a name or a token is, for its icon and its colour. */
public enum Sort {
    KEYWORD, COMMENT, STRING, NUMBER, UNIT, PACKAGE, CLASS, INTERFACE, ENUM, LITERAL, CONSTANT, FIELD, VARIABLE, ARGUMENT,
    OPERATION, FUNCTION, EVENT, STATE, REQUIREMENT, GROUP, DEVICE, PROPERTY, CHECK;

    private static final List<Map.Entry<Class<?>, Sort>> BY_TYPE = List.of(
            Map.entry(Traceable.class, REQUIREMENT), Map.entry(InterfaceType.class, INTERFACE), Map.entry(EnumType.class, ENUM),
            Map.entry(Classifier.class, CLASS), Map.entry(Assembly.class, CLASS), Map.entry(Layer.class, PACKAGE),
            Map.entry(EnumLiteral.class, LITERAL), Map.entry(Constant.class, CONSTANT), Map.entry(Field.class, FIELD),
            Map.entry(Argument.class, ARGUMENT), Map.entry(Operation.class, OPERATION), Map.entry(Event.class, EVENT),
            Map.entry(EventName.class, EVENT), Map.entry(Vertex.class, STATE), Map.entry(Element.class, DEVICE),
            Map.entry(Setup.class, CHECK), Map.entry(VaryClause.class, VARIABLE),
            Map.entry(Named.class, VARIABLE));

    public boolean isName() {
        return compareTo(PACKAGE) >= 0;
    }

    public static Sort of(EObject element) {
        if (element instanceof Builtin) {
            return switch (Sorts.noun(element)) {
                case "package" -> PACKAGE;
                case "signal" -> PROPERTY;
                case "built-in name" -> CONSTANT;
                default -> FUNCTION;
            };
        }
        return BY_TYPE.stream().filter(each -> each.getKey().isInstance(element)).findFirst().map(Map.Entry::getValue)
                .orElse(GROUP);
    }
}
