package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.runtime.JsonTokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedList;
import java.util.Objects;
import java.util.Queue;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The slot of a list or array: numbers in an array that only grows, anything else in a list that does. */
final class ItemsSlot implements JsonView.Items {
    private final Slots slots;
    private final TypeMirror type;
    private final TypeMirror item;
    private @Nullable ClassName name;
    private boolean whole;

    ItemsSlot(Slots slots, TypeMirror type, TypeMirror item) {
        this.slots = slots;
        this.type = type;
        this.item = item;
    }

    @Override
    public TypeMirror type() {
        return type;
    }

    @Override
    public ClassName slot() {
        if (name == null) name = slots.newClassName(type);
        return name;
    }

    @Override
    public JsonView element() {
        return slots.view(item);
    }

    @Override
    public String whole() {
        if (!whole) {
            whole = true;
            slots.marked();
        }
        return "whole()";
    }

    void writeInto(TypeSpec.Builder slot) {
        TypeName stored = slots.storedAs(item);
        slot.addField(
                        stored.isPrimitive()
                                ? FieldSpec.builder(ArrayTypeName.of(stored), "items", Modifier.PRIVATE)
                                        .initializer("new $T[4]", stored)
                                        .build()
                                : FieldSpec.builder(listOf(stored), "items", Modifier.PRIVATE, Modifier.FINAL)
                                        .initializer("new $T<>()", ArrayList.class)
                                        .build())
                .addField(int.class, "size", Modifier.PRIVATE);
        if (allowsNull()) {
            slot.addField(FieldSpec.builder(BitSet.class, "nulls", Modifier.PRIVATE, Modifier.FINAL)
                    .initializer("new $T()", BitSet.class)
                    .build());
        }
        CodeBlock value = CodeBlock.of(stored.isPrimitive() ? "items[index]" : "items.get(index)");
        CodeBlock boxed = stored.isPrimitive() ? CodeBlock.of("$T.valueOf($L)", stored.box(), value) : value;
        CodeBlock checkIndex = CodeBlock.of("$T.checkIndex(index, size)", Objects.class);
        slot.addMethod(read(stored))
                .addMethod(MethodSpec.methodBuilder("size")
                        .returns(int.class)
                        .addStatement("return size")
                        .build());
        MethodSpec.Builder has = indexed("has", TypeName.BOOLEAN);
        MethodSpec.Builder get = indexed("get", slots.heldAs(item));
        MethodSpec.Builder require = indexed("require", stored);
        if (allowsNull()) {
            has.addStatement("return !nulls.get($L)", checkIndex);
            get.addStatement(
                    "return has(index) ? $L : $L", boxed, slots.values().absent(item));
            require.addStatement("if (!has(index)) throw absent(index)").addStatement("return $L", value);
        } else {
            has.addStatement("return true");
            get.addStatement("return items[$L]", checkIndex);
            require.addStatement("return get(index)");
        }
        slot.addMethod(has.build()).addMethod(get.build()).addMethod(require.build());
        if (whole) slot.addMethod(build());
    }

    private boolean allowsNull() {
        return !item.getKind().isPrimitive();
    }

    private MethodSpec read(TypeName stored) {
        MethodSpec.Builder read = MethodSpec.methodBuilder("read")
                .returns(slot())
                .addParameter(JsonTokens.class, "in")
                .addStatement("beginArray(in)");
        if (allowsNull()) read.addStatement("nulls.clear()");
        read.beginControlFlow("for (size = 0; in.nextItem(); size++)");
        CodeBlock readItem;
        if (element() instanceof JsonView.Slot child) {
            slots.need(child);
            read.addStatement("if (size == items.size()) items.add(adopt(new $T(), size))", child.slot());
            readItem = CodeBlock.of("items.get(size).read(in)");
        } else if (stored.isPrimitive()) {
            read.addStatement("if (size == items.length) items = $T.copyOf(items, 2 * size)", Arrays.class);
            readItem = CodeBlock.of("items[size] = $L", slots.values().read(item));
        } else {
            read.addStatement("if (size == items.size()) items.add(null)");
            readItem = CodeBlock.of("items.set(size, $L)", slots.values().read(item));
        }
        if (allowsNull()) read.addStatement("if (in.isNull()) nulls.set(size)").addCode("else ");
        return read.addStatement(readItem)
                .endControlFlow()
                .addStatement("return this")
                .build();
    }

    private MethodSpec build() {
        JavaTypes types = slots.types();
        MethodSpec.Builder method = MethodSpec.methodBuilder("whole").returns(types.name(type));
        if (!allowsNull()) {
            return method.addStatement("return $T.copyOf(items, size)", Arrays.class)
                    .build();
        }
        CodeBlock value = element() instanceof JsonView.Slot child
                ? CodeBlock.of("has(i) ? items.get(i).$L : null", child.whole())
                : CodeBlock.of("get(i)");
        if (type.getKind() == TypeKind.ARRAY) {
            method.addStatement("$T all = $L", types.name(type), newArray())
                    .addStatement("for (int i = 0; i < size; i++) all[i] = $L", value);
        } else {
            boolean linked = types.is(type, Queue.class);
            Class<?> list = linked ? LinkedList.class : ArrayList.class;
            method.addStatement("$T all = new $T<>($L)", types.name(types.of(list, item)), list, linked ? "" : "size")
                    .addStatement("for (int i = 0; i < size; i++) all.add($L)", value);
        }
        return method.addStatement("return all").build();
    }

    private CodeBlock newArray() {
        TypeMirror innermost = item;
        StringBuilder brackets = new StringBuilder();
        for (; innermost.getKind() == TypeKind.ARRAY; brackets.append("[]")) {
            innermost = ((ArrayType) innermost).getComponentType();
        }
        if (innermost.getKind() == TypeKind.DECLARED
                && !((DeclaredType) innermost).getTypeArguments().isEmpty()) {
            throw new UnreadableType(slots.types().describe(type)
                    + " cannot be built, because Java has no arrays of generic types; use a List");
        }
        return CodeBlock.of("new $T[size]$L", slots.types().name(innermost), brackets);
    }

    private static MethodSpec.Builder indexed(String name, TypeName result) {
        return MethodSpec.methodBuilder(name).returns(result).addParameter(int.class, "index");
    }

    private static TypeName listOf(TypeName item) {
        return ParameterizedTypeName.get(ClassName.get(ArrayList.class), item);
    }
}
