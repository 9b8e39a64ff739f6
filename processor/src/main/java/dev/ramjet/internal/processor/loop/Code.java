package dev.ramjet.internal.processor.loop;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression of the loop form. It has one Java type, and Java's meaning. */
@SuppressWarnings("ClassInitializationDeadlock") // The first literal is always made by this interface.
public sealed interface Code permits Code.Literal, Var, Code.Operation, Code.Java {
    TypeName BOOLEAN = TypeName.BOOLEAN;
    TypeName INT = TypeName.INT;
    TypeName LONG = TypeName.LONG;
    TypeName DOUBLE = TypeName.DOUBLE;
    ClassName STRING = ClassName.get(String.class);
    Literal TRUE = new Literal(BOOLEAN, true);
    Literal FALSE = new Literal(BOOLEAN, false);

    TypeName type();

    /** A constant: a {@code Long} for every integer type, a {@code Double}, {@code Boolean} or {@code String}, or null. */
    record Literal(TypeName type, @Nullable Object value) implements Code {}

    /** What both the scalar and the vector writer understand. */
    record Operation(Op op, TypeName type, List<Code> operands) implements Code {
        public Code left() {
            return operands.get(0);
        }

        public Code right() {
            return operands.get(1);
        }
    }

    /**
     * Any other Java expression. It must bind as tightly as a method call.
     *
     * @param format in JavaPoet's notation, where {@code $L} takes a {@link Code} or a {@link Late} too
     */
    record Java(TypeName type, Effect effect, String format, List<Object> arguments) implements Code {}

    /** Text that is asked for only if the code holding it is written out. JSON fields are selected that way. */
    interface Late {
        String text();
    }

    /** An argument of {@link Java} code that names a static final field with this value. */
    record Constant(String hint, Code value) {}

    /** What running an expression does, besides giving a value or throwing. */
    enum Effect {
        /** Nothing, and the value depends on the arguments alone. */
        PURE,
        /** Nothing, but it reads or makes a mutable object. */
        READS,
        /** It changes its first argument. */
        WRITES,
        /** Something that the user sees. */
        VISIBLE
    }

    static Literal of(boolean value) {
        return value ? TRUE : FALSE;
    }

    static Literal of(int value) {
        return new Literal(INT, (long) value);
    }

    static Literal of(long value) {
        return new Literal(LONG, value);
    }

    static Literal of(double value) {
        return new Literal(DOUBLE, value);
    }

    static Literal of(String value) {
        return new Literal(STRING, value);
    }

    /** The value that a field of this type starts with. */
    static Literal zero(TypeName type) {
        if (!type.isPrimitive()) return new Literal(type, null);
        if (type.equals(BOOLEAN)) return FALSE;
        if (type.equals(DOUBLE) || type.equals(TypeName.FLOAT)) return new Literal(type, 0.0);
        return new Literal(type, 0L);
    }

    default boolean is(TypeName other) {
        return type().equals(other);
    }

    default boolean isAtom() {
        return this instanceof Literal || this instanceof Var;
    }

    /** The value of an integer constant, else null. */
    default @Nullable Long integer() {
        return this instanceof Literal literal && literal.value() instanceof Long value ? value : null;
    }

    default boolean isInteger(long value) {
        return Long.valueOf(value).equals(integer());
    }

    /** This as an application of the operator, else null. */
    default @Nullable Operation as(Op op) {
        return this instanceof Operation operation && operation.op() == op ? operation : null;
    }
}
