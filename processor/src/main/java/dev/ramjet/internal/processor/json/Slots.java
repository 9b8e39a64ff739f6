package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.runtime.JsonSlot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The views of one reader: one for each type, so that the loop can hold any two values of a type in one variable. */
final class Slots {
    /** A generic record can lead to ever longer types, as {@code record A<T>(A<List<T>> next)} does. */
    private static final int LONGEST_TYPE = 1_000;

    private static final List<Class<?>> LISTS = List.of(
            List.class, ArrayList.class, Collection.class, Iterable.class, LinkedList.class, Queue.class, Deque.class);

    private final JavaTypes types;
    private final ClassName readerName;
    private final Values values;
    private final Map<TypeName, JsonView> views = new HashMap<>();
    private final Map<TypeName, RowSlot> columns = new HashMap<>();
    private final Set<String> classNames = new HashSet<>();
    private final List<JsonView.Slot> needed = new ArrayList<>();
    private int marks;

    Slots(JavaTypes types, ClassName readerName) {
        this.types = types;
        this.readerName = readerName;
        this.values = new Values(this);
        classNames.addAll(readerName.simpleNames());
        classNames.add(JsonSlot.class.getSimpleName());
    }

    JavaTypes types() {
        return types;
    }

    ClassName readerName() {
        return readerName;
    }

    Values values() {
        return values;
    }

    JsonView view(TypeMirror declared) {
        TypeMirror type = declared.getKind() == TypeKind.WILDCARD ? types.upperBound(declared) : declared;
        return views.computeIfAbsent(types.name(type), name -> newView(type));
    }

    private JsonView newView(TypeMirror type) {
        if (!types.isAccessible(type, readerName.packageName())) return new JsonView.Plain(type);
        if (itemType(type).isPresent()) {
            return new ItemsSlot(this, type, itemType(type).get());
        }
        return isObject(type) && !types.isColumns(type) ? new RowSlot(this, type) : new JsonView.Plain(type);
    }

    /** The slot through which a value is read, which a {@code @Columns} record has although loops see it whole. */
    Optional<JsonView.Slot> slotOf(TypeMirror type) {
        if (view(type) instanceof JsonView.Slot slot) return Optional.of(slot);
        if (!types.isColumns(type)) return Optional.empty();
        return Optional.of(columns.computeIfAbsent(types.name(type), name -> new RowSlot(this, type)));
    }

    private Optional<TypeMirror> itemType(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) return Optional.of(((ArrayType) type).getComponentType());
        if (LISTS.stream().noneMatch(list -> types.isExactly(type, list))) return Optional.empty();
        return Optional.of(types.arguments((DeclaredType) type).get(0));
    }

    private boolean isObject(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED || types.isEnum(type)) return false;
        if ((types.is(type, Iterable.class) && !types.isRecord(type)) || types.is(type, Map.class)) return false;
        if (types.element(type).orElseThrow().getQualifiedName().toString().startsWith("java.")) return false;
        return types.isRecord(type) || !types.properties(type).isEmpty();
    }

    /** Throws unless a value of this type can be read, leaving aside the fields that may not be needed. */
    void checkReadable(TypeMirror type) {
        JsonView view = view(type);
        if (view instanceof JsonView.Items items) {
            checkReadable(items.element().type());
        } else if (view instanceof JsonView.Plain) {
            values.check(view.type());
        }
    }

    /** The type of the variable that holds a value in a loop. */
    TypeName heldAs(TypeMirror type) {
        JsonView view = view(type);
        return view instanceof JsonView.Slot slot ? slot.slot() : types.name(view.type());
    }

    /** The type of the field that holds a value that is not null. */
    TypeName storedAs(TypeMirror type) {
        TypeName held = heldAs(type);
        return held.isBoxedPrimitive() ? held.unbox() : held;
    }

    /** A name for a slot's class, which hides no class of the package. */
    ClassName newClassName(TypeMirror type) {
        String stem = Names.of(types, type);
        if (stem.length() > 40) stem = stem.substring(0, 40);
        String name = stem + "Slot";
        for (int i = 2; isTaken(name); i++) name = stem + "Slot" + i;
        return readerName.nestedClass(name);
    }

    private boolean isTaken(String name) {
        String sibling = ClassName.get(readerName.packageName(), name).canonicalName();
        // Class files that differ only in case would be one file on Windows and macOS.
        return classNames.contains(name)
                || types.elements().getTypeElement(sibling) != null
                || !classNames.add(name.toLowerCase(Locale.ROOT));
    }

    void need(JsonView.Slot slot) {
        if (needed.contains(slot)) return;
        if (types.name(slot.type()).toString().length() > LONGEST_TYPE) {
            throw new UnreadableType(types.element(slot.type())
                            .map(e -> e.getSimpleName().toString())
                            .orElse("A type")
                    + " cannot be read from JSON: its fields lead to ever longer generic types");
        }
        needed.add(slot);
        marked();
    }

    /** Notes that something more is needed. */
    void marked() {
        marks++;
    }

    /** Writing one class may need more of another, so all are written until a pass needs nothing new. */
    void writeInto(TypeSpec.Builder reader) {
        List<TypeSpec> classes = new ArrayList<>();
        for (int before = -1; before != marks; ) {
            before = marks;
            classes.clear();
            for (int i = 0; i < needed.size(); i++) classes.add(write(needed.get(i)));
        }
        values.writeInto(reader);
        reader.addTypes(classes);
    }

    private TypeSpec write(JsonView.Slot slot) {
        TypeSpec.Builder type = TypeSpec.classBuilder(((ClassName) slot.slot()).simpleName())
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .superclass(JsonSlot.class);
        if (slot instanceof RowSlot row) {
            row.writeInto(type);
        } else {
            ((ItemsSlot) slot).writeInto(type);
        }
        return type.addMethod(MethodSpec.methodBuilder("keep")
                        .returns(slot.slot())
                        .addStatement("retain()")
                        .addStatement("return this")
                        .build())
                .build();
    }
}
