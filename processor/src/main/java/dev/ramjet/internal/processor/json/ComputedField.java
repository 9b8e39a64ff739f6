package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A getter that computes its value from other members, and so is called on the real object. */
final class ComputedField implements JsonView.Field {
    private final Slots slots;
    private final Names names;
    private final RowSlot row;
    private final Property property;
    private @Nullable String access;
    private @Nullable String present;
    private @Nullable String required;

    ComputedField(Slots slots, Names names, RowSlot row, Property property) {
        this.slots = slots;
        this.names = names;
        this.row = row;
        this.property = property;
    }

    @Override
    public JsonView view() {
        return new JsonView.Plain(property.type());
    }

    @Override
    public String access() {
        if (access == null) access = mark("");
        return access + "()";
    }

    @Override
    public String present() {
        if (present == null) present = mark("IsPresent");
        return present + "()";
    }

    @Override
    public String required() {
        if (property.type().getKind().isPrimitive()) return access();
        if (required == null) required = mark("OrFail");
        return required + "()";
    }

    @Override
    public Optional<JsonView.Field> content() {
        return Optional.empty();
    }

    private String mark(String suffix) {
        row.whole();
        slots.marked();
        return names.take(property.name() + suffix);
    }

    List<MethodSpec> accessors() {
        TypeName type = slots.types().name(property.type());
        String value = "whole()." + property.access();
        List<MethodSpec> methods = new ArrayList<>();
        if (access != null) methods.add(method(access, type, "return $L", value));
        if (present != null) {
            methods.add(method(present, TypeName.BOOLEAN, "return $L", type.isPrimitive() ? true : value + " != null"));
        }
        if (required != null) {
            TypeName unboxed = type.isBoxedPrimitive() ? type.unbox() : type;
            String message = property.name() + " is null";
            methods.add(method(required, unboxed, "return $T.requireNonNull($L, $S)", Objects.class, value, message));
        }
        return methods;
    }

    private static MethodSpec method(String name, TypeName type, String statement, Object... arguments) {
        return MethodSpec.methodBuilder(name)
                .returns(type)
                .addStatement(statement, arguments)
                .build();
    }
}
