package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Point;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rotated rectangles and their bounds, over plain objects. The records of {@code dev.ramjet.geometry} do the arithmetic. */
final class GeometryFunctions {
    static final String NAMES = "vertices rotatePoint bounds within";

    private GeometryFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "vertices" ->
                entry("({x, y, width, height, angle}) → [{x, y}]")
                        .doc("A rectangle's corners, after turning it clockwise about its centre.")
                        .example("head(vertices({x: 0, y: 0, width: 4, height: 2, angle: 90}))", "{x: 3, y: -1}")
                        .body(shape -> Mappings.map(
                                GeometryFunctions::object, rect(shape).vertices()));
            case "rotatePoint" ->
                entry("(centre, degrees, {x, y}) → {x, y}")
                        .doc("A point after turning it clockwise about a centre; y points down.")
                        .example("rotatePoint({x: 1, y: 1}, 90, {x: 3, y: 1})", "{x: 1, y: 3}")
                        .body((centre, degrees, place) ->
                                object(point(place).rotate(point(centre), number("the angle", degrees))));
            case "bounds" ->
                entry("([{x, y}]) → {minX, minY, maxX, maxY}")
                        .doc("The smallest upright box round some points. That of none fits anywhere.")
                        .example("bounds([{x: 4, y: 1}, {x: 2, y: 5}])", "{minX: 2, minY: 1, maxX: 4, maxY: 5}")
                        .body(GeometryFunctions::bounds);
            case "within" ->
                entry("(outline, bounds) → boolean")
                        .doc("Whether bounds fit in an outline, also given as bounds. Touching is inside.")
                        .example("within({minX: 0, minY: 0, maxX: 4, maxY: 9}, bounds([{x: 4, y: 1}]))", "true")
                        .body((outline, inner) -> box(inner).within(box(outline)));
            default -> throw Entry.undefined(name);
        };
    }

    private static Object bounds(@Nullable Object points) {
        Bounds box = Bounds.of(Mappings.map(GeometryFunctions::point, Coerce.toNewList(points)));
        return new JsObject(4)
                .with("minX", box.minX())
                .with("minY", box.minY())
                .with("maxX", box.maxX())
                .with("maxY", box.maxY());
    }

    private static Object object(Point point) {
        return new JsObject(2).with("x", point.x()).with("y", point.y());
    }

    private static Point point(@Nullable Object value) {
        return new Point(field(value, "x"), field(value, "y"));
    }

    private static Rect rect(@Nullable Object value) {
        Point corner = point(value);
        double angle = Coerce.isNil(Properties.get(value, "angle")) ? 0 : field(value, "angle");
        return new Rect(corner.x(), corner.y(), field(value, "width"), field(value, "height"), angle);
    }

    private static Bounds box(@Nullable Object value) {
        return new Bounds(field(value, "minX"), field(value, "minY"), field(value, "maxX"), field(value, "maxY"));
    }

    private static double field(@Nullable Object object, String name) {
        if (object instanceof Map<?, ?> && Properties.get(object, name) instanceof Number number) {
            return number.doubleValue();
        }
        throw Thrown.expected("an object with a number for " + name, object);
    }

    private static double number(String role, @Nullable Object value) {
        if (value instanceof Number number) return number.doubleValue();
        throw Thrown.expected("a number for " + role, value);
    }
}
