package org.throughline.lang.world;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.source.NamedFiles;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.TextLiteral;
import org.throughline.model.base.Tuple;
import org.throughline.model.sim.PropertyValue;
import org.throughline.model.sim.RobotClause;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Element;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Pose;

/** Turns robots, worlds and starting poses into the simulator's data. Needs: they are free of errors. */
public final class Assemblies {
    private Assemblies() {
    }

    public static Assembly of(org.throughline.model.sim.Assembly robotOrWorld) {
        return find(robotOrWorld).orElseThrow();
    }

    /** At the origin and heading along x, unless the clause says otherwise. */
    public static Pose poseOf(RobotClause clause) {
        return findPose(clause).orElseThrow();
    }

    /** Empty if a property has no constant value. */
    public static Optional<Assembly> find(org.throughline.model.sim.Assembly robotOrWorld) {
        return all(robotOrWorld.getElements().stream().map(Assemblies::find).toList())
                .map(elements -> new Assembly(robotOrWorld.getName(), elements));
    }

    /** Empty if a property has no constant value. */
    public static Optional<Element> find(org.throughline.model.sim.Element element) {
        Map<String, Value> properties = new LinkedHashMap<>();
        for (PropertyValue property : element.getProperties()) {
            Optional<Value> value = valueOf(property.getValue());
            if (value.isEmpty()) {
                return Optional.empty();
            }
            properties.putIfAbsent(property.getProperty(), value.get());
        }
        return Optional.of(new Element(element.getName(), element.getKind(), properties));
    }

    /** Empty if the position is no constant point or the heading no constant number. */
    public static Optional<Pose> findPose(RobotClause clause) {
        Optional<Value.Point> at = clause.getPosition() == null ? Optional.of(Value.Point.ORIGIN) : pointOf(clause.getPosition());
        Optional<Double> heading = clause.getHeading() == null ? Optional.of(0.0) : Constants.numberOf(clause.getHeading());
        return at.flatMap(point -> heading.map(degrees -> new Pose(point.x(), point.y(), degrees)));
    }

    static Optional<Value> valueOf(Expression expression) {
        if (expression instanceof Tuple) {
            return pointOf(expression).map(Value.class::cast);
        }
        if (expression instanceof ArrayLiteral list) {
            return valuesOf(list.getItems()).map(Value.Sequence::new);
        }
        if (expression instanceof Call call && StandardLibrary.isPathForm(Places.target(call.getCallee()))) {
            String name = Places.target(call.getCallee()).getName();
            return valuesOf(call.getArguments()).map(arguments -> new Value.Form(name, arguments));
        }
        if (expression instanceof TextLiteral text) {
            return NamedFiles.find(text.eResource(), text.getValue()).map(file -> new Value.File(text.getValue(), file));
        }
        if (Constants.valueOf(expression).orElse(null) instanceof Boolean flag) {
            return Optional.of(new Value.Flag(flag));
        }
        return Constants.numberOf(expression).map(Value.Number::new);
    }

    private static Optional<List<Value>> valuesOf(List<Expression> expressions) {
        return all(expressions.stream().map(Assemblies::valueOf).toList());
    }

    private static Optional<Value.Point> pointOf(Expression expression) {
        if (!(expression instanceof Tuple point) || point.getItems().size() != 2) {
            return Optional.empty();
        }
        return all(point.getItems().stream().map(Constants::numberOf).toList()).map(xy -> new Value.Point(xy.get(0), xy.get(1)));
    }

    private static <T> Optional<List<T>> all(List<Optional<T>> parts) {
        return parts.stream().allMatch(Optional::isPresent) ? Optional.of(parts.stream().map(Optional::get).toList())
                : Optional.empty();
    }
}
