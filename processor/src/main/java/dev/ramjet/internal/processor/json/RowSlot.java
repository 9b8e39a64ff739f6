package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Property;
import dev.ramjet.runtime.JsonNames;
import dev.ramjet.runtime.JsonTokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The slot of a record or class: two fields for each member that is needed, and the loop that fills them. */
final class RowSlot implements JsonView.Row {
    /** The members that one method handles. Each takes under 90 bytes, and HotSpot compiles up to 8,000. */
    private static final int GROUP = 64;

    private static final String[] INHERITED = {
        "clone",
        "finalize",
        "getClass",
        "hashCode",
        "notify",
        "notifyAll",
        "toString",
        "wait",
        "isKept",
        "keep",
        "retain",
        "whole",
        "readResolve",
        "writeReplace",
        "readObjectNoData"
    };

    private final Slots slots;
    private final JavaTypes types;
    private final TypeMirror type;
    private final Construction construction;
    private final List<String> names = new ArrayList<>();
    private final Map<String, RowField> stored = new LinkedHashMap<>();
    private final Map<String, ComputedField> computed = new LinkedHashMap<>();
    private @Nullable ClassName name;
    private boolean whole;

    RowSlot(Slots slots, TypeMirror type) {
        this.slots = slots;
        this.types = slots.types();
        this.type = type;
        this.construction =
                new Construction(types, (DeclaredType) type, slots.readerName().packageName());
        Names methods = new Names(INHERITED);
        for (Member member : construction.members()) {
            stored.put(member.name(), new RowField(slots, methods, types.describe(type), member));
        }
        for (Property property : types.properties(type)) {
            names.add(property.name());
            if (!stored.containsKey(property.name())) {
                computed.put(property.name(), new ComputedField(slots, methods, this, property));
            }
        }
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
    public List<String> names() {
        return List.copyOf(names);
    }

    @Override
    public JsonView.Field field(String property) {
        JsonView.Field field = stored.containsKey(property) ? stored.get(property) : computed.get(property);
        return Objects.requireNonNull(field, property);
    }

    @Override
    public String whole() {
        if (!whole) {
            List<Member> unused = construction.arguments();
            whole = true;
            slots.marked();
        }
        return "whole()";
    }

    void writeInto(TypeSpec.Builder slot) {
        List<MethodSpec> building = whole ? build() : List.of();
        List<RowField> needed =
                stored.values().stream().filter(RowField::isNeeded).toList();
        List<RowField> read = needed.stream()
                .filter(field -> !field.member().keys().isEmpty())
                .toList();
        slot.addField(keys(read));
        needed.forEach(field -> slot.addFields(field.cell().fields()));
        slot.addMethods(read(read));
        needed.forEach(field -> slot.addMethods(field.accessors()));
        computed.values().forEach(field -> slot.addMethods(field.accessors()));
        slot.addMethods(building);
    }

    private FieldSpec keys(List<RowField> fields) {
        Map<String, String> owners = new HashMap<>();
        List<CodeBlock> keys = new ArrayList<>();
        for (RowField field : fields) {
            for (String key : field.member().keys()) {
                String other = owners.put(key, field.member().name());
                if (other != null) {
                    throw new UnreadableType(
                            "the fields " + other + " and " + field.member().name() + " of " + types.describe(type)
                                    + " both have the JSON name \"" + key + "\"");
                }
                keys.add(CodeBlock.of("$S", key));
            }
        }
        return FieldSpec.builder(JsonNames.class, "WANTED_KEYS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.of($L)", JsonNames.class, CodeBlock.join(keys, ",$W"))
                .build();
    }

    private List<MethodSpec> read(List<RowField> fields) {
        List<MethodSpec> parts = new ArrayList<>();
        MethodSpec.Builder read = MethodSpec.methodBuilder("read")
                .returns(slot())
                .addParameter(JsonTokens.class, "in")
                .addStatement("beginObject(in)");
        List<List<RowField>> groups = groups(fields);
        CodeBlock.Builder dispatch = CodeBlock.builder();
        int firstKey = 0;
        for (List<RowField> group : groups) {
            CodeBlock.Builder clear = CodeBlock.builder();
            group.forEach(field -> clear.addStatement("$N = false", field.cell().present()));
            if (groups.size() == 1) {
                read.addCode(clear.build());
                dispatch.add(cases(group, firstKey));
                continue;
            }
            MethodSpec clearPart =
                    part("clear$" + firstKey).addCode(clear.build()).build();
            MethodSpec readPart = part("read$" + firstKey)
                    .addParameter(JsonTokens.class, "in")
                    .addParameter(int.class, "field")
                    .addCode(cases(group, firstKey))
                    .build();
            parts.addAll(List.of(clearPart, readPart));
            read.addStatement("$N()", clearPart);
            dispatch.add(firstKey == 0 ? "" : "else ");
            firstKey += group.stream()
                    .mapToInt(field -> field.member().keys().size())
                    .sum();
            dispatch.addStatement("if (field < $L) $N(in, field)", firstKey, readPart);
        }
        if (fields.isEmpty()) {
            read.addStatement("in.nextField(WANTED_KEYS)");
        } else {
            read.beginControlFlow("for (int field; (field = in.nextField(WANTED_KEYS)) != $T.END; )", JsonTokens.class)
                    .addCode(dispatch.build())
                    .endControlFlow();
        }
        parts.add(0, read.addStatement("return this").build());
        return parts;
    }

    private static CodeBlock cases(List<RowField> fields, int firstKey) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (field)");
        int key = firstKey;
        for (RowField field : fields) {
            int end = key + field.member().keys().size();
            List<String> labels =
                    IntStream.range(key, end).mapToObj(String::valueOf).toList();
            code.beginControlFlow("case $L ->", String.join(", ", labels))
                    .add(field.read())
                    .endControlFlow();
            key = end;
        }
        return code.endControlFlow().build();
    }

