package dev.ramjet.internal.processor.interop;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.json.JsonView;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Property;
import dev.ramjet.internal.processor.value.RefType;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Shows Java values to a pipeline. */
public record JavaValues(Staging s) {
    private static final Map<Class<?>, Class<?>> BOXES = Map.of(
            Long.class, long.class,
            Integer.class, int.class,
            Short.class, short.class,
            Byte.class, byte.class,
            Double.class, double.class,
            Float.class, float.class,
            Boolean.class, boolean.class,
            Character.class, char.class);

    static final Map<Class<?>, Class<?>> OPTIONALS =
            Map.of(OptionalLong.class, long.class, OptionalInt.class, int.class, OptionalDouble.class, double.class);

    /** A call on a JSON slot, whose field is read only if this is written out. */
    private record SlotCall(Object owner, String name, Supplier<String> call) implements Code.Late {
        @Override
        public String text() {
            return call.get();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SlotCall same && owner.equals(same.owner) && name.equals(same.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    /** The primitive type in a box, else null. */
    @Nullable
    TypeMirror unboxed(TypeMirror type) {
        return lookUp(BOXES, type);
    }

    @Nullable
    TypeMirror lookUp(Map<Class<?>, Class<?>> table, TypeMirror type) {
        return table.entrySet().stream()
                .filter(entry -> s.types().is(type, entry.getKey()))
                .map(entry -> s.types().of(entry.getValue()))
                .findFirst()
                .orElse(null);
    }

    /** A value that may be null. */
    public Value of(Code code, TypeMirror type) {
        return nullable(code, type, Value.Absent.NULL, null);
    }

    /** An element of a collection. */
    Value element(Code code, TypeMirror type) {
        boolean simple = unboxed(type) != null || s.types().is(type, String.class);
        return nullable(code, type, simple ? Value.Absent.NULL : Value.Absent.NULL_ELEMENT, null);
    }

    private Value nullable(Code code, TypeMirror type, Value.Absent absent, @Nullable Code complaint) {
        if (type.getKind().isPrimitive()) return present(code, type);
        if (unboxed(type) != null || isOptional(type)) {
            return s.choose(s.isNull(code), () -> Value.Absent.NULL, () -> present(code, type));
        }
        return orAbsent(code, present(code, type), absent, complaint);
    }

    private Value orAbsent(Code code, Value present, Value.Absent absent, @Nullable Code complaint) {
        Code isNull = s.isNull(code);
        return new Value.Choice(
                List.of(new Value.Case(isNull, absent, complaint), new Value.Case(s.not(isNull), present)));
    }

    private boolean isOptional(TypeMirror type) {
        return s.types().is(type, Optional.class) || lookUp(OPTIONALS, type) != null;
    }

    /** A value that is not null. An empty optional is null, and a {@code char} is a string. */
    public Value present(Code code, TypeMirror type) {
        JavaTypes types = s.types();
        return switch (type.getKind()) {
            case LONG, INT, SHORT, BYTE -> new Value.Scalar(s.cast(Code.LONG, code));
            case DOUBLE, FLOAT -> new Value.Scalar(s.cast(Code.DOUBLE, code));
            case BOOLEAN -> new Value.Scalar(code);
            case CHAR -> new Value.Scalar(s.pure(Code.STRING, "$T.of($L)", Text.class, code));
            default -> {
                TypeMirror primitive = unboxed(type);
                if (primitive != null) {
                    yield present(s.pure(types.name(primitive), "$L.$LValue()", code, primitive.toString()), primitive);
                }
                if (types.is(type, String.class)) yield new Value.Scalar(s.cast(Code.STRING, code));
                yield isOptional(type)
                        ? content(code, type)
                        : new Value.Ref(code, new RefType(types.name(type), type, null));
            }
        };
    }

    private Value content(Code optional, TypeMirror type) {
        TypeMirror primitive = lookUp(OPTIONALS, type);
        TypeMirror inner = primitive != null
                ? primitive
                : s.types().argumentsAs(type, Optional.class).get(0);
        return s.choose(
                s.pure(Code.BOOLEAN, "$L.isPresent()", optional),
                () -> present(s.pure(s.types().name(inner), "$L.orElseThrow()", optional), inner),
                () -> Value.Absent.NULL);
    }

    /**
     * A value that a JSON reader holds.
     *
     * @param call writes one of the reader's three calls, given its type
     */
    Value read(JsonView view, Value.Absent absent, BiFunction<Reading, TypeName, Code> call) {
        TypeMirror type = view.type();
        TypeName name =
                view instanceof JsonView.Slot slot ? slot.slot() : s.types().name(type);
        if (type.getKind().isPrimitive()) return present(s.let(call.apply(Reading.REQUIRED, name)), type);
        TypeMirror primitive = unboxed(type);
        if (primitive != null) {
            return s.choose(
                    call.apply(Reading.PRESENT, Code.BOOLEAN),
                    () -> present(s.let(call.apply(Reading.REQUIRED, s.types().name(primitive))), primitive),
                    () -> Value.Absent.NULL);
        }
        Code code = s.let(call.apply(Reading.NULLABLE, name));
        Code complaint = call.apply(Reading.REQUIRED, name);
        if (!(view instanceof JsonView.Slot)) return nullable(code, type, Value.Absent.NULL, complaint);
        return orAbsent(code, new Value.Ref(code, new RefType(name, type, view)), absent, complaint);
    }

    /** The ways of asking a JSON reader for a value. */
    enum Reading {
        NULLABLE,
        PRESENT,
        REQUIRED
    }

    /** The names of an object's properties; none for lists and maps. */
    public List<String> propertyNames(Value.Ref object) {
        if (object.type().slot() instanceof JsonView.Row row) return row.names();
        return s.types().properties(object.type().mirror()).stream()
                .map(Property::name)
                .toList();
    }

    /** One of {@link #propertyNames}. */
    public Value property(Value.Ref object, String name) {
        if (object.type().slot() instanceof JsonView.Row row) {
            JsonView.Field field = row.field(name).content().orElse(row.field(name));
            return named(name, read(field.view(), Value.Absent.NULL, (reading, type) -> {
                Supplier<String> text = switch (reading) {
                    case NULLABLE -> field::access;
                    case PRESENT -> field::present;
                    case REQUIRED -> field::required;
                };
                return s.expression(type, Code.Effect.PURE, "$L.$L", object.code(), new SlotCall(reading, name, text));
            }));
        }
        Property property = s.types().properties(object.type().mirror()).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Code code = s.pure(s.types().name(property.type()), "$L.$L", object.code(), property.access());
        return named(name, of(code, property.type()));
    }

    private static Value named(String name, Value value) {
        for (Value one : value.possibilities()) {
            if (one instanceof Value.Scalar scalar && scalar.code() instanceof Var variable) variable.suggest(name);
            if (one instanceof Value.Ref ref && ref.code() instanceof Var variable) variable.suggest(name);
        }
        return value;
    }

    /** The real object, which for a JSON slot has to be built. */
    public Code object(Value.Ref ref) {
        if (!(ref.type().slot() instanceof JsonView.Slot slot)) return ref.code();
        return s.pure(
                s.types().name(slot.type()), "$L.$L", ref.code(), new SlotCall(slot.slot(), "whole", slot::whole));
    }
}
