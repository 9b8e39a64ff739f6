package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/**
 * How generated code holds a value that was read from JSON.
 *
 * <p>Looking costs nothing. Only the methods that give the text of a call mark something as needed, and they may throw
 * {@link UnreadableType}. Within one {@link JsonReader}, equal types have the same view.
 */
public sealed interface JsonView {
    /** The declared Java type. */
    TypeMirror type();

    /** An ordinary Java value of the type. */
    record Plain(TypeMirror type) implements JsonView {}

    /**
     * A value in a mutable, serializable slot, which the next element overwrites unless {@code keep()} is called on it.
     * That call returns the slot itself.
     */
    sealed interface Slot extends JsonView {
        /** The slot's class. */
        TypeName slot();

        /** The call that builds the real object, for which it marks everything as needed. */
        String whole();
    }

    /** A record or class. */
    sealed interface Row extends Slot permits RowSlot {
        /** The Java names of the properties. */
        List<String> names();

        /** One of {@link #names}. */
        Field field(String name);
    }

    /**
     * A list or array. Its slot has {@code size()}, {@code get(int)}, {@code has(int)}, which is false for a null item,
     * and {@code require(int)}, which is to {@code get} as {@link Field#required} is to {@link Field#access}.
     */
    sealed interface Items extends Slot permits ItemsSlot {
        JsonView element();
    }

    /** A property of a {@link Row}. Its methods give calls to follow the slot and a dot, such as {@code delay()}. */
    interface Field {
        JsonView view();

        /**
         * Gives the value. Where that is missing or null, it gives null or an empty optional, and for a primitive type
         * throws an InputException that names the field and line.
         */
        String access();

        /** Gives whether the value is neither missing nor null. */
        String present();

        /** Gives the value, unboxed if it is a box, and throws that InputException where it is missing or null. */
        String required();

        /** For an optional, the same field as if it were declared with the content's type, which saves the wrapper. */
        Optional<Field> content();
    }
}