    private List<MethodSpec> build() {
        List<Member> arguments = construction.arguments();
        TypeName built = types.name(types.withoutWildcards((DeclaredType) type));
        List<CodeBlock> values = arguments.stream()
                .map(member -> CodeBlock.of(
                        "$L", Objects.requireNonNull(stored.get(member.name())).whole()))
                .toList();
        CodeBlock create = CodeBlock.of("new $T($L)", built, CodeBlock.join(values, ",$W"));
        MethodSpec.Builder method = MethodSpec.methodBuilder("whole").returns(types.name(type));
        List<List<RowField>> groups = groups(stored.values().stream()
                .filter(field -> !arguments.contains(field.member())
                        && !field.member().keys().isEmpty())
                .toList());
        if (groups.isEmpty()) {
            return List.of(method.addStatement("return $L", create).build());
        }
        List<MethodSpec> parts = new ArrayList<>();
        method.addStatement("$T whole = $L", built, create);
        for (List<RowField> group : groups) {
            if (groups.size() == 1) {
                method.addCode(assignments(group));
            } else {
                parts.add(part("fill$" + parts.size())
                        .addParameter(built, "whole")
                        .addCode(assignments(group))
                        .build());
                method.addStatement("$N(whole)", parts.get(parts.size() - 1));
            }
        }
        parts.add(0, method.addStatement("return whole").build());
        return parts;
    }

    /** A setter is not given null: it may refuse it, and the field may have a default. */
    private CodeBlock assignments(List<RowField> fields) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (RowField field : fields) {
            Member member = field.member();
            CodeBlock assign = CodeBlock.of(construction.assignment(member).orElseThrow(), field.whole());
            if (member.type().getKind().isPrimitive() || field.content().isPresent()) {
                code.addStatement("whole.$L", assign);
            } else {
                code.addStatement("if ($N) whole.$L", field.cell().present(), assign);
            }
        }
        return code.build();
    }

    private static List<List<RowField>> groups(List<RowField> fields) {
        List<List<RowField>> groups = new ArrayList<>();
        for (int i = 0; i < fields.size(); i += GROUP) {
            groups.add(fields.subList(i, Math.min(i + GROUP, fields.size())));
        }
        return groups;
    }

    private static MethodSpec.Builder part(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
    }
}
