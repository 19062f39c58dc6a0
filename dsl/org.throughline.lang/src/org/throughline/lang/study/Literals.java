package org.throughline.lang.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Places;
import org.throughline.lang.syntax.Units;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.BasePackage;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.NumberLiteral;
import org.throughline.model.base.Unary;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.sim.catalogue.Dimension;

/** Writes a value so that the model reads back exactly that value. */
final class Literals {
    private Literals() {
    }

    /**
     * @param current what it replaces, whose unit and style it keeps; may be null
     * @param place where it will stand
     */
    static String of(double value, Axis axis, Expression current, EObject place) {
        return switch (axis.format().type()) {
            case BOOL -> Boolean.toString(value != 0);
            case INT -> Long.toString((long) value);
            case REAL -> real(value, unitOf(current, axis));
            case ENUM -> literal((int) value, axis, current, place);
        };
    }

    /** A bare number stays bare. In place of a formula, the value is written in its base unit. */
    static Optional<String> unitOf(Expression current, Axis axis) {
        Expression number = current instanceof Unary signed ? signed.getOperand() : current;
        return number instanceof NumberLiteral literal ? Optional.ofNullable(literal.getUnit())
                : axis.dimension().map(Dimension::unit).filter(unit -> Units.named(unit).isPresent());
    }

    /** As it is declared, with any backquotes. */
    static String name(Named named) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findNodesForFeature(named, BasePackage.Literals.NAMED__NAME).get(0));
    }

    /** The fewest digits that give the value. A bare one has a point, or a let would turn into an int. */
    private static String real(double value, Optional<String> unit) {
        BigDecimal factor = unit.flatMap(Units::named).map(Units.Unit::factor).orElse(BigDecimal.ONE);
        BigDecimal written;
        int digits = 0;
        do {
            written = new BigDecimal(value).divide(factor, new MathContext(++digits));
        } while (written.multiply(factor).doubleValue() != value);
        String text = written.stripTrailingZeros().toPlainString();
        return unit.map(each -> text + " " + each).orElse(text.contains(".") ? text : text + ".0");
    }

    private static String literal(int index, Axis axis, Expression current, EObject place) {
        EnumType type = ((Type.EnumOf) Types.of(axis.clause().getTarget())).declaration();
        String name = name(type.getLiterals().get(index));
        if (Places.target(current) instanceof EnumLiteral && current == place) {
            return current instanceof MemberAccess access ? SourceText.of(access.getReceiver()) + "." + name : name;
        }
        return name(type) + "." + name;
    }
}
