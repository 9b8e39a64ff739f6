package dev.ramjet.internal.processor.functions;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.tidy.Idioms;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.BoundsFold;
import dev.ramjet.runtime.Geometry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The geometry functions. The vertices of a rectangle remember it, so that their bounds can use the kernel. */
final class Rectangles {
    private static final List<String> EDGES = List.of("minX", "minY", "maxX", "maxY");
    private static final ClassName FOLD = ClassName.get(BoundsFold.class);

    private Rectangles() {}

    static void define(Definitions d) {
        d.code("vertices", c -> c.s().each(c.value(0), shape -> vertices(c, shape)));
        d.code("rotatePoint", c -> {
            List<Code> values = new ArrayList<>(numbers(c, c.value(0), List.of("x", "y")));
            values.add(c.real(1));
            values.addAll(numbers(c, c.value(2), List.of("x", "y")));
            return point(axis -> geometry(c, Code.DOUBLE, "rotated" + axis, values));
        });
        d.code("bounds", Rectangles::bounds);
        d.code(
                "within",
                c -> new Value.Scalar(geometry(
                        c,
                        Code.BOOLEAN,
                        "within",
                        Stream.concat(numbers(c, c.value(0), EDGES).stream(), numbers(c, c.value(1), EDGES).stream())
                                .toList())));
    }

    private static List<Code> numbers(Call c, Value object, List<String> names) {
        return names.stream()
                .map(name -> c.scalars()
                        .toDouble(
                                c.s().present(c.members().get(object, Value.of(name), false), "a number for " + name)))
                .toList();
    }

    private static Code geometry(Call c, TypeName type, String method, List<Code> values) {
        List<Object> arguments = new ArrayList<>(List.of(Geometry.class, method));
        arguments.addAll(values);
        return c.s().pure(
                        type,
                        "$T.$L(" + String.join(",$W", Collections.nCopies(values.size(), "$L")) + ")",
                        arguments.toArray());
    }

    private static Value point(Function<String, Code> axis) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("x", new Value.Scalar(axis.apply("X")));
        fields.put("y", new Value.Scalar(axis.apply("Y")));
        return new Value.Struct(fields);
    }

    private static Value vertices(Call c, Value shape) {
        List<Code> rectangle = new ArrayList<>(numbers(c, shape, List.of("x", "y", "width", "height")));
        Value key = Value.of("angle");
        Value angle =
                c.s().choose(c.members().has(shape, key), () -> c.members().get(shape, key, false), () -> Value.of(0));
        rectangle.add(c.scalars().toDouble(c.s().each(angle, one -> one instanceof Value.Absent ? Value.of(0) : one)));
        List<Value> corners = IntStream.range(0, 4)
                .mapToObj(corner -> point(axis -> geometry(
                        c,
                        Code.DOUBLE,
                        "vertex" + axis,
                        Stream.concat(Stream.of(Code.of(corner)), rectangle.stream())
                                .toList())))
                .toList();
        return new Value.Tuple(corners, rectangle);
    }

    private static Value bounds(Call c) {
        Staging s = c.s();
        Seq points = c.list(0);
        List<Var> edges = EDGES.stream()
                .map(name -> s.variable(
                        name, Code.of(extreme(name) == Op.MIN ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY)))
                .toList();
        Var fold = s.create(FOLD, "bounds", "new $T()", FOLD);
        s.mergeBy(List.of(fold), later -> s.change("$L.merge($L)", fold, later.apply(fold)));
        Set<Boolean> batched = new HashSet<>();
        points.runs(run -> {
            List<Code> r = run.rectangle();
            // One rectangle at a time, within a loop over others, is not worth an object.
            boolean kernel = r != null && !(c.value(0) instanceof Value.Tuple);
            batched.add(kernel);
            if (r != null && kernel) {
                s.change(Idioms.ADD_RECTANGLE, fold, r.get(0), r.get(1), r.get(2), r.get(3), r.get(4));
                return;
            }
            run.push(point -> {
                List<Code> xy = numbers(c, point, List.of("x", "y"));
                for (int i = 0; i < 4; i++) {
                    s.assign(edges.get(i), s.op(extreme(EDGES.get(i)), edges.get(i), xy.get(i % 2)));
                }
            });
        });
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < 4; i++) {
            String name = EDGES.get(i);
            Code edge = batched.contains(true)
                    ? s.java(Code.DOUBLE, Code.Effect.READS, "$L.$L()", fold, name)
                    : s.let(edges.get(i));
            fields.put(name, new Value.Scalar(batched.size() == 2 ? s.op(extreme(name), edge, edges.get(i)) : edge));
        }
        return new Value.Struct(fields);
    }

    private static Op extreme(String edge) {
        return edge.startsWith("min") ? Op.MIN : Op.MAX;
    }
}
