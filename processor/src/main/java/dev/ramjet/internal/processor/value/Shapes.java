package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the shape of a value, and the least shape that holds two others. */
public final class Shapes {
    /** Tuples of more lengths than this are taken for a list that grows. */
    private static final int MOST_LENGTHS = 3;

    private static final Shape DOUBLE = new Shape.Leaf(Code.DOUBLE);

    private Shapes() {}

    public static Shape of(Staging s, Value value) {
        if (value instanceof Value.Scalar scalar) {
            return scalar.isNonFinite()
                    ? new Shape.Fixed(value)
                    : new Shape.Leaf(scalar.code().type());
        }
        if (value instanceof Value.Ref ref) return new Shape.Reference(ref.type());
        if (value instanceof Seq list) return new Shape.Many(s.elementShape(list), false);
        if (value instanceof Table table) return new Shape.Many(s.elementShape(table.entries()), true);
        if (value instanceof Value.Choice choice) {
            return choice.cases().stream().map(one -> of(s, one.value())).reduce(Shape.NOTHING, Shapes::join);
        }
        if (value instanceof Fn) {
            throw s.error("a function cannot be kept in a list or accumulator at run time; is an argument missing?");
        }
        if (value instanceof Value.Absent || value instanceof Value.Regex) return new Shape.Fixed(value);
        List<String> keys = value instanceof Value.Struct struct
                ? List.copyOf(struct.fields().keySet())
                : List.of();
        return new Shape.Compound(
                value.getClass(),
                keys,
                parts(value).stream().map(part -> of(s, part)).toList());
    }

    /** The values in a tuple, object or reduced value. */
    static List<Value> parts(Value value) {
        if (value instanceof Value.Tuple tuple) return tuple.items();
        if (value instanceof Value.Struct struct) {
            return List.copyOf(struct.fields().values());
        }
        return List.of(((Value.Reduced) value).value());
    }

    public static Shape join(Shape first, Shape second) {
        List<Shape> alternatives = new ArrayList<>(first.alternatives());
        second.alternatives().forEach(each -> add(alternatives, each));
        if (alternatives.stream().filter(Shapes::isTuple).count() > MOST_LENGTHS) {
            add(alternatives, new Shape.Many(Shape.NOTHING, false));
        }
        return alternatives.size() == 1 ? alternatives.get(0) : new Shape.Union(List.copyOf(alternatives));
    }

    /** Whether values of the second shape fit the first. */
    public static boolean holds(Shape wide, Shape narrow) {
        return join(wide, narrow).equals(wide);
    }

    /** Keeps the order of what is there, so that joining nothing new gives an equal shape. */
    private static void add(List<Shape> alternatives, Shape added) {
        int place = -1;
        for (int i = 0; i < alternatives.size(); i++) {
            Shape both = combine(alternatives.get(i), place < 0 ? added : alternatives.get(place));
            if (both == null) continue;
            if (place < 0) place = i;
            else alternatives.remove(i--);
            alternatives.set(place, both);
        }
        if (place < 0) {
            alternatives.add(added);
        } else if (place > 0) {
            // What has widened may now hold earlier alternatives.
            for (int i = place - 1; i >= 0; i--) {
                Shape both = combine(alternatives.get(place), alternatives.get(i));
                if (both != null) {
                    alternatives.set(place--, both);
                    alternatives.remove(i);
                }
            }
        }
    }

    private static @Nullable Shape combine(Shape a, Shape b) {
        if (a.equals(b)) return a;
        if (isNumber(a) && isNumber(b)) return a.equals(DOUBLE) || b.equals(DOUBLE) ? DOUBLE : null;
        if (a instanceof Shape.Compound x && b instanceof Shape.Compound y) {
            if (x.kind() != y.kind()
                    || !x.keys().equals(y.keys())
                    || x.parts().size() != y.parts().size()) {
                return null;
            }
            return new Shape.Compound(
                    x.kind(),
                    x.keys(),
                    IntStream.range(0, x.parts().size())
                            .mapToObj(i -> join(x.parts().get(i), y.parts().get(i)))
                            .toList());
        }
        if (!(a instanceof Shape.Many) && !(b instanceof Shape.Many)) return null;
        Shape.Many x = asMany(a);
        Shape.Many y = asMany(b);
        return x == null || y == null || x.table() != y.table()
                ? null
                : new Shape.Many(join(x.element(), y.element()), x.table());
    }

    private static Shape.@Nullable Many asMany(Shape shape) {
        if (shape instanceof Shape.Many many) return many;
        if (!(shape instanceof Shape.Compound compound) || compound.kind() == Value.Reduced.class) return null;
        Shape any = compound.parts().stream().reduce(Shape.NOTHING, Shapes::join);
        if (isTuple(shape)) return new Shape.Many(any, false);
        Shape pair = new Shape.Compound(Value.Tuple.class, List.of(), List.of(new Shape.Leaf(Code.STRING), any));
        return new Shape.Many(compound.parts().isEmpty() ? Shape.NOTHING : pair, true);
    }

    private static boolean isTuple(Shape shape) {
        return shape instanceof Shape.Compound compound && compound.kind() == Value.Tuple.class;
    }

    private static boolean isNumber(Shape shape) {
        return shape.equals(DOUBLE)
                || shape.equals(new Shape.Leaf(Code.LONG))
                || (shape instanceof Shape.Fixed fixed && fixed.value() instanceof Value.Scalar);
    }
}
