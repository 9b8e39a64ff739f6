package dev.ramjet.internal.processor.value;

import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The form of the values that some variables or a buffer's rows can hold. */
@SuppressWarnings("ClassInitializationDeadlock") // The first union is always made by this interface.
public sealed interface Shape {
    Union NOTHING = new Union(List.of());

    /** A scalar, or any other code that is only carried along. */
    record Leaf(TypeName type) implements Shape {}

    /** One value that takes no room. */
    record Fixed(Value value) implements Shape {}

    record Reference(RefType type) implements Shape {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Reference reference && type.sameAs(reference.type);
        }

        @Override
        public int hashCode() {
            return type.name().hashCode();
        }
    }

    /**
     * A tuple, object or reduced value.
     *
     * @param keys an object's keys
     */
    record Compound(Class<? extends Value> kind, List<String> keys, List<Shape> parts) implements Shape {}

    /** A list of any length, or a table as a list of pairs. It is held in a buffer. */
    record Many(Shape element, boolean table) implements Shape {}

    /** One of several shapes, of which none is a union. */
    record Union(List<Shape> alternatives) implements Shape {}

    default List<Shape> alternatives() {
        return List.of(this);
    }

    /** Whether holding a value of it takes no buffer. */
    default boolean isFlat() {
        if (this instanceof Compound compound) return compound.parts().stream().allMatch(Shape::isFlat);
        if (this instanceof Union union) return union.alternatives().stream().allMatch(Shape::isFlat);
        return !(this instanceof Many);
    }
}
