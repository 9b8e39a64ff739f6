package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.internal.processor.model.Annotations;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.runtime.JsonTokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the expressions that read whole Java values from {@code in}, and the static members that those call. */
final class Values {
    /** The class that is built for each declared type of map or set. */
    private static final Map<Class<?>, Class<?>> CONTAINERS = Map.ofEntries(
            Map.entry(Map.class, LinkedHashMap.class),
            Map.entry(HashMap.class, LinkedHashMap.class),
            Map.entry(LinkedHashMap.class, LinkedHashMap.class),
            Map.entry(SortedMap.class, TreeMap.class),
            Map.entry(NavigableMap.class, TreeMap.class),
            Map.entry(TreeMap.class, TreeMap.class),
            Map.entry(Set.class, LinkedHashSet.class),
            Map.entry(HashSet.class, LinkedHashSet.class),
            Map.entry(LinkedHashSet.class, LinkedHashSet.class),
            Map.entry(SortedSet.class, TreeSet.class),
            Map.entry(NavigableSet.class, TreeSet.class),
            Map.entry(TreeSet.class, TreeSet.class));

    private static final Map<Class<?>, Class<?>> OPTIONALS =
            Map.of(OptionalInt.class, int.class, OptionalLong.class, long.class, OptionalDouble.class, double.class);

    private final Slots slots;
    private final JavaTypes types;
    private final Names names = new Names();
    private final Map<TypeName, MethodSpec> methods = new LinkedHashMap<>();
    private final Map<TypeName, FieldSpec> enums = new LinkedHashMap<>();

    Values(Slots slots) {
        this.slots = slots;
        this.types = slots.types();
    }

    /** Throws unless a type that has no slot can be read. It marks nothing. */
    void check(TypeMirror type) {
        String shown = types.describe(type);
        if (!types.isAccessible(type, slots.readerName().packageName())) {
            throw new UnreadableType("generated code cannot see " + shown + "; make it public or package-private");
        }
        if (type.getKind() == TypeKind.TYPEVAR) {
            throw new UnreadableType("the type variable " + shown + " cannot be read from JSON; name the real type");
        }
        if (Scalars.value(types.name(type)).isPresent() || types.isEnum(type) || types.isColumns(type)) return;
        if (content(type).isPresent()) {
            slots.checkReadable(content(type).get());
        } else if (container(type).isPresent()) {
            List<TypeMirror> arguments = types.arguments((DeclaredType) type);
            TypeMirror key = arguments.get(0);
            if (arguments.size() == 2
                    && !types.isEnum(key)
                    && Scalars.key(types.name(key)).isEmpty()) {
                throw new UnreadableType(
                        shown + " cannot be read from JSON: a key must be a string, number, enum or date");
            }
            slots.checkReadable(arguments.get(arguments.size() - 1));
        } else {
            throw new UnreadableType(shown + " cannot be read from JSON; use a record, a class with getters or public"
                    + " fields, a list, set, map, enum, string, number, java.time type or Object");
        }
    }

    boolean acceptsArray(TypeMirror type) {
        return types.isExactly(type, Object.class) || types.is(type, Set.class);
    }

    /** What an optional holds. */
    Optional<TypeMirror> content(TypeMirror type) {
        if (types.isExactly(type, Optional.class)) {
            return Optional.of(types.arguments((DeclaredType) type).get(0));
        }
        return lookUp(OPTIONALS, type).map(primitive -> types.boxed(types.of(primitive)));
    }

    /** What stands for a JSON null. */
    CodeBlock absent(TypeMirror type) {
        return content(type).isPresent() ? CodeBlock.of("$T.empty()", raw(type)) : CodeBlock.of("null");
    }

    /** An optional of a value that is not null. */
    CodeBlock wrap(TypeMirror optional, CodeBlock content) {
        return CodeBlock.of("$T.of($L)", raw(optional), content);
    }

