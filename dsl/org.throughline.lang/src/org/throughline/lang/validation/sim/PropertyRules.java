package org.throughline.lang.validation.sim;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.NamedFiles;
import org.throughline.lang.source.NearNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.lang.validation.Topic;
import org.throughline.lang.world.Assemblies;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.TextLiteral;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.Device;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.PropertyValue;
import org.throughline.model.sim.SimPackage;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.FormType;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.PropertyType;
import org.throughline.sim.catalogue.Value;

/** Each element of a robot or world alone: its kind, and its properties' names, units and ranges. */
public class PropertyRules extends Topic {
    private static final String UNKNOWN_KIND = org.throughline.sim.catalogue.Problem.UNKNOWN_KIND;
    private static final String UNKNOWN_PROPERTY = org.throughline.sim.catalogue.Problem.UNKNOWN_PROPERTY;

    @Check
    public void fitsTheCatalogue(Element element) {
        if (element instanceof Device) {
            return;
        }
        Optional<Kind> kind = Catalogue.standard().kind(element.getKind());
        if (kind.isEmpty()) {
            unknownKind(element);
            return;
        }
        if (kind.get().role() != AssemblyRules.roleOf((Assembly) element.eContainer())) {
            return;
        }
        Set<String> given = new HashSet<>();
        boolean sound = true;
        for (PropertyValue value : element.getProperties()) {
            sound &= isNew(value, given) && fits(kind.get(), value);
        }
        if (sound) {
            Assemblies.find(element).ifPresent(data -> Catalogue.standard().check(data).forEach(problem -> {
                EObject source = element.getProperties().stream()
                        .filter(value -> problem.property().equals(Optional.of(value.getProperty())))
                        .<EObject>map(PropertyValue::getValue).findFirst().orElse(element);
                error(problem.code(), source, problem.message());
            }));
        }
    }

    private void unknownKind(Element element) {
        Kind.Role role = AssemblyRules.roleOf((Assembly) element.eContainer());
        String hint = NearNames.hint(element.getKind(), Catalogue.standard().kinds().stream().map(Kind::name).toList());
        String offer = Catalogue.standard().kinds(role).stream().map(Kind::name)
                .collect(Collectors.joining(", ", " A " + role.owner() + " can have: ", "."));
        error(UNKNOWN_KIND, element, Location.of(element, SimPackage.Literals.ELEMENT__KIND, 0),
                "There is no kind '" + element.getKind() + "'." + (hint.isEmpty() ? offer : hint));
    }

    private boolean isNew(PropertyValue value, Set<String> given) {
        boolean first = given.add(value.getProperty());
        if (!first) {
            error("duplicate-property", value, nameOf(value), "'" + value.getProperty() + "' is given twice. Remove one.");
        }
        return first;
    }

    private boolean fits(Kind kind, PropertyValue value) {
        String name = value.getProperty();
        Optional<Property> property = kind.property(name);
        if (property.isEmpty()) {
            List<String> names = kind.properties().stream().map(Property::name).toList();
            String hint = NearNames.hint(name, names);
            error(UNKNOWN_PROPERTY, value, nameOf(value), "A " + kind.name() + " has no property '" + name + "'."
                    + (hint.isEmpty() ? " It has: " + String.join(", ", names) + "." : hint));
            return false;
        }
        return fits("'" + name + "'", property.get().type(), value.getValue());
    }

    private boolean fits(String subject, PropertyType type, Expression value) {
        if (type instanceof PropertyType.Number number) {
            return passes(Measures.problem(subject, number.dimension(), value));
        }
        if (type instanceof PropertyType.Image image) {
            return value instanceof TextLiteral path ? fitsImage(image, path)
                    : misfit(value, subject + " takes " + type.description() + ".");
        }
        if (type instanceof PropertyType.Flag) {
            return Types.of(value) == Type.Primitive.BOOL ? passes(RunValues.requireKnown(subject, value))
                    : misfit(value, subject + " takes " + type.description() + ".");
        }
        if (type instanceof PropertyType.Path path && value instanceof ArrayLiteral pieces) {
            return pieces.getItems().stream().filter(piece -> !fitsPiece(path, piece)).toList().isEmpty();
        }
        if (type instanceof PropertyType.Path) {
            return misfit(value, subject + " takes " + type.description() + ", between [ and ].");
        }
        return passes(Measures.pointProblem(subject, value));
    }

    private boolean fitsImage(PropertyType.Image image, TextLiteral path) {
        String name = path.getValue();
        return passes(NamedFiles.objection(name)
                .or(() -> NamedFiles.find(path.eResource(), name).flatMap(file -> image.problem(new Value.File(name, file))))
                .map(message -> new Problem(org.throughline.sim.catalogue.Problem.BAD_FILE, message, path)));
    }

    private boolean fitsPiece(PropertyType.Path path, Expression piece) {
        Optional<FormType> form = Optional.ofNullable(piece instanceof Call call ? Places.target(call.getCallee()) : null)
                .flatMap(callee -> path.form(callee.getName()));
        if (form.isEmpty()) {
            return misfit(piece, "This is no piece of a path, which is " + path.description() + ".");
        }
        List<Expression> arguments = ((Call) piece).getArguments();
        List<Property> parameters = form.get().parameters();
        if (arguments.size() != parameters.size()) {
            error("argument-count", piece, "Write this piece as " + form.get().signature() + ".");
            return false;
        }
        boolean sound = true;
        for (int i = 0; i < arguments.size(); i++) {
            Property parameter = parameters.get(i);
            sound &= fits("The " + parameter.name() + " of '" + form.get().name() + "'", parameter.type(), arguments.get(i));
        }
        return sound;
    }

    private boolean misfit(Expression value, String message) {
        return !Types.of(value).isInvalid() && passes(Optional.of(new Problem("type-mismatch", message, value)));
    }

    private static Location nameOf(PropertyValue value) {
        return Location.of(value, SimPackage.Literals.PROPERTY_VALUE__PROPERTY, 0);
    }
}