    /** Reads the current value, which is not null. A box is read unboxed. */
    CodeBlock read(TypeMirror declared) {
        TypeMirror type = slots.view(declared).type();
        slots.checkReadable(type);
        Optional<JsonView.Slot> slot = slots.slotOf(type);
        if (slot.isPresent()) {
            slots.need(slot.get());
            return CodeBlock.of(
                    "in.valueSlot(new $T()).read(in).$L",
                    slot.get().slot(),
                    slot.get().whole());
        }
        Optional<CodeBlock> scalar = Scalars.value(types.name(type));
        if (scalar.isPresent()) return scalar.get();
        if (types.isEnum(type)) return CodeBlock.of("in.readConstant($L)", constants(type));
        Optional<TypeMirror> content = content(type);
        if (content.isPresent()) return wrap(type, read(content.get()));
        TypeName name = types.name(type);
        if (!methods.containsKey(name)) methods.put(name, containerMethod((DeclaredType) type));
        return CodeBlock.of("$N(in)", methods.get(name));
    }

    void writeInto(TypeSpec.Builder reader) {
        reader.addFields(enums.values()).addMethods(methods.values());
    }

    private MethodSpec containerMethod(DeclaredType type) {
        Class<?> container = container(type).orElseThrow();
        List<TypeMirror> arguments = types.arguments(type);
        TypeName built = types.name(types.of(container, arguments.toArray(TypeMirror[]::new)));
        MethodSpec.Builder method = MethodSpec.methodBuilder(names.take("read" + Names.of(types, type) + "Value"))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(built)
                .addParameter(JsonTokens.class, "in")
                .addStatement("$T all = new $T<>()", built, container);
        if (arguments.size() == 2) {
            TypeMirror key = arguments.get(0);
            CodeBlock readKey = Scalars.key(types.name(key))
                    .orElseGet(() -> CodeBlock.of("in.convertKey(key, $L)", constants(key)));
            method.addStatement("in.beginObject()")
                    .beginControlFlow("for ($T key = in.nextKey(); key != null; key = in.nextKey())", String.class)
                    .addStatement("all.put($L, $L)", readKey, readNullable(arguments.get(1)));
        } else {
            // A sorted set cannot hold null, so there it is a mismatch like any other.
            CodeBlock item = container == TreeSet.class ? read(arguments.get(0)) : readNullable(arguments.get(0));
            method.addStatement("in.beginArray()")
                    .beginControlFlow("while (in.nextItem())")
                    .addStatement("all.add($L)", item);
        }
        return method.endControlFlow().addStatement("return all").build();
    }

    private CodeBlock readNullable(TypeMirror type) {
        return CodeBlock.of("in.isNull() ? $L : $L", absent(type), read(type));
    }

    private CodeBlock constants(TypeMirror type) {
        return CodeBlock.of("$N", enums.computeIfAbsent(types.name(type), name -> constantsField(type, name)));
    }

    private FieldSpec constantsField(TypeMirror type, TypeName name) {
        List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$T.class", name)));
        for (Element constant : types.element(type).orElseThrow().getEnclosedElements()) {
            Optional<String> renamed = Annotations.jsonName(constant);
            List<String> aliases = Annotations.jsonAliases(constant);
            if (constant.getKind() != ElementKind.ENUM_CONSTANT || (renamed.isEmpty() && aliases.isEmpty())) continue;
            String own = constant.getSimpleName().toString();
            arguments.add(CodeBlock.of("$S, $S", own, renamed.orElse(own)));
            aliases.forEach(alias -> arguments.add(CodeBlock.of("$S, $S", own, alias)));
        }
        TypeName map = ParameterizedTypeName.get(ClassName.get(Map.class), ClassName.get(String.class), name);
        String field = names.take("constantsOf" + Names.of(types, type));
        return FieldSpec.builder(map, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.constants($L)", JsonTokens.class, CodeBlock.join(arguments, ",$W"))
                .build();
    }

    private Optional<Class<?>> container(TypeMirror type) {
        return lookUp(CONTAINERS, type);
    }

    private Optional<Class<?>> lookUp(Map<Class<?>, Class<?>> table, TypeMirror type) {
        return table.keySet().stream()
                .filter(key -> types.isExactly(type, key))
                .findFirst()
                .map(table::get);
    }

    private TypeName raw(TypeMirror type) {
        return types.name(types.types().erasure(type));
    }
}
